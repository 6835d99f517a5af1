package suite;

import static io.github.seamline.Seamline.*;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static suite.Subject.*;

import io.github.seamline.junit.SeamlineExtension;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

/** What only Jupiter has. */
public class Specific {
    @Expect(passed = 1, failures = "never reached")
    public static class TheExtensionIsDetected {
        @Test void reaches() { assignAt(ECHO, "value", 9); check(echo(1), 9); }
        @Test void doesNot() { returnAt(OTHER); }
    }

    @Expect(passed = 1, failures = "never reached")
    public static class AnInstanceFieldIsEnough extends TheExtensionIsDetected {
        @RegisterExtension final SeamlineExtension seamline = new SeamlineExtension();
    }

    @Expect(passed = 4)
    public static class TwoRegistrationsActAsOne extends ClassSetUps.EachTestGetsItsOwnCopy {
        @RegisterExtension static final SeamlineExtension AGAIN = new SeamlineExtension();
    }

    @Expect(passed = 5)
    public static class EachRowAndRepetitionHasAScope extends Base {
        @ParameterizedTest @ValueSource(ints = {1, 2}) void row(int row) { repeated(); }

        @RepeatedTest(3) void repeated() {
            checkNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
            check(echo(1), 9);
        }
    }

    @Expect(passed = 2, failures = "and none did")
    public static class OneRowMustReachAClassInjection extends Base {
        @BeforeAll static void inject() { returnAt(OTHER); }
        @ParameterizedTest @ValueSource(ints = {1, 2}) void row(int row) {}
    }

    @Expect(passed = 3)
    public static class NestedClassesInheritInjections extends Base {
        @BeforeAll static void inject() { assignAt(ECHO.onHit(1), "value", 9); }
        @Test void seesNoInnerOne() { check(other(1), 1); }

        @Nested
        @TestInstance(TestInstance.Lifecycle.PER_CLASS)
        class NotReaching {
            @BeforeAll void inject() { returnAt(OTHER, 5); }
            @Test void test() { check(other(1), 5); }
        }

        @Nested
        class Reaching {
            @Test void test() { check(echo(1) + echo(1) + other(1), 11); }
        }
    }

    @Expect(passed = 1, failures = "<OTHER>.*and none did")
    public static class OneNestedTestMustReachIt extends Base {
        @BeforeAll static void inject() { returnAt(OTHER); }

        @Nested
        class Inner {
            @Test void test() {}
        }
    }

    @Expect(passed = 1, only = "test")
    public static class AFilteredNestedTestMayHaveBeenTheOne extends OneNestedTestMustReachIt {
        @Test void test() {}
    }

    @Expect(passed = 2, failures = "returnAt.*never reached")
    public static class EachDynamicTestHasAScope extends Base {
        @TestFactory Stream<DynamicTest> tests() {
            return Stream.of(1, 2, 3).map(row -> dynamicTest("row", () -> {
                checkNothingInjected();
                assignAt(ECHO, "value", row);
                captureAt(ECHO);
                check(echo(0), row);
                if (row == 2) returnAt(OTHER);
            }));
        }
    }

    @Expect(passed = 2, failures = "returnAt.*never reached", parallel = true)
    public static class SoHasEachParallelOne extends EachDynamicTestHasAScope {}

    @Expect(passed = 2)
    public static class ADynamicTestSharesTheFactorysInjectionsAndCopiesTheClasses extends Base {
        @BeforeAll static void inject() { assignAt(ECHO.onHit(1), "value", 9); }
        @BeforeEach void setUp() { returnAt(OTHER, 5); }

        @TestFactory Stream<DynamicTest> tests() {
            return Stream.of(1, 2).map(row -> dynamicTest("row", () -> check(echo(1) + echo(1) + other(1), 15)));
        }

        @AfterEach void tearDown() { check(echo(1) + other(1), 14); }
    }

    @Expect(passed = 1, failures = "never reached")
    public static class OneDynamicTestMustReachTheFactorysInjection extends Base {
        @TestFactory DynamicTest tests() { returnAt(OTHER); return dynamicTest("idle", () -> {}); }
    }

    public static class Swallowing implements TestExecutionExceptionHandler {
        @Override public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {}
    }

    public abstract static class Throwing {
        @Test void own() { throwAt(ECHO, new IllegalStateException()); echo(1); }
        @Test void unreached() { returnAt(OTHER); throw new IllegalStateException(); }
        @Test void callback() { breakEcho(); echo(1); }
    }

    @Expect(passed = 1, failures = {"never reached", "The evalAt callback"})
    @ExtendWith({Swallowing.class, SeamlineExtension.class})
    public static class AHandlerOutsideCannotSwallowAFailure extends Throwing {}

    @Expect(passed = 1, failures = {"never reached", "The evalAt callback"})
    @ExtendWith({SeamlineExtension.class, Swallowing.class})
    public static class NorCanOneInside extends Throwing {}

    @Expect(passed = 0, failures = "The evalAt callback")
    public static class NorCanAssertThrows extends Base {
        @Test void test() { breakEcho(); Assertions.assertThrows(IllegalStateException.class, () -> echo(1)); }
    }

    @Expect(passed = 2, failures = "TimeoutException", since = "5.9")
    @TestMethodOrder(MethodOrderer.MethodName.class)
    public static class ATimedBodyIsFollowedUntilItsTestIsOver extends Base {
        private static final Threads.Straggler STRAGGLER = new Threads.Straggler();

        @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        @Test void a() { returnAt(OTHER, 5); check(other(1), 5); }

        @Timeout(value = 500, unit = TimeUnit.MILLISECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        @Test void b() { STRAGGLER.overrun(); }

        @Test void c() throws Exception { STRAGGLER.checkItIsKeptAway(); }
    }

    @Expect(passed = 1, failures = "timed out after")
    @TestMethodOrder(MethodOrderer.MethodName.class)
    public static class SoIsAPreemptiveAssertion extends Base {
        private static final Threads.Straggler STRAGGLER = new Threads.Straggler();

        @Test void a() { Assertions.assertTimeoutPreemptively(Duration.ofMillis(500), STRAGGLER::overrun); }
        @Test void b() throws Exception { STRAGGLER.checkItIsKeptAway(); }
    }

    @Expect(passed = 1, failures = "never reached")
    @SpringJUnitConfig(Subject.class)
    public static class UnderSpring extends Base {
        @BeforeAll static void inject() { assignAt(ECHO, "value", 9); }
        @Test void reaches(@Autowired Subject bean) { check(echo(1), 9); }
        @Test void doesNot() { returnAt(OTHER); }
    }
}
