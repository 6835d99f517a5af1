package suite;

import static io.github.seamline.Seamline.*;
import static suite.Subject.*;

import io.github.seamline.SeamlineException;
import io.github.seamline.testng.SeamlineListener;
import java.io.IOException;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.*;
import org.testng.annotations.*;

/** What only TestNG has. */
public class Specific {
    @Expect(passed = 6)
    public static class EachFactoryInstanceGetsItsOwnInjection {
        private final int own;

        @Factory(dataProvider = "values") public EachFactoryInstanceGetsItsOwnInjection(int own) { this.own = own; }
        @DataProvider public static Object[][] values() { return new Object[][] {{10}, {20}, {30}}; }
        @BeforeClass public void inject() { assignAt(ECHO, "value", own); }
        @BeforeMethod public void setUp() { first(); }
        @Test public void first() { check(echo(1), own); }
        @Test public void second() { first(); }
        @AfterMethod public void tearDown() { first(); }
    }

    @Expect(passed = 5)
    public static class EachRowAndRepetitionHasAScope {
        @DataProvider public Object[][] rows() { return new Object[][] {{echo(2)}, {3}}; }
        @Test(dataProvider = "rows") public void row(int row) { repeated(); }

        @Test(invocationCount = 3) public void repeated() {
            checkNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
            check(echo(1), 9);
        }
    }

    @Expect(passed = 0, failures = "never reached")
    public static class EachRepetitionUnderOneTimeOutMustReachItsOwn {
        private int repetition;

        @Test(invocationCount = 2, invocationTimeOut = 120_000) public void test() {
            assignAt(ECHO, "value", 9);
            if (++repetition == 2) echo(1);
        }
    }

    @Expect(passed = 1)
    public static class ARepetitionUnderOneTimeOutSeesOnlyItsOwnAndTheSetUps {
        @BeforeMethod public void setUp() { returnAt(OTHER, 5); }

        @Test(invocationCount = 3, invocationTimeOut = 120_000) public void test() {
            checkNothingInjected();
            assignAt(ECHO, "value", 9);
            captureAt(ECHO);
            check(echo(1) + other(1), 14);
        }

        @AfterMethod public void tearDown() { check(echo(1), 9); }
    }

    @Expect(passed = 2, failures = {"no variable 'typo'", "never reached", "The evalAt callback"})
    public static class ExpectedExceptionsCannotSwallowAFailure {
        @Test(expectedExceptions = IOException.class) public void injected() { throwAt(ECHO, new IOException()); echo(1); }
        @Test(expectedExceptions = SeamlineException.class) public void byName() { assignAt(ECHO, "typo", 1); }
        @Test(expectedExceptions = RuntimeException.class) public void byAccident() { assignAt(ECHO, "typo", 1); }
        @Test(expectedExceptions = AssertionError.class) public void unreached() { returnAt(OTHER); throw new AssertionError(); }
        @Test(expectedExceptions = IllegalStateException.class) public void callback() { breakEcho(); echo(1); }
    }

    /** Some versions of TestNG share an analyser between rows, so this one keeps count for each. */
    public static class OncePerRow implements IRetryAnalyzer {
        private final Set<Object> retried = ConcurrentHashMap.newKeySet();

        @Override public boolean retry(ITestResult result) { return retried.add(Arrays.asList(result.getParameters())); }
    }

    @Expect(passed = 1, since = "6.14")
    public static class ARetryStartsAfresh {
        private int attempts;

        @Test(retryAnalyzer = OncePerRow.class) public void test() {
            checkNothingInjected();
            captureAt(ECHO);
            if (++attempts == 2) echo(1);
        }
    }

    @Expect(passed = 8, skipped = 8, since = "6.14")
    public static class ParallelRowsAreRetriedEachInItsOwnScope {
        private final Set<Integer> tried = ConcurrentHashMap.newKeySet();

        @DataProvider(parallel = true) public Object[][] rows() { return new Object[][] {{1}, {2}, {3}, {4}, {5}, {6}, {7}, {8}}; }

        @Test(dataProvider = "rows", retryAnalyzer = OncePerRow.class) public void test(int row) {
            check(echo(0), 0);
            assignAt(ECHO, "value", row);
            if (!tried.add(row)) check(echo(0), row);
        }
    }

    @Expect(failures = "and none did")
    public static class ARetryDoesNotHideAnUnreachedClassInjection {
        @BeforeClass public void inject() { returnAt(OTHER); }
        @Test(retryAnalyzer = OncePerRow.class) public void test() {}
    }

    @Expect(passed = 2, failures = "and none did")
    public static class AClassOfParallelRowsMustReachItsInjection {
        @BeforeClass public void inject() { returnAt(OTHER); }
        @DataProvider(parallel = true) public Object[][] rows() { return new Object[][] {{1}, {2}}; }
        @Test(dataProvider = "rows") public void test(int row) {}
    }

    @Expect(passed = 2)
    public static class OnlyTheLastRowNeedReachIt {
        @BeforeClass public void inject() { returnAt(OTHER); }
        @DataProvider public Iterator<Object[]> rows() { return Arrays.asList(new Object[] {1}, new Object[] {2}).iterator(); }
        @Test(dataProvider = "rows") public void test(int row) { if (row == 2) other(1); }
    }

    /** Filters as Gradle's --tests does. */
    public static class KeepFirst implements IMethodInterceptor {
        @Override public List<IMethodInstance> intercept(List<IMethodInstance> methods, ITestContext context) {
            List<IMethodInstance> kept = new ArrayList<>(methods);
            kept.removeIf(method -> !method.getMethod().getMethodName().equals("first"));
            return kept;
        }
    }

    @Expect(passed = 1)
    @Listeners(KeepFirst.class)
    public static class AnInterceptedTestMayHaveBeenTheOne {
        @BeforeClass public void inject() { returnAt(OTHER); }
        @Test public void first() {}
        @Test public void second() { other(1); }
    }

    @Expect(passed = 2, failures = "ThreadTimeoutException")
    public static class ATimedBodyIsFollowedUntilItsTestIsOver {
        private final Threads.Straggler straggler = new Threads.Straggler();

        @Test(priority = 1, timeOut = 120_000) public void inTime() { returnAt(OTHER, 5); check(other(1), 5); }
        @Test(priority = 2, timeOut = 100) public void overruns() { straggler.overrun(); }
        @Test(priority = 3) public void next() throws Exception { straggler.checkItIsKeptAway(); }
    }

    @Expect(passed = 0, failures = "never reached(?!.*never reached)", since = "6.10")
    @Listeners(SeamlineListener.class)
    public static class DeclaringTheListenerChangesNothing extends Tests.AnUnreachedInjectionFails {}

    @Expect(passed = 1, failures = "never reached")
    @ContextConfiguration(classes = Subject.class)
    public static class UnderSpring extends AbstractTestNGSpringContextTests {
        @BeforeClass public void inject() { assignAt(ECHO, "value", 9); }
        @Test public void reaches() { check(applicationContext.getBean(Subject.class).echo(1), 9); }
        @Test public void doesNot() { returnAt(OTHER); }
    }
}
