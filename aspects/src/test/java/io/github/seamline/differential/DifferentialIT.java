package io.github.seamline.differential;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.WarmCache;
import io.github.seamline.twin.Planting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.testng.annotations.Test;

/** Plants a label in every gap of a real library, and holds each against a real statement under the library's tests. */
public class DifferentialIT {
    private static final double MOST_REFUSED = 0.002;
    private static final int SECOND_OPINIONS = 6;
    private static final int RETRIALS = 2;

    private final Corpus corpus = new Corpus(Path.of(System.getProperty("differential.corpus")));
    private final Compiler compiler = Compiler.fromProperty("differential.compiler");
    private Planting planting;
    private Path stage;
    private int forks;

    @Test
    public void labelsAreReachedExactlyAsStatementsInTheirPlace() throws IOException {
        List<Path> classPath = corpus.classPath();
        List<String> tests = corpus.tests(pattern("differential.tests"));
        planting = new Planting(corpus.sources(pattern("differential.sources")), classPath, Planting.Layout.EVERY_GAP);
        Project twin =
                planting.twin(Project.create("twin")).libraries(classPath).compile(compiler);
        Project labelled = planting.labelled(Project.create("labelled"))
                .libraries(classPath)
                .compile(compiler);

        stage = Path.of(twin.root() + "-running");

        // One run of the twin on each side, so that a test that reads the clock differs between them.
        Run before = run(twin, tests, false);
        Run underSeamline = run(labelled, tests, true);
        if (WarmCache.isWanted()) {
            WarmCache cache = new WarmCache();
            underSeamline = run(labelled, tests, true);
            cache.assertSufficed();
        }
        Unsteadiness unsteadiness = new Unsteadiness();
        unsteadiness.compare(before, run(twin, tests, false));
        Comparison comparison = new Comparison(before, underSeamline, unsteadiness);

        // Two runs of a test that tosses a coin agree half the time, so the twin gets more chances to disagree.
        List<String> suspects = comparison.suspects();
        if (!suspects.isEmpty()) {
            Run first = run(twin, suspects, false);
            for (int i = 0; i < SECOND_OPINIONS && !comparison.dissenting.isEmpty(); i++) {
                unsteadiness.compare(first, run(twin, suspects, false));
                comparison = new Comparison(before, underSeamline, unsteadiness);
            }
        }

        // A test may win a race against its own timer or pool nearly always, and the twin then never shows it.
        for (int i = 0; i < RETRIALS && comparison.suspects().stream().anyMatch(before.threaded()::contains); i++) {
            List<String> racing = comparison.suspects().stream()
                    .filter(before.threaded()::contains)
                    .toList();
            Comparison retrial = new Comparison(run(twin, racing, false), run(labelled, racing, true), unsteadiness);
            for (String test : comparison.dissenting) {
                String testClass = before.classes().get(test);
                if (racing.contains(testClass) && !retrial.suspects().contains(testClass)) {
                    unsteadiness.raced.add(test);
                }
            }
            comparison = new Comparison(before, underSeamline, unsteadiness);
        }

        String summary = report(comparison);
        assertThat(summary, comparison.wrong.size(), is(0));
        assertThat(summary, comparison.broken.size(), is(0));
        assertThat(summary, comparison.reached.size(), greaterThanOrEqualTo(Integer.getInteger("differential.reach")));
        assertThat(
                summary,
                (double) comparison.refused.size(),
                lessThanOrEqualTo(MOST_REFUSED * comparison.reached.size()));
        assertThat(
                summary,
                (double) comparison.passed(),
                greaterThan(0.9 * before.outcomes().size()));
    }

    private Run run(Project project, List<String> tests, boolean labelled) throws IOException {
        return new Fork(planting.gaps(), tests, labelled, forks++).runIn(project, stage);
    }

    private String report(Comparison comparison) throws IOException {
        String subject = corpus.folder().getFileName() + "-" + compiler;
        String figures = comparison.summary(planting.gaps().size());
        Path file = Files.createDirectories(Path.of("target", "differential")).resolve(subject + ".txt");
        Files.writeString(file, figures + comparison.details(planting));
        String summary = subject + ": " + figures + "The report is " + file.toAbsolutePath();
        System.out.println(summary);
        return summary;
    }

    private static Pattern pattern(String property) {
        return Pattern.compile(System.getProperty(property));
    }
}
