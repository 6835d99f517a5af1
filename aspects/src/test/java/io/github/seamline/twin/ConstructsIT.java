package io.github.seamline.twin;

import static io.github.seamline.Seamline.open;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Scope;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import io.github.seamline.twin.Planting.Layout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Holds the labels of each construct against its twin: the same hits and values, in the same order, and no refusal. A
 * construct is a file in {@code constructs/java<release>} with a static {@code run()}. Where the class file cannot
 * tell a gap from another, a comment in it that starts with "Refusable" says why.
 */
public class ConstructsIT {
    private static final Path CONSTRUCTS =
            Project.locationOf(ConstructsIT.class).resolve("constructs");

    private final Map<List<Object>, Planting> plantings = new HashMap<>();
    private final Map<List<Object>, Project> projects = new HashMap<>();

    private record Hit(int gap, List<Object> values) {}

    @DataProvider
    public Object[][] constructs() {
        List<Object[]> rows = new ArrayList<>();
        for (Path folder : list(CONSTRUCTS)) {
            int release = Integer.parseInt(folder.getFileName().toString().substring("java".length()));
            for (Compiler compiler : Compiler.distinct()) {
                for (Path file : release <= compiler.release() ? list(folder) : List.<Path>of()) {
                    for (Layout layout : Layout.values()) {
                        rows.add(new Object[] {file.getFileName().toString(), release, compiler, layout});
                    }
                }
            }
        }
        return rows.toArray(Object[][]::new);
    }

    @Test(dataProvider = "constructs")
    public void everyLabelIsReachedAsAStatementInItsPlace(String file, int release, Compiler compiler, Layout layout) {
        Planting planting = plantings.computeIfAbsent(List.of(release, layout), key -> plant(release, layout));
        Project twin = projects.computeIfAbsent(
                List.of(planting), key -> planting.twin(Project.create("twins")).compile(Compiler.JAVAC));
        Project labelled = projects.computeIfAbsent(
                List.of(planting, compiler),
                key -> planting.labelled(Project.create("constructs")).compile(compiler));
        List<Gap> gaps =
                planting.gaps().stream().filter(gap -> gap.file().equals(file)).toList();
        String className = gaps.get(0).className();

        List<Hit> expected = new ArrayList<>();
        Probe.listener = recordingTo(expected);
        try {
            Subject.call(twin.load(className), "run");
        } finally {
            Probe.listener = null;
        }
        List<Hit> actual = new ArrayList<>();
        Map<Integer, String> refusals;
        try (Scope scope = open()) {
            ClassLoader loader = labelled.loader();
            refusals = Watch.labels(gaps, loader, recordingTo(actual));
            Subject.call(Subject.load(loader, className), "run");
        }

        StringBuilder faults = new StringBuilder();
        for (Gap gap : gaps) {
            String fault = faultAt(gap, valuesAt(gap, expected), valuesAt(gap, actual), refusals.get(gap.id()));
            if (refusals.containsKey(gap.id()) && isRefusable(planting.lineAbove(gap), compiler)) {
                expected.removeIf(hit -> hit.gap == gap.id());
                actual.removeIf(hit -> hit.gap == gap.id());
            } else if (fault != null) {
                faults.append("\n<" + gap.label() + "> " + fault + "\n" + planting.context(gap));
            }
        }
        assertThat(expected, is(not(empty())));
        assertThat(labelled.sources().resolve(file) + faults.toString(), faults.isEmpty());
        assertThat("the order of hits", actual, is(expected));
    }

    /** A label that is never reached may be in dead code, which is rightly refused. */
    private static String faultAt(Gap gap, List<List<Object>> expected, List<List<Object>> actual, String refusal) {
        if (refusal != null) {
            return expected.isEmpty() ? null : "is refused: " + refusal;
        }
        return actual.equals(expected) ? null : "saw " + gap.variables() + " as " + actual + ", not " + expected;
    }

    private static boolean isRefusable(String lineAbove, Compiler compiler) {
        return lineAbove.startsWith("// Refusable:") || lineAbove.startsWith("// Refusable under " + compiler + ":");
    }

    private static List<List<Object>> valuesAt(Gap gap, List<Hit> hits) {
        return hits.stream().filter(hit -> hit.gap == gap.id()).map(Hit::values).toList();
    }

    private static Probe.Listener recordingTo(List<Hit> hits) {
        return (gap, values) -> hits.add(new Hit(gap, Arrays.asList(values)));
    }

    private static Planting plant(int release, Layout layout) {
        Map<String, String> sources = new TreeMap<>();
        for (Path file : list(CONSTRUCTS.resolve("java" + release))) {
            try {
                sources.put(file.getFileName().toString(), Files.readString(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Planting(sources, List.of(), layout);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
