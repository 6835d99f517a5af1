package io.github.seamline.twin;

import static io.github.seamline.Seamline.afterCall;
import static io.github.seamline.Seamline.answerAt;
import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.fieldRead;
import static io.github.seamline.Seamline.fieldWrite;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.throwAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Holds the calls of each construct against its twin, in each version of the class file that the JVM can load: the same
 * hits and values, in the same order, and no refusal. A construct is a file in {@code calls/java<release>} with a static
 * {@code run()}. One whose comment says "Needs source" is left out where there is none, and one that says "Not for
 * ECJ" under that compiler.
 */
public class CallConstructsIT {
    private static final int RUNNING = Runtime.version().feature();

    private final Map<String, String> sources = new TreeMap<>();
    private final Map<String, Integer> releases = new HashMap<>();
    private final Map<Build, Project> projects = new HashMap<>();
    private CallPlanting planting;
    private Project twin;

    /**
     * @param bare whether it has no source and no debug information
     * @param whole whether it has all the constructs. Weaving takes time, so most versions get only one by default
     */
    record Build(Compiler compiler, int release, boolean bare, boolean whole) {}

    @BeforeClass
    public void plant() throws IOException {
        try (Stream<Path> files = Files.walk(Project.locationOf(getClass()).resolve("calls"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                int release = Integer.parseInt(
                        file.getParent().getFileName().toString().substring("java".length()));
                if (release <= RUNNING) {
                    sources.put(file.getFileName().toString(), Files.readString(file));
                    releases.put(file.getFileName().toString(), release);
                }
            }
        }
        planting = new CallPlanting(sources, List.of());
        twin = planting.twin(Project.create("call-twins")).compile(Compiler.JAVAC);
    }

    @DataProvider
    public Object[] builds() {
        boolean all = Boolean.getBoolean("calls.everyVersion");
        List<Build> builds = new ArrayList<>();
        for (int release = 5; release <= RUNNING; release++) {
            Compiler compiler = release <= 8 ? Compiler.OLD_JAVAC : Compiler.JAVAC;
            builds.add(new Build(compiler, release, true, all || release == 5 || release == RUNNING));
        }
        builds.add(new Build(Compiler.ECJ, 8, true, true));
        builds.add(new Build(Compiler.ECJ, RUNNING, true, all));
        for (Compiler compiler : Compiler.distinct()) {
            builds.add(new Build(compiler, compiler.release(), false, all || compiler != Compiler.JAVAC_8));
        }
        return builds.toArray();
    }

    @Test(dataProvider = "builds")
    public void everyCallIsSeenAsTheSourceWritesIt(Build build) {
        List<String> faults = new ArrayList<>();
        for (String file : filesOf(build)) {
            String className = file.replace(".java", "");
            List<Callee> callees = planting.callees().stream()
                    .filter(callee -> callee.in().equals(className))
                    .toList();
            List<String> expected = new ArrayList<>();
            Invocation.calls = planting.calls();
            Probe.listener = recordingTo(expected);
            try {
                Subject.call(twin.load(className), "run");
            } finally {
                Probe.listener = null;
            }
            assertThat(expected, is(not(empty())));

            List<String> actual = new ArrayList<>();
            try (Scope scope = open()) {
                ClassLoader loader = compiled(build).loader();
                Map<Integer, String> refusals = CallWatch.points(callees, loader, recordingTo(actual));
                Subject.call(Subject.load(loader, className), "run");
                refusals.forEach((id, why) -> faults.add("\n" + planting.describe(id) + " is refused: " + why));
            }
            int at = Arrays.mismatch(expected.toArray(), actual.toArray());
            if (at >= 0) {
                faults.add("\nHit " + at + " should be " + itemOf(expected, at) + "\n   but is " + itemOf(actual, at));
            }
        }
        assertThat(compiled(build).root() + String.join("", faults), faults.isEmpty());
    }

    @Test(dataProvider = "builds")
    public void theVerbsChangeCallsAndFields(Build build) {
        assertThat(
                orders(build, (orders, till) -> {
                    answerAt(call(orders, orders, "clock"), 40L);
                    answerAt(call(orders, Date.class, "new"), new Date(99));
                    assignAt(call(orders, till, "add"), "$2", 10);
                }),
                is(List.of(40L, 41L, 99L, "finally", 141.0)));
        assertThat(
                orders(build, (orders, till) -> {
                    answerAt(fieldRead(orders, orders, "opened"), 1);
                    assignAt(fieldWrite(orders, orders, "stamped"), "$value", 2);
                    answerAt(fieldWrite(orders, till, "total"));
                    assignAt(afterCall(orders, till, "add"), "$result", 3.5);
                }),
                is(List.of(1L, 2L, 7L, "finally", 103.5)));
        assertThat(
                orders(build, (orders, till) -> throwAt(call(orders, till, "add"), new IllegalStateException())),
                is(List.of(7L, 8L, 7L, "finally", -1.0)));
        assertThat(
                orders(build, (orders, till) -> returnAt(afterCall(orders, till, "add"), 5)),
                is(List.of(7L, 8L, 7L, "finally", 5.0)));
    }

    @Test(dataProvider = "builds")
    public void bothHalvesOfAnUpdateBelongToTheMethodThatWritesIt(Build build) {
        Class<?> orders = compiled(build).load("Orders");
        Class<?> till = Subject.load(orders.getClassLoader(), "Orders$Till");
        try (Scope scope = open()) {
            answerAt(fieldRead(orders, till, "total"), 10);
            assertThat(Subject.call(orders, "tip"), is(112.0));

            returnAt(fieldWrite(orders, till, "total").when(frame -> frame.<Double>get("$value") == 12), 5);
            assertThat(Subject.call(orders, "tip"), is(5.0));
        }
        assertThat(Subject.call(orders, "tip"), is(102.5));
        assertThat(((List<?>) Subject.call(orders, "run")).subList(0, 3), is(List.of("tipped", "tipped", "tipped")));
    }

    @Test(dataProvider = "builds")
    public void assigningWhatIsWrittenLeavesTheValueOfTheAssignment(Build build) {
        Class<?> orders = compiled(build).load("Orders");
        Class<?> till = Subject.load(orders.getClassLoader(), "Orders$Till");
        try (Scope scope = open()) {
            assignAt(fieldWrite(orders, till, "total"), "$value", 9);
            assertThat(Subject.call(orders, "refill"), is(409.0));
        }
    }

    @Test
    public void aNestedClassThatFailedToInitialiseDoesNotStandInTheWay() {
        Class<?> orders = compiled((Build) builds()[0]).load("Orders");
        assertThat(Subject.call(orders, "startBroken"), is(-1L));
        try (Scope scope = open()) {
            answerAt(call(orders, orders, "clock"), 40L);
            assertThat(Subject.call(orders, "run"), is(List.of(7L, 41L, 40L, "finally", 113.0)));
        }
    }

    private Object orders(Build build, BiConsumer<Class<?>, Class<?>> injections) {
        Class<?> orders = compiled(build).load("Orders");
        try (Scope scope = open()) {
            injections.accept(orders, Subject.load(orders.getClassLoader(), "Orders$Till"));
            return Subject.call(orders, "run");
        }
    }

    private List<String> filesOf(Build build) {
        return sources.keySet().stream()
                .filter(file -> build.whole || file.equals("Orders.java"))
                .filter(file ->
                        !(build.compiler == Compiler.ECJ && sources.get(file).contains("Not for ECJ")))
                .filter(file -> releases.get(file) <= build.release)
                .filter(file -> !(build.bare && sources.get(file).contains("Needs source")))
                .toList();
    }

    private Project compiled(Build build) {
        return projects.computeIfAbsent(build, key -> {
            Project project = Project.create("calls");
            filesOf(build).forEach(file -> project.source(file, sources.get(file)));
            List<String> options = new ArrayList<>(List.of(build.bare ? "-g:none" : "-g"));
            if (build.release != build.compiler.release()) {
                options.addAll(List.of("-source", build.release + "", "-target", build.release + ""));
            }
            project.compile(build.compiler, options.toArray(String[]::new));
            return build.bare ? project.deleteSources() : project;
        });
    }

    private Probe.Listener recordingTo(List<String> hits) {
        return (id, values) -> hits.add(planting.callees().get(id / 2).describe(id) + " with "
                + Stream.of(values)
                        .map(value -> value == null ? "null" : value.getClass().getSimpleName() + " " + value)
                        .toList());
    }

    private static String itemOf(List<String> hits, int index) {
        return index < hits.size() ? hits.get(index) : "none";
    }
}
