package io.github.seamline.runners;

import io.github.seamline.forks.ForkedProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A test runner, with the versions of it that are tested. */
enum Runner {
    TESTNG("7.5.1", List.of("6.9.4", "7.5.1"), List.of("6.9.10", "6.14.3", "7.0.0", "7.4.0", "7.9.0", "7.12.0")),
    JUNIT4("4.12", List.of("4.12"), List.of("4.13.2")),
    JUPITER("5.14.5", List.of("5.8.0"), List.of("5.14.5", "6.1.3"));

    private static final boolean ALL_VERSIONS = Boolean.getBoolean("runners.all");

    private final String compiledAgainst;
    private final List<String> usualVersions;
    private final List<String> furtherVersions;

    Runner(String compiledAgainst, List<String> usualVersions, List<String> furtherVersions) {
        this.compiledAgainst = compiledAgainst;
        this.usualVersions = usualVersions;
        this.furtherVersions = furtherVersions;
    }

    List<String> versions() {
        List<String> versions = new ArrayList<>(usualVersions);
        versions.addAll(ALL_VERSIONS ? furtherVersions : List.of());
        return versions;
    }

    /** Returns the version that is also run on other JDKs: the last for Java 8. */
    String versionForAnyJdk() {
        return compiledAgainst;
    }

    /** Compiles the shared behaviours and this runner's own. */
    ForkedProject compileBehaviours() throws IOException {
        String folder = name().toLowerCase(Locale.ROOT);
        return new ForkedProject(folder)
                .add("behaviours", this::translate)
                .add(folder)
                .compile(classPath(compiledAgainst));
    }

    /** Returns the runner, Seamline's adapter for it, Hamcrest and Spring. */
    List<Path> classPath(String version) {
        List<Path> jars = ForkedProject.libraries(
                switch (this) {
                    case TESTNG ->
                        new String[] {"testng-" + version, "jcommander-1.82", "slf4j-api-1.7.36", "slf4j-nop-1.7.36"};
                    case JUNIT4 -> new String[] {"junit-" + version};
                    case JUPITER ->
                        new String[] {"junit-platform-console-standalone-" + version.replaceFirst("^5", "1")};
                });
        jars.addAll(0, ForkedProject.libraries("hamcrest-3.0"));
        for (String module : List.of("jcl", "core", "beans", "aop", "expression", "context", "test")) {
            jars.addAll(ForkedProject.libraries("spring-" + module + "-5.3.39"));
        }
        jars.add(Path.of("..", this == TESTNG ? "testng-listener" : "junit", "target", "classes")
                .toAbsolutePath());
        return jars;
    }

    /** Turns JUnit 4's annotations into this runner's. */
    private String translate(String source) {
        return switch (this) {
            case JUNIT4 -> source;
            case TESTNG ->
                source.replace("org.junit.*", "org.testng.annotations.*")
                        .replace("@Ignore @Test", "@Test(enabled = false)")
                        .replaceAll("@(Before|After) ", "@$1Method ");
            case JUPITER ->
                source.replace("org.junit.*", "org.junit.jupiter.api.*")
                        .replace("@Ignore ", "@Disabled ")
                        .replaceAll("@(Before|After) ", "@$1Each ")
                        .replaceAll("@(Before|After)Class ", "@$1All ");
        };
    }
}
