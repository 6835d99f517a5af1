package io.github.seamline.benchmarks.process;

import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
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

/**
 * The web example, run from its executable jar under load. It reads the time for a request in steady state, and by how
 * much the live heap has grown meanwhile.
 *
 * @param requests how many are sent for one reading
 */
public record ServedRequests(String name, boolean recorded, int requests) implements Trial {
    private static final int READINGS = 5;

    /** Beside sixteen busy threads on two cores, the JIT needs some 450,000 requests to finish, with or without an agent. */
    private static final int WARM_UP = 16;

    private static final Pattern PORT = Pattern.compile("Tomcat started on port\\(s\\): (\\d+) ");
    private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final Pattern CUSTOMER = Pattern.compile("customer-\\d+@");

    @Override
    public int rounds() {
        return 3;
    }

    @Override
    public void run(Readings readings) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Folders.WORK, "served");
        Path log = folder.resolve("application.log");
        Process application = new ProcessBuilder(command(folder.resolve("recordings")))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            OrderClients clients = new OrderClients(awaitPort(application, log));
            clients.placeOrders();
            clients.browse(WARM_UP * requests);
            long before = liveBytes(application);
            for (int i = 0; i < READINGS; i++) {
                readings.add(Quantity.TIME, clients.browse(requests));
            }
            readings.add(Quantity.MEMORY, Math.max(1, liveBytes(application) - before));
        } finally {
            application.destroyForcibly().waitFor();
        }
        if (recorded) {
            Check.that(!Files.readString(log).contains(" is not recorded"), "no pass was given up: " + log);
            checkThatNoPassIsMixed(folder.resolve("recordings"));
        }
    }

    private List<String> command(Path recordings) throws IOException {
        List<String> command = new ArrayList<>(List.of(tool("java"), "-Xms512m", "-Xmx512m"));
        if (recorded) {
            command.add("-javaagent:" + Jars.agent());
            command.add("-Dseamline.record=com.example.orders.legacy.OrderService");
            command.addAll(List.of("-Dseamline.recordingDir=" + recordings, "-Dseamline.snapshots=record"));
        }
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(ExampleModule.ORDERS.path("target"), "*-exec.jar")) {
            command.addAll(List.of("-jar", jars.iterator().next().toString(), "--server.port=0"));
        }
        return command;
    }

    private static int awaitPort(Process application, Path log) throws IOException, InterruptedException {
        for (int tries = 0; ; tries++) {
            Matcher port = PORT.matcher(new String(Files.readAllBytes(log)));
            if (port.find()) {
                return Integer.parseInt(port.group(1));
            }
            Check.that(application.isAlive() && tries < 3_000, "the application starts: " + log);
            Thread.sleep(100);
        }
    }

    /** The histogram collects the garbage first. */
    private static long liveBytes(Process application) throws IOException {
        Process jcmd =
                new ProcessBuilder(tool("jcmd"), String.valueOf(application.pid()), "GC.class_histogram").start();
        Matcher total = LIVE_BYTES.matcher(new String(jcmd.getInputStream().readAllBytes()));
        Check.that(total.find(), "jcmd shows the application's heap");
        return Long.parseLong(total.group(1));
    }

    /** A pass with a call or a value of another would name two customers, or would not replay. */
    private static void checkThatNoPassIsMixed(Path recordings) throws IOException, InterruptedException {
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

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
