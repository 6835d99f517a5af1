package io.github.seamline.neighbours;

import static io.github.seamline.Seamline.open;

import io.github.seamline.Scope;
import io.github.seamline.harness.Subject;
import io.github.seamline.neighbours.Observations.Hit;
import io.github.seamline.neighbours.Observations.Pass;
import io.github.seamline.twin.Gap;
import io.github.seamline.twin.Watch;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The main class of a forked JVM, which runs the project in its working folder among that project's neighbours. */
public final class Guest {
    private static final Path CLASSES = Path.of("target/classes").toAbsolutePath();

    private final Setup setup;
    private final List<Gap> gaps = Observations.read(Path.of("gaps"));
    private final Observations seen = new Observations();

    private Guest(Setup setup) {
        this.setup = setup;
    }

    /** Takes the name of a {@link Setup}, and {@code with} or {@code without} for Seamline's agent. */
    public static void main(String[] arguments) throws Exception {
        Guest guest = new Guest(Setup.valueOf(arguments[0]));
        guest.seen.idle = guest.runConstructs(false);
        if (arguments[1].equals("with")) {
            guest.seen.watched = guest.runConstructs(true);
            guest.runChecks();
        }
        Observations.write(Path.of(arguments[1]), guest.seen);
    }

    static List<String> classesOf(List<Gap> gaps) {
        return gaps.stream().map(Gap::className).distinct().toList();
    }

    private Pass runConstructs(boolean watched) throws Exception {
        ClassLoader loader = Subject.loaderOf(CLASSES);
        Map<String, List<String>> advice = new TreeMap<>();
        for (String name : classesOf(gaps)) {
            attempt(name, watched ? () -> watch(loader, name) : () -> runTwice(Subject.load(loader, name), false));
            advice.put(name, Journal.take());
        }
        return new Pass(advice, setup.isCovered() ? Coverage.take() : Map.of());
    }

    private void watch(ClassLoader loader, String name) {
        try (Scope scope = open()) {
            List<Gap> own =
                    gaps.stream().filter(gap -> gap.className().equals(name)).toList();
            Map<Integer, String> refusals =
                    Watch.labels(own, loader, (gap, values) -> seen.hits.add(new Hit(gap, Arrays.asList(values))));
            runTwice(Subject.load(loader, name), setup.isMocked());
            seen.refusals.putAll(refusals);
        }
    }

    /** Mockito initialises a class, so it may step in only after the first run has seen the initialisers. */
    private static void runTwice(Class<?> type, boolean mocked) {
        Subject.call(type, "run");
        if (mocked) {
            Subject.call(Subject.load(type.getClassLoader(), "checks.Mocks"), "instrument", type);
        }
        Subject.call(type, "run");
    }

    /** A check is a public static method of the class {@code checks.<Program>Checks}. */
    private void runChecks() {
        ClassLoader loader = Subject.loaderOf(CLASSES);
        for (String program : setup.programs()) {
            String name = Character.toUpperCase(program.charAt(0)) + program.substring(1) + "Checks";
            Class<?> checks = Subject.load(loader, "checks." + name);
            Arrays.stream(checks.getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()))
                    .map(Method::getName)
                    .sorted()
                    .forEach(check -> {
                        seen.checks.add(name + "." + check);
                        Journal.take();
                        attempt(name + "." + check, () -> {
                            try (Scope scope = open()) {
                                Subject.call(checks, check);
                            }
                        });
                    });
        }
    }

    private void attempt(String name, Runnable code) {
        try {
            code.run();
        } catch (Exception | AssertionError | LinkageError failure) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            seen.failures.put(name, trace.toString());
        }
    }
}
