package io.github.seamline.internal.testng;

import static io.github.seamline.internal.testng.TestNgResults.javaMethodOf;

import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.MethodResult;
import io.github.seamline.internal.lifecycle.ScopeOpener;
import io.github.seamline.internal.lifecycle.TestInvocation;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.annotations.AfterMethod;

/** A test with its {@code @BeforeMethod}s and {@code @AfterMethod}s, and how far a thread has come through them. */
final class InvocationMethods implements ScopedMethods {
    private final @Nullable InstanceSetUp setUp;
    private final TestInvocation invocation;

    private boolean pastSetUp;
    private boolean over;

    /** The test's result, if it failed. */
    private @Nullable ITestResult failed;

    private boolean failedAfterSkip;

    /** TestNG has no event for the end of an invocation, so the method that ends it is worked out beforehand. */
    private @Nullable ITestNGMethod lastTearDown;

    InvocationMethods(ScopeOpener opener, @Nullable InstanceSetUp setUp) {
        this.setUp = setUp;
        this.invocation = new TestInvocation(opener, setUp == null ? new ClassSetUp(null) : setUp.injections);
    }

    @Override
    public boolean includes(ITestNGMethod method) {
        return method.isAfterMethodConfiguration()
                || (!pastSetUp && (method.isTest() || method.isBeforeMethodConfiguration()));
    }

    @Override
    public void enter(ITestResult result) {
        ITestNGMethod method = result.getMethod();
        pastSetUp |= !method.isBeforeMethodConfiguration();
        // With invocationTimeOut, TestNG runs all repetitions between two events. Parallel rows share their count.
        if (method.isTest() && method.getInvocationTimeOut() > 0 && TestNgVersions.hasSerialRows(result)) {
            invocation.expectRepetitions(method::getCurrentInvocationCount);
        }
    }

    @Override
    public void leave(ITestResult result) {
        ITestNGMethod method = result.getMethod();
        MethodResult own = TestNgResults.read(result);
        Throwable failure;
        if (method.isTest()) {
            failure = setUp == null ? invocation.judgeTest(own, false) : setUp.judge(invocation, result);
            failed = failure == null ? null : result;
            failedAfterSkip = own.isSkipped();
        } else if (method.isBeforeMethodConfiguration()) {
            failure = own.isPassed() ? null : invocation.judgeSetUp(own);
        } else {
            over = lastTearDown == null || javaMethodOf(lastTearDown).equals(javaMethodOf(method));
            failure = invocation.judgeTearDown(own, over);
        }
        TestNgResults.fail(result, failure);
    }

    /** Called when the test's result is reported, before its {@code @AfterMethod}s. Returns whether it is retried. */
    boolean report(ITestResult test, ITestListener listener) {
        boolean overruled = test == failed && test.getStatus() == ITestResult.SKIP;
        boolean retried = TestNgVersions.wasRetried(test) || (overruled && !failedAfterSkip);
        if (overruled && !retried) {
            // After a SkipException, TestNG overwrites the failure that a listener has set.
            TestNgResults.failSkipped(test, listener);
        }
        pastSetUp = true;
        findLastTearDown(test);
        over = lastTearDown == null;
        return retried;
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public void end() {
        invocation.end();
    }

    private void findLastTearDown(ITestResult test) {
        boolean ofThisInstance = false;
        for (ITestNGMethod tearDown : test.getMethod().getTestClass().getAfterTestMethods()) {
            // Older versions of TestNG list the methods for just one of a factory's instances.
            boolean own = tearDown.getInstance() == test.getInstance();
            if ((own || !ofThisInstance) && follows(tearDown, test.getMethod())) {
                lastTearDown = tearDown;
                ofThisInstance = own;
            }
        }
    }

    private static boolean follows(ITestNGMethod tearDown, ITestNGMethod test) {
        AfterMethod declared = javaMethodOf(tearDown).getAnnotation(AfterMethod.class);
        if (declared == null) {
            return true;
        }
        String[] groups = TestNgVersions.onlyForGroups(declared);
        return declared.enabled()
                && (groups.length == 0 || !Collections.disjoint(Arrays.asList(groups), Arrays.asList(test.getGroups())))
                && !(declared.lastTimeOnly() && TestNgVersions.mayRunAgain(test));
    }
}
