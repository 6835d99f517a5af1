package suite;

import static io.github.seamline.Seamline.*;
import static suite.Subject.*;

import io.github.seamline.SeamlineException;
import io.github.seamline.junit.SeamlineRule;
import java.io.IOException;
import org.junit.*;
import org.junit.experimental.runners.Enclosed;
import org.junit.rules.*;
import org.junit.runner.RunWith;
import org.junit.runners.MethodSorters;
import org.junit.runners.Parameterized;
import org.junit.runners.model.Statement;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.annotation.Repeat;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.junit4.SpringRunner;

/** What only JUnit 4 has. */
public class Specific {
    @Expect(passed = 1, failures = "never reached")
    public static class APlainRuleIsEnough {
        @Rule public final SeamlineRule seamline = new SeamlineRule();

        @Test public void reaches() { assignAt(ECHO, "value", 9); check(echo(1), 9); }
        @Test public void doesNot() { returnAt(OTHER); }
    }

    @Expect(passed = 0, failures = "only a @ClassRule.*Annotate it with @Rule too")
    public static class AClassRuleAloneIsRefused {
        @ClassRule public static final SeamlineRule SEAMLINE = new SeamlineRule();

        @BeforeClass public static void inject() { returnAt(OTHER); }
        @Test public void test() {}
    }

    @Expect(passed = 4)
    public static class TwoRulesActAsOne extends ClassSetUps.EachTestGetsItsOwnCopy {
        @ClassRule public static final SeamlineRule FOR_CLASS = new SeamlineRule();
        @Rule public final SeamlineRule forTest = new SeamlineRule();
    }

    @Expect(passed = 2)
    @RunWith(Parameterized.class)
    public static class EachParameterHasAScope extends Base {
        @Parameterized.Parameter public int row;

        @Parameterized.Parameters(name = "row ({0})") public static Object[] rows() { return new Object[] {1, 2}; }
        @BeforeClass public static void inject() { returnAt(OTHER, 5); }

        @Test public void test() {
            checkNothingInjected();
            assignAt(ECHO, "value", row);
            check(echo(0), row);
            if (row == 2) check(other(1), 5);
        }
    }

    @Expect(passed = 2, failures = "and none did")
    @RunWith(Parameterized.class)
    public static class OneParameterMustReachAClassInjection extends EachParameterHasAScope {
        @Override @Test public void test() {}
    }

    @Expect(passed = 2)
    @RunWith(Enclosed.class)
    public static class ASuitesInjectionsApplyToItsClasses extends Base {
        @BeforeClass public static void inject() { assignAt(ECHO, "value", 9); }

        public static class Reaching extends Base {
            @Test public void test() { check(echo(1), 9); }
        }

        public static class NotReaching extends Base {
            @BeforeClass public static void inject() { returnAt(OTHER, 5); }
            @Test public void test() { check(other(1), 5); }
        }
    }

    @Expect(passed = 2, failures = {"no variable 'typo'", "never reached", "The evalAt callback"})
    public static class ExpectedCannotSwallowAFailure extends Base {
        @Test(expected = IOException.class) public void injected() { throwAt(ECHO, new IOException()); echo(1); }
        @Test(expected = SeamlineException.class) public void byName() { assignAt(ECHO, "typo", 1); }
        @Test(expected = RuntimeException.class) public void byAccident() { assignAt(ECHO, "typo", 1); }
        @Test(expected = AssertionError.class) public void unreached() { returnAt(OTHER); throw new AssertionError(); }
        @Test(expected = IllegalStateException.class) public void callback() { breakEcho(); echo(1); }
    }

    /** JUnit applies rules in the order of their fields' names. */
    public abstract static class Expecting {
        abstract ExpectedException thrown();

        @Test public void injected() { thrown().expect(IOException.class); throwAt(ECHO, new IOException()); echo(1); }
        @Test public void byName() { thrown().expect(SeamlineException.class); assignAt(ECHO, "typo", 1); }
        @Test public void byAccident() { thrown().expect(RuntimeException.class); assignAt(ECHO, "typo", 1); }
        @Test public void unreached() { thrown().expect(IOException.class); returnAt(OTHER); throwAt(ECHO, new IOException()); echo(1); }
        @Test public void missing() { thrown().expect(IOException.class); }
    }

    @Expect(passed = 2, failures = {"no variable 'typo'", "^java.lang.AssertionError: returnAt.*never reached", "Expected test to throw"})
    public static class NorCanExpectedExceptionInside extends Expecting {
        @Rule public final ExpectedException a = ExpectedException.none();
        @Rule public final SeamlineRule b = new SeamlineRule();

        @Override ExpectedException thrown() { return a; }
    }

    @Expect(passed = 2, failures = {"no variable 'typo'", "^java.lang.AssertionError: returnAt.*never reached", "Expected test to throw"})
    public static class NorCanExpectedExceptionOutside extends Expecting {
        @Rule public final SeamlineRule a = new SeamlineRule();
        @Rule public final ExpectedException b = ExpectedException.none();

        @Override ExpectedException thrown() { return b; }
    }

    @Expect(passed = 0, failures = {"own.*never reached", "tear-down"})
    public static class AFailedTearDownLosesNothing extends Base {
        @Test public void test() { returnAt(OTHER); throw new IllegalStateException("own"); }
        @After public void tearDown() { throw new IllegalStateException("tear-down"); }
    }

    @Expect(passed = 2, failures = "TestTimedOutException")
    @FixMethodOrder(MethodSorters.NAME_ASCENDING)
    public static class ATimedBodyIsFollowedUntilItsTestIsOver extends Base {
        private static final Threads.Straggler STRAGGLER = new Threads.Straggler();

        @Test(timeout = 120_000) public void a() { returnAt(OTHER, 5); check(other(1), 5); }
        @Test(timeout = 100) public void b() { STRAGGLER.overrun(); }
        @Test public void c() throws Exception { STRAGGLER.checkItIsKeptAway(); }
    }

    @Expect(passed = 1, failures = "TestTimedOutException")
    @FixMethodOrder(MethodSorters.NAME_ASCENDING)
    public static class SoIsOneUnderATimeoutRuleOutside {
        private static final Threads.Straggler STRAGGLER = new Threads.Straggler();

        @Rule public final TestRule rules = RuleChain.outerRule(
                (base, test) -> Timeout.millis(test.getMethodName().equals("a") ? 500 : 120_000).apply(base, test))
                .around(new SeamlineRule());

        @Test public void a() { STRAGGLER.overrun(); }
        @Test public void b() throws Exception { STRAGGLER.checkItIsKeptAway(); }
    }

    @Expect(passed = 1)
    public static class ARetryStartsAfresh {
        private int attempts;

        @Rule public final TestRule rules = RuleChain.outerRule((base, test) -> new Statement() {
            @Override public void evaluate() throws Throwable {
                try {
                    base.evaluate();
                } catch (AssertionError first) {
                    base.evaluate();
                }
                check(attempts, 2);
            }
        }).around(new SeamlineRule());

        @Test public void test() {
            checkNothingInjected();
            captureAt(ECHO);
            if (++attempts == 2) echo(1);
        }
    }

    @Expect(passed = 1, failures = "never reached")
    @RunWith(SpringRunner.class)
    @ContextConfiguration(classes = Subject.class)
    public static class UnderSpring extends Base {
        @Autowired private Subject bean;

        @BeforeClass public static void inject() { assignAt(ECHO.onHit(1), "value", 9); }
        @Test @Repeat(2) public void reaches() { check(bean != null, true); check(echo(1), 9); }
        @Test public void doesNot() { returnAt(OTHER); }
        @After public void tearDown() { clearAt(); }
    }
}
