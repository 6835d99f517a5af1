package io.github.seamline.neighbours;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anEmptyMap;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.not;

import io.github.seamline.neighbours.Observations.Hit;
import io.github.seamline.twin.Gap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.testng.SkipException;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Seamline beside the real JaCoCo, AspectJ, Mockito and Lombok: it disturbs none of them, and none disturbs it. */
public class NeighboursIT {
    private static final String AMBIGUOUS = "cannot be told from another place";

    /** Advice among the statements leaves a few empty blocks with no code of their own to tell. */
    private static final int MOST_BLURRED = 6;

    private final Map<Setup, Trial> trials = new EnumMap<>(Setup.class);

    @DataProvider
    public Object[] all() {
        return setups(setup -> true);
    }

    @DataProvider
    public Object[] advised() {
        return setups(Setup::isAdvised);
    }

    @DataProvider
    public Object[] covered() {
        return setups(Setup::isCovered);
    }

    @Test(dataProvider = "all")
    public void everyLabelIsReachedAsAStatementInItsPlace(Setup setup) throws IOException {
        Trial trial = trial(setup);
        List<Hit> order = new ArrayList<>(trial.twin.hits());
        List<Hit> seen = new ArrayList<>(trial.with.hits);
        StringBuilder faults = new StringBuilder();
        int blurredByAdvice = 0;
        for (Gap gap : trial.twin.planting().gaps()) {
            List<List<Object>> expected = valuesAt(gap, trial.twin.hits());
            List<List<Object>> actual = valuesAt(gap, trial.with.hits);
            String refusal = trial.with.refusals.get(gap.id());
            boolean blurred = refusal != null && setup.hasInlineAdvice() && refusal.contains(AMBIGUOUS);
            blurredByAdvice += blurred ? 1 : 0;
            if (blurred || (refusal != null && isRefusable(trial.twin.planting().lineAbove(gap), setup))) {
                order.removeIf(hit -> hit.gap() == gap.id());
                seen.removeIf(hit -> hit.gap() == gap.id());
            } else if (!actual.equals(expected)) {
                String fault = refusal != null ? "is refused: " + refusal : "saw " + actual + ", not " + expected;
                faults.append("\n" + gap.file() + " <" + gap.label() + "> " + fault + "\n");
                faults.append(trial.twin.planting().context(gap));
            }
        }
        assertThat(trial.twin.hits(), is(not(empty())));
        assertThat(trial.project.root() + faults.toString(), faults.isEmpty());
        assertThat(blurredByAdvice, lessThanOrEqualTo(MOST_BLURRED));
        int differs = Arrays.mismatch(seen.toArray(), order.toArray());
        assertThat("the order of hits, from hit " + differs, from(differs, seen), is(from(differs, order)));
    }

    /** The checks are in {@code src/test/resources/neighbours}, since they are compiled against the neighbours. */
    @Test(dataProvider = "all")
    public void injectionsPassTheirChecks(Setup setup) throws IOException {
        Trial trial = trial(setup);
        StringBuilder faults = new StringBuilder();
        trial.with.failures.forEach((name, trace) -> faults.append("\n" + name + ": " + trace));

        assertThat(trial.with.checks, is(not(empty())));
        assertThat(trial.project.root() + faults.toString(), faults.isEmpty());
    }

    @Test(dataProvider = "advised")
    public void theProjectsAdviceRunsExactlyAsWithoutSeamline(Setup setup) throws IOException {
        Trial trial = trial(setup);
        Map<String, List<String>> expected = trial.without().idle.advice();

        assertThat(trial.without().failures, is(anEmptyMap()));
        assertThat(expected.values(), everyItem(is(not(empty()))));
        expected.forEach((name, advice) -> {
            assertThat(name + ", idle", trial.with.idle.advice().get(name), is(advice));
            assertThat(name + ", watched", trial.with.watched.advice().get(name), is(advice));
        });
    }

    @Test(dataProvider = "covered")
    public void coverageEqualsThatOfARunWithoutSeamline(Setup setup) throws IOException {
        Trial trial = trial(setup);
        Map<String, String> expected = trial.without().idle.coverage();

        assertThat(expected, is(not(anEmptyMap())));
        assertThat("with nothing injected", trial.with.idle.coverage(), is(expected));
        assertThat("with a callback at every label", trial.with.watched.coverage(), is(expected));
    }

    @Test
    public void anAspectThatNobodyAskedToWeaveDoesNotRun() throws IOException {
        Trial trial = trial(Setup.MOCKITO);

        assertThat(Files.exists(trial.project.classes().resolve("META-INF/aop.xml")), is(true));
        assertThat(trial.with.watched.advice(), is(not(anEmptyMap())));
        assertThat(trial.with.watched.advice().values(), everyItem(is(empty())));
    }

    @Test(dataProvider = "all")
    public void noWeaverLeavesADump(Setup setup) throws IOException {
        try (Stream<Path> files = Files.walk(trial(setup).project.root())) {
            assertThat(
                    files.filter(file -> file.getFileName().toString().matches("ajcore.*|_ajdump"))
                            .toList(),
                    is(empty()));
        }
    }

    private Trial trial(Setup setup) throws IOException {
        if (!trials.containsKey(setup)) {
            trials.put(setup, null);
            trials.put(setup, new Trial(setup));
        }
        if (trials.get(setup) == null) {
            throw new SkipException("An earlier test has shown why " + setup + " does not run.");
        }
        return trials.get(setup);
    }

    /** {@code -Dneighbours=AJC} narrows the run to the set-ups whose names hold that regular expression. */
    private static Object[] setups(Predicate<Setup> wanted) {
        String names = ".*(" + System.getProperty("neighbours", "") + ").*";
        return Arrays.stream(Setup.values())
                .filter(wanted.and(setup -> setup.name().matches(names)))
                .toArray();
    }

    /** Ajc is built on ECJ. */
    private static boolean isRefusable(String lineAbove, Setup setup) {
        return lineAbove.startsWith("// Refusable:")
                || (setup.tool == Setup.Tool.AJC && lineAbove.startsWith("// Refusable under ECJ:"));
    }

    private static List<Hit> from(int index, List<Hit> hits) {
        return index < 0 ? List.of() : hits.subList(index, Math.min(hits.size(), index + 12));
    }

    private static List<List<Object>> valuesAt(Gap gap, List<Hit> hits) {
        return hits.stream()
                .filter(hit -> hit.gap() == gap.id())
                .map(Hit::values)
                .toList();
    }
}
