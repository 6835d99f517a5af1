package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles a program for Java 8 and runs it in a JVM of its own, in a folder whose name has a space. */
final class Fork {
    static final String THIS_JDK = System.getProperty("java.home");

    final Path classes;
    private final Path snapshots;
    private final Path folder;
    private final String classPath;

    Fork(Path snapshots, List<String> libraries) throws IOException {
        this.snapshots = snapshots.toAbsolutePath();
        folder = Files.createDirectories(this.snapshots.resolve("other checkout"));
        classes = Files.createDirectories(folder.resolve("classes"));
        classPath = classes + File.pathSeparator + String.join(File.pathSeparator, libraries);
    }

    /** Returns this JVM's class path without the tests, which are not compiled for Java 8. */
    static List<String> librariesAndRuntime() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty() && !Files.exists(Path.of(entry, "snapshots", "format-1")))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .toList();
    }

    void compile(List<Path> sources) {
        List<String> arguments = new ArrayList<>(List.of(
                "--release",
                "8",
                "-g",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-d",
                classes.toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(new String[0]));
        assertThat(messages.toString(), status, is(0));
    }

    /** Returns what the program printed. It must end with status 0. */
    String run(String javaHome, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(javaHome, "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dseamline.snapshotDir=" + snapshots,
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output, process.waitFor(), is(0));
        return output.replace("\r\n", "\n");
    }
}
