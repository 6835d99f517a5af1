package io.github.seamline.replays;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A JVM of its own, under the agent, whose output goes to a file. */
public final class Fork implements AutoCloseable {
    private static final long MINUTES = 10;

    private final Process process;
    private final Path log;

    /** The options come before the agent's, and the program is a main class or {@code -jar}, with its arguments. */
    public Fork(Path log, List<String> options, List<String> program) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(options);
        command.add("-javaagent:" + System.getProperty("seamline.agent"));
        command.addAll(program);
        this.log = log;
        this.process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Makes an empty folder below {@code target}, which stays for whoever wants to look into a failure. */
    public static Path newFolder(String name) throws IOException {
        Path parent = Files.createDirectories(Path.of("target", "forks").toAbsolutePath());
        return Files.createTempDirectory(parent, name + "-");
    }

    public static String classPath() {
        return System.getProperty("java.class.path");
    }

    public static String classPathWithoutDriver() {
        return Arrays.stream(classPath().split(File.pathSeparator))
                .filter(entry -> !new File(entry).getName().startsWith("h2-"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Waits for the JVM to end well, and returns its output. */
    public String finish() throws IOException, InterruptedException {
        try (this) {
            if (!process.waitFor(MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new AssertionError("The forked JVM failed:\n" + output());
            }
            return output();
        }
    }

    /** Waits until the output has a match of the pattern, and returns its first group. */
    public String await(Pattern pattern) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MINUTES);
        while (process.isAlive() && System.nanoTime() < deadline) {
            Matcher matcher = pattern.matcher(output());
            if (matcher.find()) {
                return matcher.group(1);
            }
            Thread.sleep(100);
        }
        throw new AssertionError("The forked JVM never printed " + pattern + ":\n" + output());
    }

    public String output() throws IOException {
        return new String(Files.readAllBytes(log));
    }

    /** Asks the JVM to end, as Ctrl-C does, and kills it if it does not. */
    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
    }
}
