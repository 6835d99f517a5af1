package io.github.seamline.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.testng.SkipException;

/** An installed JDK, whose tools a test runs as processes. */
public record Jdk(Path home) {
    private static final int HUNG_AFTER_MINUTES = 60;

    /** How a process ended, and what it wrote to both streams. */
    public record Outcome(int exitCode, String output) {}

    /** Returns the JDK that runs the tests. */
    public static Jdk current() {
        return new Jdk(Path.of(System.getProperty("java.home")));
    }

    /** Returns a JDK 25: the current one, JAVA25_HOME, or one beside the current. Skips the test if there is none. */
    public static Jdk version25() {
        Path current = current().home();
        Stream<Path> named = Stream.of(current.toString(), System.getenv("JAVA25_HOME"))
                .filter(Objects::nonNull)
                .map(Path::of);
        try (Stream<Path> neighbours = Files.list(current.getParent())) {
            return Stream.concat(named, neighbours.sorted())
                    .filter(Jdk::isVersion25)
                    .findFirst()
                    .map(Jdk::new)
                    .orElseThrow(() -> new SkipException("No JDK 25 is installed. Set JAVA25_HOME to name one."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isVersion25(Path home) {
        try {
            return Files.readAllLines(home.resolve("release")).stream()
                            .anyMatch(line -> line.matches("JAVA_VERSION=\"25[\".].*"))
                    && Files.exists(home.resolve("lib/ct.sym"));
        } catch (IOException notAJdk) {
            return false;
        }
    }

    /** Runs a tool such as {@code java} in a folder, and waits for it. */
    public Outcome run(String tool, Path folder, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(home.resolve("bin").resolve(tool).toString());
        command.addAll(arguments);
        try {
            Path log = Files.createTempFile(folder, tool, ".log");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                if (!process.waitFor(HUNG_AFTER_MINUTES, TimeUnit.MINUTES)) {
                    throw new AssertionError("Still running after an hour; see " + log);
                }
            } finally {
                process.destroyForcibly();
            }
            return new Outcome(process.exitValue(), new String(Files.readAllBytes(log)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for " + command, e);
        }
    }
}
