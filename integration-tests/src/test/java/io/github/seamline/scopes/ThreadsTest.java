package io.github.seamline.scopes;

import static io.github.seamline.verbs.Failures.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.List;
import org.testng.annotations.Test;
import org.testng.xml.XmlSuite;

/** On which threads a test's injections fire. */
public class ThreadsTest {
    @Test
    public void inASerialRunInjectionsFireOnEveryThread() {
        NestedRun.of(ThreadSuites.Pooled.class, ThreadSuites.SharingALazyPool.class)
                .assertPassed(5);
    }

    @Test
    public void inAParallelRunAForeignThreadNeedsOnAnyThread() {
        NestedRun run = new NestedRun(ThreadSuites.Pooled.class)
                .inParallel(XmlSuite.ParallelMode.METHODS, 2)
                .run();

        assertThat(run.failed(), contains("needsEveryThread"));
        assertThat(run.getPassedTests(), hasSize(1));
        assertThat(
                text(run.failureOf("needsEveryThread")),
                startsWith("assignAt \"value\" at <ECHO> (Sums.java:N) was never reached on this test's threads."
                        + " Thread \"pool\" got there; if it works for this test, add onAnyThread() to the point."));
    }

    @Test
    public void parallelMethodsAndTheThreadsTheyStartSeeOnlyTheirOwn() {
        new NestedRun(ThreadSuites.RacingMethods.class)
                .inParallel(XmlSuite.ParallelMode.METHODS, 4)
                .run()
                .assertPassed(4);
    }

    @Test
    public void repeatsInAThreadPoolSeeOnlyTheirOwn() {
        NestedRun.of(ThreadSuites.RacingRepeats.class).assertPassed(4);
    }

    @Test
    public void parallelRowsAreRetriedEachInItsOwnScope() {
        NestedRun run = NestedRun.of(ThreadSuites.RetriedRows.class);

        assertThat(run.failed(), is(empty()));
        assertThat(List.of(run.getPassedTests().size(), run.getSkippedTests().size()), contains(20, 20));
    }

    @Test
    public void injectionsFollowATimedBodyUntilItsTestIsOver() {
        NestedRun run = NestedRun.of(ThreadSuites.TimingOut.class);

        assertThat(run.failed(), contains("overruns"));
        assertThat(run.getPassedTests(), hasSize(2));
    }

    @Test
    public void tenThousandInvocationsOnSixteenThreadsSeeOnlyTheirOwnAndLeaveNothing() {
        NestedRun run = new NestedRun(ThreadSuites.TenThousand.class);
        run.suite.setDataProviderThreadCount(16);

        run.run().assertPassed(10_000);

        assertThat(ThreadSuites.TenThousand.VALUES, hasSize(10_000));
        assertThat(Garbage.survivorsOf(ThreadSuites.TenThousand.VALUES), is(0L));
    }
}
