package io.github.seamline.differential;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;

import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Project;
import io.github.seamline.twin.CallPlanting;
import io.github.seamline.twin.Gap;
import io.github.seamline.twin.Planting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.testng.annotations.Test;

/** Holds points throughout a real library against a twin whose source does the same, under the library's own tests. */
public class DifferentialIT {
    private static final int LEAST_REACHED = Integer.getInteger("differential.reach");
    private static final double MOST_REFUSED_LABELS = 0.002;

    private final Corpus corpus = new Corpus(Path.of(System.getProperty("differential.corpus")));
    /** Each is a list of agents in the order of the command line. */
    private final String[] setUps =
            System.getProperty("differential.agents", "seamline").trim().split("\\s+");

    private final Compiler compiler = Compiler.fromProperty("differential.compiler");

    @Test
    public void labelsAreReachedExactlyAsStatementsInTheirPlace() throws IOException {
        Planting planting = new Planting(sources(), corpus.classPath(), Planting.Layout.EVERY_GAP);
        Project twin = compile(planting.twin(Project.create("twin")), compiler);
        Project labelled = compile(planting.labelled(Project.create("labelled")), compiler);

        Experiment experiment = new Experiment(new Observer.OfLabels(planting.gaps()), twin, labelled);
        Map<Integer, Gap> gaps = planting.gaps().stream().collect(toMap(Gap::id, identity()));

        for (String agents : setUps) {
            Comparison comparison = experiment.compare(tests(), agents);

            String summary = report(
                    "labels", agents, gaps.size() + " labels", comparison, id -> planting.describe(gaps.get(id)));
            assertAgreement(summary, comparison, LEAST_REACHED);
            assertThat(
                    summary,
                    (double) comparison.refused.size(),
                    lessThanOrEqualTo(MOST_REFUSED_LABELS * comparison.reached.size()));
        }
    }

    @Test
    public void callsAreSeenExactlyAsTheSourceWritesThem() throws IOException {
        CallPlanting planting = new CallPlanting(sources(), corpus.classPath());
        Project twin = compile(planting.twin(Project.create("twin")), Compiler.JAVAC);
        Project original = compile(planting.original(Project.create("original")), compiler);

        Observer observer = new Observer.OfCalls(planting.callees(), planting.calls());
        Experiment experiment = new Experiment(observer, twin, original);
        // It goes through the declared methods of a class, and the twin has one more for each method reference.
        experiment.leaveOutHitsOf("lang3.reflect.MethodUtilsTest]/[method:testDistance()]");
        String planted = planting.calls().size() + " calls under " + planting.points() + " points";

        for (String agents : setUps) {
            Comparison comparison = experiment.compare(tests(), agents);

            String summary = report("calls", agents, planted, comparison, planting::describe);
            // A library has about half as many call points as gaps.
            assertAgreement(summary, comparison, LEAST_REACHED / 2);
            assertThat(summary, comparison.refusals(), is(0));
        }
    }

    private static void assertAgreement(String summary, Comparison comparison, int leastReached) {
        assertThat(summary, comparison.wrong.size(), is(0));
        assertThat(summary, comparison.broken.size(), is(0));
        assertThat(summary, comparison.reached.size(), greaterThanOrEqualTo(leastReached));
        assertThat(summary, (double) comparison.passed(), greaterThan(0.9 * comparison.tests()));
    }

    private String report(
            String kind, String agents, String planted, Comparison comparison, IntFunction<String> describe)
            throws IOException {
        String subject = corpus.folder().getFileName() + "-" + kind + "-" + compiler
                + (agents.equals("seamline") ? "" : "-" + agents);
        String figures = planted + ", " + comparison.summary();
        Path file = Files.createDirectories(Path.of("target", "differential")).resolve(subject + ".txt");
        Files.writeString(file, figures + comparison.details(describe));
        String summary = subject + ": " + figures + "The report is " + file.toAbsolutePath();
        System.out.println(summary);
        return summary;
    }

    private Project compile(Project project, Compiler with) throws IOException {
        return project.libraries(corpus.classPath()).compile(with);
    }

    private Map<String, String> sources() throws IOException {
        return corpus.sources(Pattern.compile(System.getProperty("differential.sources")));
    }

    private List<String> tests() throws IOException {
        return corpus.tests(Pattern.compile(System.getProperty("differential.tests")));
    }
}
