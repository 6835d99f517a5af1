package io.github.seamline.internal.batch;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.agent.ReplayLauncher;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts {@link ReplayProgram} with the agent, and collects its outcomes. A slip may loop for ever or end the JVM. That
 * costs one recording, and the rest go on in a new JVM.
 *
 * <p>Outcomes travel in a file, since the code under test may print anything. The program appends one byte when it is
 * ready, and then an outcome for each recording in turn.
 */
public final class ReplayJvm {
    private static final int POLL_MILLIS = 15;
    private static final int LOG_LINES_SHOWN = 15;

    private final File folder;
    private final List<File> classPath;
    private final List<String> options;
    private final int timeoutSeconds;
    private final Path log;

    /**
     * Prepares to start JVMs.
     *
     * @param folder their working folder
     * @param log where their output is appended
     */
    public ReplayJvm(File folder, List<File> classPath, List<String> options, int timeoutSeconds, Path log) {
        this.folder = folder;
        this.classPath = classPath;
        this.options = options;
        this.timeoutSeconds = timeoutSeconds;
        this.log = log;
    }

    /** Gives the receiver one outcome for each of the request's files, in their order, and removes them from it. */
    public void replay(ReplayRequest asked, Consumer<FileOutcome> receiver) throws IOException, InterruptedException {
        while (!asked.files.isEmpty()) {
            int done = replayUntilStopped(asked, receiver);
            asked.files.subList(0, done).clear();
        }
    }

    private int replayUntilStopped(ReplayRequest asked, Consumer<FileOutcome> receiver)
            throws IOException, InterruptedException {
        Path request = Files.createTempFile("seamline-replay", ".request");
        Path outcomes = Files.createTempFile("seamline-replay", ".outcomes");
        asked.write(request);
        Process process = start(request, outcomes);
        Thread stopOnInterrupt = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stopOnInterrupt);
        try (RandomAccessFile in = new RandomAccessFile(outcomes.toFile(), "r")) {
            awaitReady(process, in);
            for (int done = 0; done < asked.files.size(); done++) {
                FileOutcome outcome = next(process, in);
                if (outcome == null) {
                    receiver.accept(FileOutcome.broken("The replay of " + asked.files.get(done) + whyStopped(process)));
                    return done + 1;
                }
                receiver.accept(outcome);
            }
            return asked.files.size();
        } finally {
            process.destroyForcibly().waitFor();
            Runtime.getRuntime().removeShutdownHook(stopOnInterrupt);
            Files.deleteIfExists(request);
            Files.deleteIfExists(outcomes);
        }
    }

    private Process start(Path request, Path outcomes) throws IOException {
        File agent;
        try {
            agent = new File(ReplayLauncher.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("Cannot find the agent jar", e);
        }
        List<String> command = new ArrayList<>();
        command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
        // Replays are short, so the optimising compiler would only take time from them.
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(options);
        command.addAll(Arrays.asList(
                "-javaagent:" + agent, ReplayLauncher.class.getName(), request.toString(), outcomes.toString()));
        ProcessBuilder java = new ProcessBuilder(command)
                .directory(folder)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        // The agent jar goes first, in case the project depends on another version of Seamline.
        java.environment()
                .put(
                        "CLASSPATH",
                        Stream.concat(Stream.of(agent), classPath.stream())
                                .map(File::getPath)
                                .collect(Collectors.joining(File.pathSeparator)));
        Process process = java.start();
        process.getOutputStream().close();
        return process;
    }

    private void awaitReady(Process process, RandomAccessFile in) throws IOException, InterruptedException {
        while (in.length() == 0) {
            if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS) && in.length() == 0) {
                throw new SeamlineException(
                        "The JVM for the replays did not start. Check each --jvm-arg. It printed:\n" + endOf(log));
            }
        }
        in.seek(1);
    }

    /** Returns the last lines of a log. */
    private static String endOf(Path log) throws IOException {
        List<String> lines = Arrays.asList(new String(Files.readAllBytes(log), Charset.defaultCharset())
                .trim()
                .split("\\R", -1));
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size()));
    }

    /** Returns null if the JVM ends, or the time is up, before the outcome is whole. */
    private @Nullable FileOutcome next(Process process, RandomAccessFile in) throws IOException, InterruptedException {
        long start = in.getFilePointer();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(timeoutSeconds);
        while (true) {
            boolean isLastTry = !process.isAlive() || System.nanoTime() - deadline > 0;
            try {
                return FileOutcome.read(in);
            } catch (EOFException notYet) {
                if (isLastTry) {
                    return null;
                }
                in.seek(start);
                Thread.sleep(POLL_MILLIS);
            }
        }
    }

    private String whyStopped(Process process) {
        return process.isAlive()
                ? " did not end within " + timeoutSeconds + " s. Look for an endless loop, or raise --timeout."
                : " ended the JVM with exit code " + process.exitValue() + ". Look for a call of System.exit, and see "
                        + log + ".";
    }
}
