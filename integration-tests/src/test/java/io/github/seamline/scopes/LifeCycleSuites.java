package io.github.seamline.scopes;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.refusal;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.SeamlineException;
import io.github.seamline.fixtures.Sums;
import io.github.seamline.internal.scope.RunningTest;
import io.github.seamline.testng.SeamlineListener;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.testng.IHookCallBack;
import org.testng.IHookable;
import org.testng.IRetryAnalyzer;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Listeners;
import org.testng.annotations.Test;

/** The test classes that {@link LifeCycleTest} runs. Many fail on purpose. */
public final class LifeCycleSuites {
    private LifeCycleSuites() {}

    static void assertNothingInjected() {
        assertThat(Sums.echo(1), is(1));
        assertThat(refusal(() -> captured(ECHO)), startsWith("This test has no capture"));
    }

    public static class OneAfterAnother {
        @Test(priority = 1)
        public void passes() {
            assertNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
            assertThat(Sums.echo(1), is(9));
        }

        @Test(priority = 2)
        public void fails() {
            passes();
            throw new IllegalStateException("own");
        }

        @Test(priority = 3)
        public void leavesAScopeOpen() {
            open();
            passes();
        }

        @Test(priority = 4)
        public void skips() {
            passes();
            returnAt(UNUSED);
            throw new SkipException("skipped");
        }

        @Test(priority = 5, invocationCount = 3)
        public void repeats() {
            passes();
        }
    }

    public static class Inheriting extends OneAfterAnother {
        @BeforeMethod
        public void knowsItsClass() {
            assertThat(RunningTest.testClass(), is(equalTo(Inheriting.class)));
        }
    }

    public static class Surrounded {
        @BeforeMethod
        public void setUp() {
            assertNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
        }

        @Test(invocationCount = 2)
        public void test() {
            assertThat(Sums.echo(1), is(9));
        }

        @AfterMethod
        public void firstTearDown() {
            assertThat(captured(ECHO), wasHit(1));
            returnAt(UNUSED, 5);
        }

        @AfterMethod(dependsOnMethods = "firstTearDown")
        public void secondTearDown() {
            assertThat(List.of(Sums.echo(1), Sums.unused(1)), contains(9, 5));
        }

        @AfterMethod(onlyForGroups = "other", dependsOnMethods = "secondTearDown")
        public void tearDownForOthers() {
            throw new AssertionError("not for this test");
        }

        @AfterMethod(lastTimeOnly = true, dependsOnMethods = "secondTearDown")
        public void lastTearDown() {
            assertThat(Sums.echo(1), is(9));
        }

        @DataProvider
        Object[][] rows() {
            return new Object[][] {{Sums.echo(1)}};
        }

        @Test(dataProvider = "rows", priority = 1)
        public void providedOutsideAnyScope(int echoed) {
            assertThat(List.of(echoed, Sums.echo(1)), contains(1, 9));
        }
    }

    public static class Failing {
        @Test
        public void unreached() {
            returnAt(UNUSED);
        }

        @Test
        public void swallowed() {
            evalAt(GUARDED, frame -> assertThat(frame.get("value"), is(2)));
            Sums.swallowing(1);
        }

        @Test
        public void own() {
            returnAt(UNUSED);
            assignAt(ECHO, "value", 9);
            assertThat("own", Sums.echo(1), is(1));
        }
    }

    public static class Skipping {
        @Test
        public void skipsFromACallback() {
            evalAt(ECHO, frame -> {
                throw new SkipException("from a callback");
            });
            Sums.echo(1);
        }
    }

    @Listeners(SeamlineListener.class)
    public static class DeclaringTheListener extends Failing {}

    public static class Hooked extends Failing implements IHookable {
        @Override
        public void run(IHookCallBack callback, ITestResult result) {
            callback.runTestMethod(result);
        }
    }

    public static class Expecting {
        @Test(expectedExceptions = IOException.class)
        public void injected() {
            throwAt(ECHO, new IOException());
            Sums.echo(1);
        }

        @Test(expectedExceptions = SeamlineException.class)
        public void refusalByName() {
            assignAt(ECHO, "typo", 1);
        }

        @Test(expectedExceptions = RuntimeException.class)
        public void refusalByAccident() {
            assignAt(ECHO, "typo", 1);
        }

        @Test(expectedExceptions = AssertionError.class)
        public void unreached() {
            returnAt(UNUSED);
            throw new AssertionError("expected");
        }

        @Test(expectedExceptions = IllegalStateException.class)
        public void callback() {
            evalAt(ECHO, frame -> {
                throw new IllegalStateException();
            });
            Sums.echo(1);
        }
    }

    /** Counts for each row, since TestNG 7.5.1 gives all parallel rows one analyser. */
    public static class Once implements IRetryAnalyzer {
        private final Set<List<Object>> retried = ConcurrentHashMap.newKeySet();

        @Override
        public boolean retry(ITestResult result) {
            return retried.add(List.of(result.getParameters()));
        }
    }

    public static class Retrying {
        private int attempts;

        @Test(retryAnalyzer = Once.class)
        public void reachesOnTheSecondAttempt() {
            assertNothingInjected();
            captureAt(ECHO);
            if (++attempts == 2) {
                Sums.echo(1);
            }
        }
    }

    public static class BrokenSetUp {
        @BeforeMethod
        public void setUp() {
            assignAt(ECHO, "value", 9);
            throw new IllegalStateException("set-up");
        }

        @Test
        public void neverRuns() {
            throw new AssertionError("ran");
        }

        @AfterMethod
        public void tearDown() {
            throw new AssertionError("ran");
        }
    }

    public static class Untouched {
        @Test
        public void seesNothing() {
            assertNothingInjected();
        }
    }

    public static class BrokenTearDown {
        @Test
        public void test() {
            assertNothingInjected();
        }

        @AfterMethod
        public void tearDown() {
            returnAt(UNUSED);
        }
    }
}
