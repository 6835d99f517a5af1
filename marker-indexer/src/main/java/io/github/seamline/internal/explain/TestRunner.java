package io.github.seamline.internal.explain;

import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.ProjectBuild;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceRoot;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The frameworks that a test can be written for. */
public enum TestRunner {
    TESTNG("org.testng.annotations"),
    JUNIT5("org.junit.jupiter.api"),
    JUNIT4("org.junit");

    private static final String ADAPTERS = "io.github.seamline.junit";
    private static final int MOST_TESTS_READ = 200;

    /** The package of its {@code @Test}. */
    private final String home;

    TestRunner(String home) {
        this.home = home;
    }

    /**
     * Returns the runner that most tests of a module use, or else the one that its build file depends on. Failing
     * that, it asks the same of each build around the module, and in the end chooses TestNG.
     */
    static TestRunner of(ProjectBuild build) {
        for (File folder : build.folders) {
            TestRunner runner = ofTests(new SourceRoot(new File(folder, "src/test/java")));
            for (File file : ProjectBuild.buildFilesIn(folder)) {
                runner = runner != null ? runner : ofBuildFile(textOf(new SourceRoot(folder), file.getName()));
            }
            if (runner != null) {
                return runner;
            }
        }
        return TESTNG;
    }

    /** Returns the runner of the project in a folder. */
    public static TestRunner of(File project) {
        return of(new ProjectBuild(project.toPath().toAbsolutePath().normalize().resolve("src/test/java")));
    }

    /** Returns the qualified name of its {@code @Test}. */
    public String testAnnotationName() {
        return testAnnotation().binaryName();
    }

    KnownType testAnnotation() {
        return new KnownType(home, "Test");
    }

    /** Returns the line that a test class needs above it to have scopes, if any. TestNG finds the listener itself. */
    String classAnnotation(TestDraft draft) {
        return this != JUNIT5
                ? ""
                : "@" + draft.name(new KnownType(home + ".extension", "ExtendWith")) + "("
                        + draft.name(new KnownType(ADAPTERS, "SeamlineExtension")) + ".class)\n";
    }

    /** Returns the field that a test class needs to have scopes, if any. */
    String field(TestDraft draft) {
        if (this != JUNIT4) {
            return "";
        }
        String rule = draft.name(new KnownType(ADAPTERS, "SeamlineRule"));
        return "\n@" + draft.name(new KnownType(home, "Rule")) + "\npublic final " + rule + " seamline = new " + rule
                + "();\n";
    }

    private static @Nullable TestRunner ofTests(SourceRoot tests) {
        Map<TestRunner, Integer> counts = new TreeMap<>();
        tests.entries().stream()
                .limit(MOST_TESTS_READ)
                .map(entry -> textOf(tests, entry))
                .forEach(text -> Arrays.stream(values())
                        .filter(runner -> text.contains(runner.home + ".Test")
                                || text.contains(runner.home + ".*")
                                || (runner == JUNIT4 && text.contains("junit.framework.TestCase")))
                        .findFirst()
                        .ifPresent(runner -> counts.merge(runner, 1, Integer::sum)));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private static @Nullable TestRunner ofBuildFile(String written) {
        String text = written.replaceAll("(?s)<!--.*?-->|<exclusions>.*?</exclusions>", "")
                .replaceAll("\\s", "");
        if (text.contains("org.testng") || text.contains("seamline-testng")) {
            return TESTNG;
        } else if (text.contains("junit-jupiter") || text.contains("useJUnitPlatform")) {
            return JUNIT5;
        } else if (text.contains("<artifactId>junit<") || text.contains("junit:junit")) {
            return JUNIT4;
        }
        // Spring Boot's test starter brings JUnit 4 up to version 2.1, and Jupiter from 2.2 on.
        boolean isOldBoot = Pattern.compile(
                        "spring(-boot-starter-parent</artifactId><version>|framework\\.boot['\")]+version['\"])(1\\.|2\\.[01]\\.)")
                .matcher(text)
                .find();
        return !text.contains("spring-boot-starter-test") ? null : isOldBoot ? JUNIT4 : JUNIT5;
    }

    /** What is sought is ASCII, so any charset will do once the zeros of UTF-16 are gone. */
    private static String textOf(SourceRoot root, String entry) {
        try {
            return new String(root.read(entry), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (SourceException unreadable) {
            return "";
        }
    }
}
