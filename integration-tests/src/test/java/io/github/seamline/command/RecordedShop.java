package io.github.seamline.command;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.github.seamline.forks.ForkedProject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A compiled copy of {@code forks/command} with its four recordings, in which {@code seamline replay} can be run. */
final class RecordedShop {
    static final Path JDK = Path.of(System.getProperty("java.home"));
    static final String RECORDINGS = "src/test/recordings";

    private static Path recorded;

    final ForkedProject project = new ForkedProject("replay command");

    /** A finished run of the command. */
    record Run(int exitCode, String out, String err) {}

    /** Takes pairs of a text in {@code Till.java} and its replacement. The recordings are those of the unchanged code. */
    RecordedShop(String... edits) throws Exception {
        project.add("command", source -> source.contains("class Till") ? edit(source, edits) : source)
                .compile(List.of());
        try (Stream<Path> files = Files.walk(recorded())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = file(RECORDINGS).resolve(recorded.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private static synchronized Path recorded() throws Exception {
        if (recorded == null) {
            ForkedProject original =
                    new ForkedProject("recording").add("command").compile(List.of());
            String log = original.run(JDK, List.of(), ForkedProject.AGENT_FLAG, "shop.RecordAll");
            recorded = original.root().resolve(RECORDINGS);
            assertThat(log, Files.isDirectory(recorded) && !log.contains("Exception"));
        }
        return recorded;
    }

    private static String edit(String source, String... edits) {
        String text = source;
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text, containsString(edits[i]));
            text = text.replace(edits[i], edits[i + 1]);
        }
        return text;
    }

    Path file(String path) {
        return project.root().resolve(path);
    }

    Path recording(String name) throws IOException {
        try (Stream<Path> files = Files.walk(file(RECORDINGS))) {
            return files.filter(file -> file.endsWith(name + ".rec"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Runs the command with the project's classes as its class path. */
    Run replay(String... arguments) throws Exception {
        return seamline(
                JDK,
                Stream.concat(Stream.of("replay", "--class-path", "target/classes"), Stream.of(arguments))
                        .toList());
    }

    /** Arguments that start with {@code -D} go to the JVM. */
    Run seamline(Path jdk, List<String> arguments) throws Exception {
        ProcessBuilder java = new ProcessBuilder(jdk.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1");
        arguments.stream().filter(each -> each.startsWith("-D")).forEach(java.command()::add);
        java.command().addAll(List.of("-jar", ForkedProject.AGENT.toString()));
        arguments.stream().filter(each -> !each.startsWith("-D")).forEach(java.command()::add);
        java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "CI"));
        // The command looks for Maven on the PATH, and is to find the one that runs this build.
        java.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("maven.home", ""), "bin").toString(),
                        (path, maven) -> maven + File.pathSeparator + path);
        java.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        java.environment().put("MAVEN_BASEDIR", project.root().toString());
        Process process = java.directory(project.root().toFile())
                .redirectOutput(file("out.log").toFile())
                .redirectError(file("err.log").toFile())
                .start();
        try {
            assertThat("ended in time", process.waitFor(10, TimeUnit.MINUTES));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), textOf("out.log"), textOf("err.log"));
    }

    private String textOf(String log) throws IOException {
        return Files.readString(file(log)).replace("\r\n", "\n");
    }
}
