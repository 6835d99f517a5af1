package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The web example, running from its executable jar in a process of its own. */
final class OrderApplication {
    private static final Pattern PORT = Pattern.compile("Tomcat started on port\\(s\\): (\\d+) ");
    private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final Pattern CUSTOMER = Pattern.compile("customer-\\d+@");

    private final Path log;
    private final Path recordings;
    private final Process process;

    /** Starts it, recorded by the flag or with no agent. */
    OrderApplication(boolean recorded) throws IOException {
        Path folder = Files.createTempDirectory(Folders.WORK, "served");
        log = folder.resolve("application.log");
        recordings = folder.resolve("recordings");
        process = new ProcessBuilder(command(recorded, recordings))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        // It must not outlive a run of the benchmarks that fails or is interrupted.
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Waits until it serves requests. */
    int awaitPort() throws IOException, InterruptedException {
        for (int tries = 0; ; tries++) {
            Matcher port = PORT.matcher(new String(Files.readAllBytes(log)));
            if (port.find()) {
                return Integer.parseInt(port.group(1));
            }
            Check.that(process.isAlive() && tries < 3_000, "the application starts: " + log);
            Thread.sleep(100);
        }
    }

    /** Returns the processor time that all its threads have used so far, the collector's and the JIT's included. */
    long processorNanos() {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    /** Returns the size of its heap after a full collection. */
    long liveBytes() throws IOException {
        Process jcmd =
                new ProcessBuilder(Jvm.tool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram").start();
        Matcher total = LIVE_BYTES.matcher(new String(jcmd.getInputStream().readAllBytes()));
        Check.that(total.find(), "jcmd shows the application's heap");
        return Long.parseLong(total.group(1));
    }

    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** A pass with a call or a value of another would name two customers, or would not replay. */
    void checkRecordings() throws IOException, InterruptedException {
        Check.that(!Files.readString(log).contains(" is not recorded"), "no pass was given up: " + log);
        try (Stream<Path> files = Files.walk(recordings)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                long customers = CUSTOMER.matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .count();
                Check.that(customers <= 1, file + " has one customer");
            }
        }
        ExampleModule.ORDERS.test("com.example.orders.ReplayedOrdersTest", recordings);
    }

    private static List<String> command(boolean recorded, Path recordings) throws IOException {
        List<String> command = new ArrayList<>(List.of(Jvm.tool("java"), "-Xms512m", "-Xmx512m"));
        if (recorded) {
            command.add("-javaagent:" + Jars.agent());
            command.add("-Dseamline.record=com.example.orders.legacy.OrderService");
            command.addAll(List.of("-Dseamline.recordingDir=" + recordings, "-Dseamline.snapshots=record"));
        }
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(ExampleModule.ORDERS.path("target"), "*-exec.jar")) {
            command.addAll(List.of("-jar", jars.iterator().next().toString()));
        }
        command.addAll(List.of("--server.address=127.0.0.1", "--server.port=0"));
        return command;
    }
}
