package io.github.seamline.verbs;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.fixtures.PlainMain;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A main() that uses open(), in a JVM of its own with nothing but the agent. */
public class PlainMainTest {
    private static final String MAIN = PlainMain.class.getName();

    private final String agent = System.getProperty("seamline.agent");
    private Path project;

    @BeforeClass
    public void layOutAProject() throws IOException {
        project = Files.createTempDirectory(Path.of("target"), "plain main").toAbsolutePath();
        copy("src/test/java", "src/main/java", ".java");
        copy("target/test-classes", "target/classes", ".class");
    }

    /** The running JDK, and each one of version 17 or later that is installed beside it. */
    @DataProvider
    Iterator<Object[]> jdks() throws IOException {
        Path running = Path.of(System.getProperty("java.home")).toRealPath();
        List<Path> homes = new ArrayList<>(List.of(running));
        try (Stream<Path> siblings = Files.list(running.getParent())) {
            for (Path home : siblings.sorted().toList()) {
                if (versionOf(home) >= 17 && !homes.contains(home.toRealPath())) {
                    homes.add(home.toRealPath());
                }
            }
        }
        return homes.stream().map(home -> new Object[] {home}).iterator();
    }

    @Test(dataProvider = "jdks")
    public void runsWithOneFlagAndPrintsNoWarning(Path jdk) throws Exception {
        assertThat(
                run(jdk, "-javaagent:" + agent, "-cp", "target/classes", MAIN).strip(), is("sum = 120"));
    }

    private void copy(String from, String to, String extension) throws IOException {
        String file = MAIN.replace('.', '/') + extension;
        Path copy = project.resolve(to).resolve(file);
        Files.createDirectories(copy.getParent());
        Files.copy(Path.of(from, file), copy);
    }

    private String run(Path jdk, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(jdk.resolve("bin/java").toString());
        java.command().addAll(List.of(arguments));
        // The JVM announces each of these on standard error.
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process =
                java.directory(project.toFile()).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return printed;
    }

    private static int versionOf(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }
}
