package suite;

import static io.github.seamline.Seamline.*;
import static suite.Subject.*;

import io.github.seamline.Capture;
import java.util.Arrays;
import org.junit.*;

/** Injections that are made once for a class. */
public class ClassSetUps {
    @Expect(passed = 4)
    public static class EachTestGetsItsOwnCopy extends Base {
        private static Capture capture;

        @BeforeClass public static void inject() {
            capture = captureAt(ECHO, "value");
            assignAt(ECHO.onHit(2), "value", 9);
            returnAt(OTHER, 5);
        }

        @Test public void startsAfresh() {
            check(Arrays.asList(echo(1), echo(2)), Arrays.asList(1, 9));
            check(capture.all("value"), Arrays.asList(1, 9));
        }

        @Test public void startsAfreshToo() { startsAfresh(); }

        @Test public void clearsForItselfAlone() {
            clearAt(ECHO);
            check(Arrays.asList(echo(1), echo(2)), Arrays.asList(1, 2));
        }

        @Test public void reachesTheOther() { check(other(1), 5); }

        @AfterClass public static void mayClearButNotInject() {
            clearAt();
            check(other(1), 1);
            check(refusal(() -> returnAt(ECHO)).startsWith("returnAt was called outside any scope"), true);
        }
    }

    @Expect(passed = 4, parallel = true)
    public static class SoDoesEachParallelTest extends EachTestGetsItsOwnCopy {}

    @Expect(failures = "<OTHER>.*never reached.*One test of the class must reach it, and none did")
    public static class OneTestMustReachIt extends Base {
        @BeforeClass public static void inject() { returnAt(OTHER); }
        @Test public void first() {}
        @Test public void second() {}
        @Ignore @Test public void disabled() {}
        @After public void tearDown() { clearAt(); }
    }

    @Expect(parallel = true, failures = "and none did")
    public static class OneParallelTestMustReachIt extends OneTestMustReachIt {}

    @Expect(passed = 1, only = "first")
    public static class AFilteredTestMayHaveBeenTheOne extends OneTestMustReachIt {
        @Override @Test public void first() {}
    }

    @Expect(passed = 2, failures = "own")
    public static class AFailedTestMayHaveBeenTheOne extends OneTestMustReachIt {
        @Test public void fails() { throw new IllegalStateException("own"); }
    }

    @Expect(passed = 2)
    public static class ASkippedTestMayHaveBeenTheOne extends OneTestMustReachIt {
        @Test public void skips() { skip(); }
    }

    @Expect(passed = 1)
    public static class TheSetUpItselfMayReachIt extends Base {
        @BeforeClass public static void inject() { assignAt(ECHO, "value", 9); check(echo(1), 9); }
        @Test public void test() {}
    }

    @Expect(failures = "left a scope from open\\(\\) unclosed")
    public static class AScopeFromOpenCannotSpanTests extends Base {
        @BeforeClass public static void inject() { open(); assignAt(ECHO, "value", 9); }
        @Test public void test() { checkNothingInjected(); }
    }

    @Expect(passed = 0, failures = "The evalAt callback")
    public static class ACallbackCannotSkipItsClass extends Base {
        @BeforeClass public static void inject() { evalAt(ECHO, frame -> skip()); echo(1); }
        @Test public void test() {}
    }

    @Expect(passed = 0)
    public static class ASkippedClassReportsNothingUnreached extends Base {
        @BeforeClass public static void inject() { returnAt(OTHER); skip(); }
        @Test public void test() {}
    }
}
