package suite;

import static io.github.seamline.Seamline.*;
import static suite.Subject.*;

import io.github.seamline.Scope;
import io.github.seamline.internal.scope.RunningTest;
import org.junit.*;

/** The scope of one test. Like all shared behaviours it is written for JUnit 4, and translated for the other runners. */
public class Tests {
    @Expect(passed = 2, skipped = 1, failures = "^java.lang.IllegalStateException: own")
    public static class NoTestSeesWhatAnotherInjected extends Base {
        @Test public void passes() {
            checkNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
            check(echo(1), 9);
        }

        @Test public void fails() {
            passes();
            throw new IllegalStateException("own");
        }

        @Test public void leavesAScopeOpen() {
            open();
            passes();
        }

        @Test public void skips() {
            passes();
            returnAt(OTHER);
            skip();
        }
    }

    @Expect(passed = 1)
    public static class ATestWithoutSeamlineIsUntouched extends Base {
        @BeforeClass public static void setUpClass() {}
        @Before public void setUp() {}
        @Test public void test() { check(echo(1), 1); }
        @After public void tearDown() {}
        @AfterClass public static void tearDownClass() {}
    }

    @Expect(passed = 2)
    public static class AScopeLastsFromSetUpThroughTearDown extends Base {
        @Before public void setUp() {
            checkNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
        }

        @Test public void first() { check(echo(1), 9); }
        @Test public void second() { check(echo(1), 9); }

        @After public void tearDown() {
            check(captured(ECHO).hits(), 1);
            returnAt(OTHER, 5);
            check(echo(1) + other(1), 14);
        }
    }

    @Expect(passed = 2)
    public static class TheScopeKnowsTheSubclassThatRuns extends AScopeLastsFromSetUpThroughTearDown {
        @After public void knows() { check(RunningTest.testClass(), TheScopeKnowsTheSubclassThatRuns.class); }
    }

    @Expect(passed = 0, failures = "^java.lang.AssertionError: returnAt.*<OTHER>.*never reached")
    public static class AnUnreachedInjectionFails extends Base {
        @Test public void test() { returnAt(OTHER); }
    }

    @Expect(passed = 0, failures = "never reached")
    public static class ClearingInTearDownExcusesNothing extends AnUnreachedInjectionFails {
        @After public void tearDown() { clearAt(); }
    }

    @Expect(passed = 0, failures = "never reached")
    public static class ReachingInTearDownIsTooLate extends AnUnreachedInjectionFails {
        @After public void tearDown() { other(1); }
    }

    @Expect(failures = "never reached")
    public static class WhatTearDownInjectsMustBeReached extends Base {
        @Test public void test() {}
        @After public void tearDown() { returnAt(OTHER); }
    }

    @Expect(passed = 0, failures = "^java.lang.AssertionError: The evalAt callback.*in callback")
    public static class ACallbacksFailureIsNamed extends Base {
        @Test public void test() { breakEcho(); echo(1); }
    }

    @Expect(passed = 0, failures = "^java.lang.AssertionError: The evalAt callback.*in callback")
    public static class TheCodeCannotSwallowACallbacksFailure extends Base {
        @Test public void test() { breakEcho(); echoSwallowing(); }
    }

    @Expect(passed = 0, failures = "^java.lang.AssertionError: expected 1 but got 9.*never reached.*Seamline timeline(?!.*Seamline timeline)")
    public static class TheTestsOwnFailureComesFirst extends Base {
        @Test public void test() {
            returnAt(OTHER);
            assignAt(ECHO, "value", 9);
            check(echo(1), 1);
        }

        @After public void tearDown() {}
    }

    @Expect(passed = 0, failures = "The evalAt callback")
    public static class ACallbackCannotSkipItsTest extends Base {
        @Test public void test() { evalAt(ECHO, frame -> skip()); echo(1); }
    }

    @Expect(passed = 0, failures = "The evalAt callback")
    public static class ASkipCannotHideACallbacksFailure extends Base {
        @Test public void test() { breakEcho(); echoSwallowing(); skip(); }
    }

    @Expect(passed = 0, failures = "The evalAt callback")
    public static class ACallbackCannotSkipItsSetUp extends Base {
        @Before public void setUp() { evalAt(ECHO, frame -> skip()); echo(1); }
        @Test public void test() {}
    }

    @Expect(passed = 0, failures = "The evalAt callback")
    public static class ASkipInSetUpCannotHideACallbacksFailure extends Base {
        @Before public void setUp() { breakEcho(); echoSwallowing(); skip(); }
        @Test public void test() {}
    }

    @Expect(failures = "The evalAt callback")
    public static class ACallbackCannotSkipItsTearDown extends Base {
        @Test public void test() {}
        @After public void tearDown() { evalAt(ECHO, frame -> skip()); echo(1); }
    }

    @Expect(passed = 0, skipped = 1)
    public static class ASkippedSetUpReportsNothingUnreached extends Base {
        @Before public void setUp() { returnAt(OTHER); skip(); }
        @Test public void test() {}
    }

    @Expect(passed = 0, failures = "^java.lang.IllegalStateException: own(?!.*never reached)")
    public static class AFailedSetUpReportsNothingUnreached extends Base {
        @Before public void setUp() { returnAt(OTHER); throw new IllegalStateException("own"); }
        @Test public void test() {}
    }

    @Expect(passed = 1)
    public static class AScopeOpenedByHandStillWorks extends Base {
        private Scope scope;

        @Before public void setUp() { scope = open(); }
        @Test public void test() { assignAt(ECHO, "value", 9); check(echo(1), 9); }
        @After public void tearDown() { scope.close(); }
    }

    @Expect(passed = 1)
    public static class AConstructorHasNoScope extends Base {
        private final String refusal = refusal(() -> returnAt(ECHO));

        @Test public void test() { check(refusal.startsWith("returnAt was called outside any scope"), true); }
    }
}
