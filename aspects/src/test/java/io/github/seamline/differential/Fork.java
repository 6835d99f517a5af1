package io.github.seamline.differential;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Jdk.Outcome;
import io.github.seamline.harness.Project;
import io.github.seamline.neighbours.Agents;
import io.github.seamline.neighbours.Journal;
import io.github.seamline.twin.Probe;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * A run of a library's tests in a JVM of its own: on its classes under the agent, or on their twin without it.
 * Whatever a test can see of its JVM is either the same in all runs, or differs between the twin's runs too.
 *
 * @param agents the agents in their order, such as {@code jacoco,seamline}; null for the twin
 */
record Fork(Observer observer, List<String> tests, String agents, Conditions conditions) implements Serializable {
    private static final String ORDER = "fork.ser";
    private static final String RESULT = "run.ser";

    /** Runs a project in a given folder, so that the system properties are those of every other run. */
    Run runIn(Project project, Path stage) throws IOException {
        Path home = project.root();
        try {
            return runIn(project.moveTo(stage));
        } finally {
            project.moveTo(home);
        }
    }

    private Run runIn(Project project) throws IOException {
        write(project.root().resolve(ORDER), this);
        List<String> arguments = new ArrayList<>(List.of("-Xmx3g", "-XX:+UseSerialGC", "-Duser.timezone=UTC"));
        for (String open : List.of("lang", "lang.reflect", "util", "time", "time.chrono")) {
            arguments.add("--add-opens=java.base/java." + open + "=ALL-UNNAMED");
        }
        // Probes and join points take some methods past the size at which HotSpot stops compiling.
        arguments.add("-XX:-DontCompileHugeMethods");
        // Woven code is to be held against its twin under the optimising compiler too.
        arguments.add("-XX:TieredStopAtLevel=4");
        // Stack traces would name reflection's generated accessors, whose numbers depend on all earlier reflection.
        arguments.add("-Dsun.reflect.inflationThreshold=" + Integer.MAX_VALUE);
        // The twin has no use for this, but some tests go through all system properties.
        arguments.add("-D" + Journal.OFF + "=true");
        arguments.addAll(conditions.jvmOptions());
        if (System.getProperty("seamline.cache") != null) {
            arguments.add("-Dseamline.cache=" + System.getProperty("seamline.cache"));
        }
        if (agents != null) {
            arguments.addAll(Agents.forLibrary(agents, project));
        }
        arguments.add(Fork.class.getName());
        String[] all = arguments.toArray(String[]::new);
        Outcome outcome = project.forkWithoutAgent(Jdk.current(), all);
        if (outcome.exitCode() != 0) {
            String output = outcome.output();
            throw new AssertionError("The run in " + project.root() + " failed:\n"
                    + output.substring(Math.max(0, output.length() - 8000)));
        }
        return (Run) read(project.root().resolve(RESULT));
    }

    public static void main(String[] arguments) {
        int exitCode = 1;
        try {
            write(Path.of(RESULT), ((Fork) read(Path.of(ORDER))).run());
            exitCode = 0;
        } catch (Throwable e) {
            e.printStackTrace();
        }
        // A library's tests may leave threads behind.
        System.exit(exitCode);
    }

    private Run run() throws ReflectiveOperationException {
        conditions.establish();
        boolean injected = agents != null;
        Recorder recorder = new Recorder(observer.ids(), observer.digestedHits());
        Map<Integer, String> refusals = Map.of();
        try (Scope scope = injected ? Seamline.open() : null) {
            if (injected) {
                refusals = observer.inject(Fork.class.getClassLoader(), recorder);
            } else {
                observer.listenToTwin(recorder);
            }
            runTests(recorder);
        }
        Probe.listener = (id, values) -> {};
        if (injected) {
            Journal.assertAdvisedBy(agents);
        }
        return recorder.finish(refusals);
    }

    private void runTests(Recorder recorder) {
        Launcher launcher = LauncherFactory.create();
        for (String test : tests) {
            long start = System.nanoTime();
            recorder.record(
                    test,
                    () -> launcher.execute(
                            request().selectors(selectClass(test)).build(), recorder));
            System.out.println(test + " took " + (System.nanoTime() - start) / 1_000_000 + " ms");
        }
    }

    private static void write(Path file, Object value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(value);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
