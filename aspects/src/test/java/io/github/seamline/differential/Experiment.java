package io.github.seamline.differential;

import io.github.seamline.harness.Project;
import io.github.seamline.harness.WarmCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a library's tests on its twin and under Seamline, as often as it takes to know which of them repeat. */
final class Experiment {
    private static final int RETRIALS = 2;

    private final Unsteadiness unsteadiness = new Unsteadiness();
    private final List<String> tellingTests = new ArrayList<>();
    private final Observer observer;
    private final Project twin;
    private final Project subject;
    private final Path stage;

    private Run onTwin;
    private Run underSeamline;

    Experiment(Observer observer, Project twin, Project subject) {
        this.observer = observer;
        this.twin = twin;
        this.subject = subject;
        this.stage = Path.of(twin.root() + "-running");
    }

    /** Leaves out the hits of the tests whose IDs end so, because they can tell the twin from the library. */
    void leaveOutHitsOf(String endOfId) {
        tellingTests.add(endOfId);
    }

    /** Compares the twin with a run under some agents. A later call with other agents reuses the runs of the twin. */
    Comparison compare(List<String> tests, String agents) throws IOException {
        boolean isFirst = onTwin == null;
        // One run of the twin on each side, so that a test that reads the clock differs between them.
        onTwin = isFirst ? runTwin(tests, Conditions.shiftedBy(0)) : onTwin;
        underSeamline = runSubject(tests, agents, Conditions.shiftedBy(1));
        if (WarmCache.isWanted()) {
            WarmCache cache = new WarmCache();
            underSeamline = runSubject(tests, agents, Conditions.shiftedBy(1));
            cache.assertSufficed();
        }
        if (isFirst) {
            unsteadiness.compare(onTwin, runTwin(tests, Conditions.shiftedBy(2)));
        }
        onTwin.classes().keySet().stream()
                .filter(test -> tellingTests.stream().anyMatch(test::endsWith))
                .forEach(unsteadiness.inHits::add);
        askSecondOpinions();
        retryRaces(agents);
        return comparison();
    }

    /** Two runs of a test that tosses a coin agree half the time, so the twin gets more chances to disagree. */
    private void askSecondOpinions() throws IOException {
        List<String> suspects = comparison().suspects();
        if (suspects.isEmpty()) {
            return;
        }
        Run first = runTwin(suspects, Conditions.shiftedBy(3));
        for (Conditions conditions : Conditions.SECOND_OPINIONS) {
            unsteadiness.compare(first, runTwin(suspects, conditions));
            if (comparison().dissenting.isEmpty()) {
                return;
            }
        }
    }

    /** A test may win a race against its own timer or pool nearly always, and the twin then never shows it. */
    private void retryRaces(String agents) throws IOException {
        for (int i = 0; i < RETRIALS; i++) {
            Comparison comparison = comparison();
            List<String> racing = comparison.suspects().stream()
                    .filter(onTwin.threaded()::contains)
                    .toList();
            if (racing.isEmpty()) {
                return;
            }
            Conditions conditions = Conditions.shiftedBy(i);
            Comparison retrial =
                    new Comparison(runTwin(racing, conditions), runSubject(racing, agents, conditions), unsteadiness);
            for (String test : comparison.dissenting) {
                String testClass = onTwin.classes().get(test);
                if (racing.contains(testClass) && !retrial.suspects().contains(testClass)) {
                    unsteadiness.raced.add(test);
                }
            }
        }
    }

    private Comparison comparison() {
        return new Comparison(onTwin, underSeamline, unsteadiness);
    }

    private Run runTwin(List<String> tests, Conditions conditions) throws IOException {
        return new Fork(observer, tests, null, conditions).runIn(twin, stage);
    }

    private Run runSubject(List<String> tests, String agents, Conditions conditions) throws IOException {
        return new Fork(observer, tests, agents, conditions).runIn(subject, stage);
    }
}
