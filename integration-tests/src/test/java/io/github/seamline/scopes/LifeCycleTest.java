package io.github.seamline.scopes;

import static io.github.seamline.verbs.Failures.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.util.Arrays;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The listener gives each invocation a scope, and reports what went wrong in it. */
public class LifeCycleTest {
    @Test
    public void noTestSeesWhatAnotherInjectedOrCaptured() {
        NestedRun run = NestedRun.of(LifeCycleSuites.OneAfterAnother.class, LifeCycleSuites.Inheriting.class);

        assertThat(run.failed(), contains("fails", "fails"));
        assertThat(run.failureOf("fails").getMessage(), is("own"));
        assertThat(run.getSkippedTests(), hasSize(2));
        assertThat(run.getPassedTests(), hasSize(10));
    }

    @Test
    public void aScopeLastsFromSetUpThroughTearDown() {
        NestedRun.of(LifeCycleSuites.Surrounded.class).assertPassed(3);
    }

    @DataProvider
    Object[] failingClasses() {
        return new Object[] {
            LifeCycleSuites.Failing.class, LifeCycleSuites.DeclaringTheListener.class, LifeCycleSuites.Hooked.class
        };
    }

    @Test(dataProvider = "failingClasses")
    public void eachFailureIsReportedOnce(Class<?> failing) {
        NestedRun run = NestedRun.of(failing);

        assertThat(run.failed(), contains("own", "swallowed", "unreached"));
        assertThat(run.testng.hasFailure(), is(true));
        assertThat(run.failureOf("unreached"), is(instanceOf(AssertionError.class)));
        assertThat(
                text(run.failureOf("unreached")), startsWith("returnAt at <UNUSED> (Sums.java:N) was never reached"));
        assertThat(text(run.failureOf("swallowed")), startsWith("The evalAt callback at <GUARDED>"));
        assertThat(text(run.failureOf("own")), startsWith("own"));
        assertThat(
                Arrays.stream(run.failureOf("own").getSuppressed())
                        .map(Throwable::toString)
                        .toList(),
                contains(
                        containsString("never reached"),
                        stringContainsInOrder("Seamline timeline", "assign value = 9")));
    }

    @Test
    public void aCallbackCannotSkipItsTest() {
        NestedRun run = NestedRun.of(LifeCycleSuites.Skipping.class);

        assertThat(text(run.failureOf("skipsFromACallback")), endsWith("SkipException: from a callback"));
        assertThat(run.testng.hasFailure(), is(true));
    }

    @Test
    public void expectedExceptionsCannotSwallowASeamlineFailure() {
        NestedRun run = NestedRun.of(LifeCycleSuites.Expecting.class);

        assertThat(run.failed(), contains("callback", "refusalByAccident", "unreached"));
        assertThat(run.getPassedTests(), hasSize(2));
        assertThat(text(run.failureOf("refusalByAccident")), startsWith("There is no variable 'typo'"));
    }

    @Test
    public void anUnreachedInjectionIsRetriedInAFreshScope() {
        NestedRun run = NestedRun.of(LifeCycleSuites.Retrying.class);

        assertThat(run.failed(), is(empty()));
        assertThat(run.getPassedTests(), hasSize(1));
        assertThat(text(run.getSkippedTests().get(0).getThrowable()), containsString("never reached"));
    }

    @Test
    public void aFailingSetUpLeavesNothingBehind() {
        NestedRun run = NestedRun.of(LifeCycleSuites.BrokenSetUp.class, LifeCycleSuites.Untouched.class);

        assertThat(run.failed(), contains("setUp"));
        assertThat(run.failureOf("setUp").getMessage(), is("set-up"));
        assertThat(run.getPassedTests(), hasSize(1));
    }

    @Test
    public void anInjectionThatTearDownMakesAndNeverReachesFailsIt() {
        NestedRun run = NestedRun.of(LifeCycleSuites.BrokenTearDown.class);

        assertThat(run.failed(), contains("tearDown"));
        assertThat(text(run.failureOf("tearDown")), containsString("never reached"));
        assertThat(run.testng.hasFailure(), is(true));
    }

    @Test
    public void aDryRunFailsNothing() {
        System.setProperty("testng.mode.dryrun", "true");
        try {
            NestedRun.of(LifeCycleSuites.Failing.class, ClassSetUpSuites.NeverReached.class)
                    .assertPassed(6);
        } finally {
            System.clearProperty("testng.mode.dryrun");
        }
    }
}
