package io.github.seamline.forks;

import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Sources from {@code src/test/resources/forks}, laid out as a Maven project, compiled for Java 8 and run in a new JVM. */
public final class ForkedProject {
    public static final Path AGENT = Path.of(System.getProperty("seamline.agent"));
    public static final String AGENT_FLAG = "-javaagent:" + AGENT;

    private static final int HUNG_AFTER_MINUTES = 10;

    private final Path root;
    private final List<String> sources = new ArrayList<>();

    /** Makes a folder under {@code target}, where it stays to be read after a failure. */
    public ForkedProject(String name) throws IOException {
        root = Files.createTempDirectory(Files.createDirectories(Path.of("target", "forks")), name + " ")
                .toAbsolutePath();
    }

    /** Returns the running JDK, and those that {@code -Dforks.jdks} names, separated as in a class path. */
    public static List<Path> jdks() {
        List<Path> homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
        Stream.of(System.getProperty("forks.jdks", "").split(File.pathSeparator))
                .filter(home -> !home.isEmpty())
                .forEach(home -> homes.add(Path.of(home)));
        return homes;
    }

    /** Returns a JDK's major version. */
    public static int versionOf(Path jdk) throws IOException {
        if (Files.exists(jdk.resolve("lib/tools.jar"))) {
            return 8;
        }
        return Integer.parseInt(
                Files.readString(jdk.resolve("release")).replaceAll("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
    }

    /** Returns jars that the build has copied for these tests, by their file names without {@code .jar}. */
    public static List<Path> libraries(String... names) {
        List<Path> jars = new ArrayList<>();
        for (String name : names) {
            Path jar = Path.of("target", "libraries", name + ".jar").toAbsolutePath();
            assertThat(jar + " has been copied", Files.exists(jar));
            jars.add(jar);
        }
        return jars;
    }

    public Path root() {
        return root;
    }

    public ForkedProject add(String folder) throws IOException {
        return add(folder, UnaryOperator.identity());
    }

    /** Copies the sources in a folder, each with an edit. */
    public ForkedProject add(String folder, UnaryOperator<String> edit) throws IOException {
        Path from = Path.of("src/test/resources/forks", folder);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = root.resolve("src/main/java").resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                sources.add(Files.writeString(copy, edit.apply(Files.readString(file)))
                        .toString());
            }
        }
        return this;
    }

    public ForkedProject compile(List<Path> libraries) {
        List<String> arguments = new ArrayList<>(List.of("-g", "-nowarn", "-proc:none", "--release", "8"));
        arguments.addAll(List.of("-d", root.resolve("target/classes").toString(), "-cp", classPath(libraries)));
        arguments.addAll(sources);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(errors.toString(), status == 0);
        return this;
    }

    /** Runs {@code java} in the project's folder, with the agent jar last on the class path, and returns its output. */
    public String run(Path jdk, List<Path> libraries, String... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile(root, "run", ".log");
        ProcessBuilder java = new ProcessBuilder(jdk.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1");
        java.command().addAll(List.of("-XX:+UseSerialGC", "-cp", classPath(libraries)));
        java.command().addAll(List.of(arguments));
        // The JVM announces each of the first three on standard error, and CI changes the snapshot mode.
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "CI"));
        Process process = java.directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat("ended in time; see " + log, process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        return new String(Files.readAllBytes(log)).replace("\r\n", "\n");
    }

    private String classPath(List<Path> libraries) {
        return Stream.of(List.of(root.resolve("target/classes")), libraries, List.of(AGENT))
                .flatMap(List::stream)
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
    }
}
