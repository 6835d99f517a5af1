package io.github.seamline.property;

import static io.github.seamline.Seamline.open;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;

import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import io.github.seamline.harness.Compiler;
import io.github.seamline.harness.Jdk;
import io.github.seamline.harness.Project;
import io.github.seamline.harness.Subject;
import io.github.seamline.harness.WarmCache;
import io.github.seamline.property.Program.Behaviour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.testng.annotations.Test;

/** Holds each verb, in seeded random programs, against the same program with that edit made in source. */
public class GeneratedProgramsIT {
    private static final int BATCH = 250;

    private static final double MOST_REFUSED = 0.002;

    /** Beside those, the edits that would run code which the compiler has left out. The programs are rich in dead code. */
    private static final double MOST_INTO_DEAD_CODE = 0.006;

    private static final Pattern NEEDS_DEAD_CODE =
            Pattern.compile("left out (because nothing leads there|what would follow it|its handler)");

    /** A small sample may hold a few more by chance. */
    private static final int SPARE_REFUSALS = 2;

    /** Compilers have faults of their own, such as ECJ with a try statement in a switch expression, or with a resource that it fails to close. */
    private static final double MOST_MISCOMPILED = 0.03;

    private final int count = Integer.getInteger("programs.count", 200);
    private final long firstSeed = Long.getLong("programs.seed", 1);
    private final Compiler compiler = Compiler.fromProperty("programs.compiler");
    private final Findings findings = new Findings();

    @Test
    public void anInjectionDoesWhatTheSameEditInSourceDoes() throws IOException, ReflectiveOperationException {
        long end = firstSeed + count;
        for (long seed = firstSeed; seed < end; seed += BATCH) {
            check(LongStream.range(seed, Math.min(end, seed + BATCH))
                    .mapToObj(each -> Sample.generate(each, compiler.release()))
                    .toList());
        }

        Path report = Files.createDirectories(Path.of("target", "programs")).resolve(compiler + ".txt");
        Files.writeString(report, findings.summary() + "\n" + findings.details());
        String summary = count + " programs, " + compiler + ": " + findings.summary() + "\nThe report is "
                + report.toAbsolutePath();
        System.out.println(summary);
        assertThat(summary + shortestOf(findings.wrong), findings.wrong.size(), is(0));
        assertThat(
                summary + shortestOf(findings.refused),
                (double) findings.refused.size(),
                lessThanOrEqualTo(MOST_REFUSED * findings.allReached() + SPARE_REFUSALS));
        assertThat(
                summary + shortestOf(findings.intoDeadCode),
                (double) findings.intoDeadCode.size(),
                lessThanOrEqualTo(MOST_INTO_DEAD_CODE * findings.allReached() + SPARE_REFUSALS));
        assertThat(summary, (double) findings.miscompiled, lessThanOrEqualTo(MOST_MISCOMPILED * count));
        if (count >= 100) {
            for (Edit.Verb verb : Edit.Verb.values()) {
                assertThat(summary, findings.reached.get(verb), greaterThanOrEqualTo(count / 2));
            }
        }
    }

    private void check(List<Sample> samples) throws ReflectiveOperationException {
        Project project = Project.create("programs");
        for (Sample sample : samples) {
            project.source(sample.labelledName() + ".java", sample.labelled());
            project.source(sample.twinName() + ".java", sample.twin());
        }
        try {
            project.compile(compiler);
        } catch (AssertionError rejection) {
            List<Sample> rest = samples.stream()
                    .filter(sample -> !isNamedIn(rejection.getMessage(), sample))
                    .toList();
            findings.miscompiled += samples.size() - rest.size();
            if (rest.size() == samples.size() || findings.miscompiled > MOST_MISCOMPILED * count) {
                throw rejection;
            }
            project.delete();
            check(rest);
            return;
        }
        int wrongBefore = findings.wrong.size();
        check(samples, project);
        if (WarmCache.isWanted()) {
            WarmCache cache = new WarmCache();
            check(samples, project);
            cache.assertSufficed();
        }
        if (findings.wrong.size() == wrongBefore) {
            project.delete();
        }
    }

    private void check(List<Sample> samples, Project project) throws ReflectiveOperationException {
        ClassLoader loader = project.loader();
        for (Sample sample : samples) {
            try {
                Program labelled = instance(loader, sample.labelledName());
                Program twin = instance(loader, sample.twinName());
                if (!labelled.observe(null).equals(twin.observe(null)) && differsUnderJavac(sample, twin)) {
                    findings.miscompiled++;
                } else {
                    check(sample, labelled, twin);
                }
            } catch (LinkageError | AssertionError | RuntimeException e) {
                if (e instanceof LinkageError && isMiscompiled(sample, project)) {
                    findings.miscompiled++;
                } else {
                    findings.wrong.add(Findings.describe(sample, "any edit", e + "\ncaused by " + e.getCause()));
                }
            }
        }
    }

    private void check(Sample sample, Program labelled, Program twin) {
        for (Edit edit : sample.edits()) {
            Behaviour expected = twin.observe(edit);
            findings.edits++;
            findings.reached.merge(edit.verb(), expected.edited() ? 1 : 0, Integer::sum);
            try (Scope scope = open()) {
                Supplier<List<String>> captures = edit.inject(labelled.getClass());
                List<String> effects = labelled.observe(null).effects();
                Behaviour actual = new Behaviour(effects, captures.get(), expected.edited());
                // A refusal at a hit also changes the effects; closing reports it first.
                scope.close();
                compare(sample, edit, expected, actual);
            } catch (SeamlineException refusal) {
                if (expected.edited()) {
                    boolean isDead =
                            NEEDS_DEAD_CODE.matcher(refusal.getMessage()).find();
                    (isDead ? findings.intoDeadCode : findings.refused)
                            .add(Findings.describe(sample, edit, refusal.getMessage()));
                } else {
                    findings.refusedUnreached++;
                }
            }
        }
        compare(sample, "nothing injected", twin.observe(null), labelled.observe(null));
    }

    private void compare(Sample sample, Object edit, Behaviour expected, Behaviour actual) {
        if (!actual.equals(expected)) {
            findings.wrong.add(Findings.describe(sample, edit, "in source: " + expected + "\ninjected:  " + actual));
        }
    }

    private static boolean isNamedIn(String output, Sample sample) {
        return output.contains(sample.labelledName() + ".java") || output.contains(sample.twinName() + ".java");
    }

    /** Asks a JVM without the agent, whose launcher verifies a class before it misses the main method. */
    private static boolean isMiscompiled(Sample sample, Project project) {
        return Stream.of(sample.labelledName(), sample.twinName())
                .map(name -> project.forkWithoutAgent(Jdk.current(), name).output())
                .anyMatch(output -> output.contains("VerifyError") || output.contains("ClassFormatError"));
    }

    /** Returns whether the twin, which Seamline does not touch, does something else when javac compiles it. */
    private static boolean differsUnderJavac(Sample sample, Program twin) throws ReflectiveOperationException {
        Project project = Project.create("programs")
                .source(sample.twinName() + ".java", sample.twin())
                .compile(Compiler.JAVAC);
        return !instance(project.loader(), sample.twinName()).observe(null).equals(twin.observe(null));
    }

    private static Program instance(ClassLoader loader, String name) throws ReflectiveOperationException {
        return (Program) Subject.load(loader, name).getConstructor().newInstance();
    }

    private static String shortestOf(List<String> found) {
        return found.isEmpty() ? "" : "\n" + Findings.shortestFirst(found).get(0);
    }
}
