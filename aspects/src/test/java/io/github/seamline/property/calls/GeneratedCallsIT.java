package io.github.seamline.property.calls;

import static io.github.seamline.Seamline.open;
import static java.util.stream.Collectors.groupingBy;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;

import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import io.github.seamline.property.calls.Context.Position;
import io.github.seamline.property.calls.Edit.Place;
import io.github.seamline.property.calls.Edit.Verb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** Holds the verbs at calls and fields, in seeded random programs, against the same edits made in source. */
public class GeneratedCallsIT {
    private static final int BATCH = 800;

    /** What javac prints when it fails on valid source. */
    private static final List<String> COMPILER_CRASHES =
            List.of("An exception has occurred in the compiler", "Internal error");

    /** So many programs reach every combination. */
    private static final int ENOUGH = 500;

    private interface BatchCheck {
        void run(List<Sample> samples) throws ReflectiveOperationException;
    }

    private final int count = Integer.getInteger("calls.count", 32);
    private final long firstSeed = Long.getLong("calls.seed", 1);
    private final Findings findings = new Findings();

    @Test
    public void anInjectionDoesWhatTheSameEditInSourceDoes() throws IOException, ReflectiveOperationException {
        Path report = Files.createDirectories(Path.of("target", "programs")).resolve("calls.txt");
        String summary = "";
        for (long seed = firstSeed; seed < firstSeed + count; seed += BATCH) {
            long end = Math.min(firstSeed + count, seed + BATCH);
            check(LongStream.range(seed, end).mapToObj(Sample::generate).toList());
            summary = (end - firstSeed) + " programs with calls, " + findings.summary();
            Files.writeString(report, summary + "\n" + findings.coverage + "\n" + findings.shortest(Integer.MAX_VALUE));
            System.out.println(summary);
        }

        summary += "\nThe report is " + report.toAbsolutePath();
        assertThat(summary + findings.shortest(1), findings.faults.size(), is(0));
        if (count > 1) {
            assertThat(summary, findings.miscompiled, lessThanOrEqualTo(1 + count / 100));
            assertThat(summary, findings.reached, greaterThan(findings.edits / 2));
        }
        if (count >= ENOUGH) {
            int all = Verb.values().length * Place.values().length + Position.values().length + Type.values().length;
            assertThat(summary + findings.coverage, findings.coverage.size(), is(all));
        }
    }

    private void check(List<Sample> samples) throws ReflectiveOperationException {
        int faultsBefore = findings.faults.size();
        Project twins = Library.writeTo(Project.create("calls-twins"));
        samples.forEach(sample -> twins.source(sample.name() + ".java", sample.twin()));
        ClassLoader twinLoader;
        try {
            twinLoader = twins.compile(Compiler.JAVAC).loader();
        } catch (AssertionError rejection) {
            checkAfterCrash(rejection, samples, this::check);
            return;
        }
        for (List<Sample> alike :
                samples.stream().collect(groupingBy(Sample::build)).values()) {
            check(alike, twinLoader);
        }
        if (findings.faults.size() == faultsBefore) {
            twins.delete();
        }
    }

    private void check(List<Sample> alike, ClassLoader twins) throws ReflectiveOperationException {
        int faultsBefore = findings.faults.size();
        Project project;
        try {
            project = alike.get(0).build().compile(alike);
        } catch (AssertionError rejection) {
            checkAfterCrash(rejection, alike, half -> check(half, twins));
            return;
        }
        ClassLoader loader = project.loader();
        for (Sample sample : alike) {
            int faultsOfOthers = findings.faults.size();
            try {
                check(sample, new Program(loader, sample.name()), new Program(twins, sample.name()));
            } catch (VerifyError ofTheTwin) {
                // Nothing is ever woven into a twin, so this is javac's doing.
                findings.miscompiled++;
            }
            if (findings.faults.size() > faultsOfOthers && isMiscompiled(sample, project)) {
                findings.faults.remove(faultsOfOthers);
                findings.miscompiled++;
            }
        }
        if (findings.faults.size() == faultsBefore) {
            project.delete();
        }
    }

    private void check(Sample sample, Program program, Program twin) throws ReflectiveOperationException {
        for (Edit edit : sample.edits()) {
            if (!agree(sample, edit, program, twin)) {
                // Their static fields may differ now, so that further edits would tell nothing.
                return;
            }
        }
        agree(sample, null, program, twin);
    }

    /** A crash need not name its program. So this halves the programs until that one is found and left out. */
    private void checkAfterCrash(AssertionError rejection, List<Sample> samples, BatchCheck check)
            throws ReflectiveOperationException {
        if (COMPILER_CRASHES.stream().noneMatch(rejection.getMessage()::contains)) {
            throw rejection;
        } else if (samples.size() == 1) {
            findings.miscompiled++;
        } else {
            check.run(samples.subList(0, samples.size() / 2));
            check.run(samples.subList(samples.size() / 2, samples.size()));
        }
    }

    /** Asks a JVM without the agent, whose launcher verifies a class before it misses the main method. */
    private static boolean isMiscompiled(Sample sample, Project project) {
        return Stream.of(project.classes().toFile().list())
                .filter(file -> file.matches(sample.name() + "(\\$.*)?\\.class"))
                .map(file -> project.forkWithoutAgent(Jdk.current(), file.replace(".class", "")))
                .anyMatch(outcome -> outcome.output().contains("VerifyError"));
    }

    /** Runs both with an edit, or with none. */
    private boolean agree(Sample sample, Edit edit, Program program, Program twin) throws ReflectiveOperationException {
        Object title = edit == null ? "with all edits cleared" : edit;
        List<String> expected = twin.run(edit);
        List<String> actual;
        try (Scope scope = open()) {
            if (edit != null) {
                findings.count(edit, Trace.EDITED);
                Injections.make(edit, sample.placesOf(edit.member()), program);
            }
            actual = program.run(null);
        } catch (SeamlineException refusal) {
            findings.refused(sample, title, refusal.getMessage());
            return false;
        } catch (LinkageError | AssertionError | RuntimeException e) {
            findings.wrong(sample, title, e + "\ncaused by " + e.getCause());
            return false;
        }
        if (!actual.equals(expected)) {
            findings.wrong(sample, title, "in source: " + expected + "\ninjected:  " + actual);
        }
        return actual.equals(expected);
    }
}
