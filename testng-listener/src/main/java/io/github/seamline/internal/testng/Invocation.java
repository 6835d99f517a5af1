package io.github.seamline.internal.testng;

import io.github.seamline.internal.scope.TestScope;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.annotations.AfterMethod;

/** How far one thread has come through a test and its before and after methods. */
final class Invocation {
    final TestScope scope;

    private boolean pastSetUp;
    private boolean passed;
    private @Nullable ITestResult running;
    private @Nullable ITestResult failed;

    /** TestNG has no event for the end of an invocation, so the method that ends it is worked out beforehand. */
    private @Nullable ITestNGMethod lastTearDown;

    Invocation(TestScope scope) {
        this.scope = scope;
    }

    /** Returns whether a method that is about to run belongs to this invocation. */
    boolean includes(ITestNGMethod method) {
        return scope.purpose() == TestScope.Purpose.INVOCATION
                && (method.isAfterMethodConfiguration()
                        || (!pastSetUp && (method.isTest() || method.isBeforeMethodConfiguration())));
    }

    void enter(ITestResult result) {
        running = result;
        pastSetUp |= !result.getMethod().isBeforeMethodConfiguration();
    }

    /** Returns false unless this is the end of the method that was entered last. */
    boolean leave(ITestResult result) {
        boolean entered = running == result;
        running = null;
        return entered;
    }

    void noteFailure(ITestResult test) {
        failed = test;
    }

    /** After a {@code SkipException}, TestNG overwrites a failure that a listener has set. This sets it again. */
    void upholdFailure(ITestResult test) {
        if (test == failed && test.getStatus() == ITestResult.SKIP && !test.wasRetried()) {
            test.setStatus(ITestResult.FAILURE);
        }
    }

    /** Notes the test's result, and returns whether any {@code @AfterMethod} is to follow. */
    boolean awaitTearDown(ITestResult test) {
        pastSetUp = true;
        passed = test.isSuccess();
        boolean ofThisInstance = false;
        for (ITestNGMethod tearDown : test.getMethod().getTestClass().getAfterTestMethods()) {
            // Older versions of TestNG list the methods for just one of a factory's instances.
            boolean own = tearDown.getInstance() == test.getInstance();
            if ((own || !ofThisInstance) && follows(tearDown, test.getMethod())) {
                lastTearDown = tearDown;
                ofThisInstance = own;
            }
        }
        return lastTearDown != null;
    }

    boolean endsWith(ITestNGMethod tearDown) {
        return lastTearDown == null || lastTearDown.getConstructorOrMethod().equals(tearDown.getConstructorOrMethod());
    }

    boolean passed() {
        return passed;
    }

    private static boolean follows(ITestNGMethod tearDown, ITestNGMethod test) {
        AfterMethod declared = tearDown.getConstructorOrMethod().getMethod().getAnnotation(AfterMethod.class);
        if (declared == null) {
            return true;
        }
        String[] groups = declared.onlyForGroups();
        return declared.enabled()
                && (groups.length == 0 || !Collections.disjoint(Arrays.asList(groups), Arrays.asList(test.getGroups())))
                && !(declared.lastTimeOnly() && Rows.mayRemain(test));
    }
}
