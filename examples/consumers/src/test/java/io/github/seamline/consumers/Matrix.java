package io.github.seamline.consumers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;

/** The JDKs that the project {@code runners} is built for, and what each such build must show. */
final class Matrix {
    static final List<String> MODULES = List.of("testng", "junit4", "jupiter");

    private Matrix() {}

    /** Returns a row for each JDK with and without the flag: the running JDK, and those of {@code -Dforks.jdks}. */
    static Object[][] rows() {
        List<Object[]> rows = new ArrayList<>();
        for (String home : (System.getProperty("java.home") + File.pathSeparator + System.getProperty("forks.jdks", ""))
                .split(File.pathSeparator)) {
            rows.add(new Object[] {Path.of(home), false});
            rows.add(new Object[] {Path.of(home), true});
        }
        return rows.toArray(Object[][]::new);
    }

    static String javaOf(Path jdk) {
        return jdk.resolve("bin").resolve("java").toString();
    }

    /** In each runner's module one test has passed, and the other has failed with its message on the console. */
    static void assertOnePassesAndOneFails(Build build, Path jdk, boolean flag)
            throws IOException, XPathExpressionException {
        assertThat(build.log(), build.exitCode(), is(1));
        for (String module : MODULES) {
            Build part = build.in(module);
            assertThat(build.log(), part.count("//testcase"), is(2));
            assertThat(build.log(), part.count("//testcase[not(failure or error or skipped)]"), is(1));
            assertThat(
                    part.report("//testcase[starts-with(@name, 'neverReachesItsLabel')]/failure/@message"),
                    containsString("<REFUND> (Shop.java:7) was never reached"));
            assertThat(
                    part.report("string(/)"),
                    containsString("Java " + versionOf(jdk) + (flag ? " with\n" : " without\n")));
            int line = lineOf("returnAt(", part.folder().resolve("src/test/java/com/example/ShopTest.java"));
            assertThat(
                    build.log(),
                    matchesPattern(
                            "(?s).*was never reached\\. It was injected at [^\n]*ShopTest.java:" + line + "\\).*"));
        }
    }

    private static int lineOf(String code, Path source) throws IOException {
        try (Stream<String> lines = Files.lines(source)) {
            return (int) lines.takeWhile(line -> !line.contains(code)).count() + 1;
        }
    }

    private static String versionOf(Path jdk) throws IOException {
        return Files.exists(jdk.resolve("lib/tools.jar"))
                ? "1.8"
                : Files.readString(jdk.resolve("release")).replaceAll("(?s).*JAVA_VERSION=\"(\\d+).*", "$1");
    }
}
