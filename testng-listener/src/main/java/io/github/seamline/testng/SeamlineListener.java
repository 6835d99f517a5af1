package io.github.seamline.testng;

import io.github.seamline.internal.testng.LifeCycleListener;
import org.testng.IClassListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.IMethodInstance;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestResult;

/**
 * Opens a scope for each TestNG invocation, fails the test if an injection went wrong or was never reached, and clears
 * the scope after the test's {@code @AfterMethod}s.
 *
 * <p>TestNG finds Seamline on the class path, so there is nothing to declare. Declaring this listener as well does no
 * harm, on TestNG 6.9.10 and later.
 */
public final class SeamlineListener implements ITestListener, IInvokedMethodListener, IClassListener {
    private final LifeCycleListener listener = new LifeCycleListener(this);

    /** Called by TestNG. */
    public SeamlineListener() {}

    @Override
    public void onStart(ITestContext context) {
        listener.onStart(context);
    }

    @Override
    public void beforeInvocation(IInvokedMethod method, ITestResult result) {
        listener.beforeInvocation(method, result);
    }

    @Override
    public void afterInvocation(IInvokedMethod method, ITestResult result) {
        listener.afterInvocation(method, result);
    }

    @Override
    public void onTestStart(ITestResult result) {
        listener.onTestStart(result);
    }

    @Override
    public void onTestSuccess(ITestResult result) {
        listener.onTestSuccess(result);
    }

    @Override
    public void onTestFailure(ITestResult result) {
        listener.onTestFailure(result);
    }

    @Override
    public void onTestSkipped(ITestResult result) {
        listener.onTestSkipped(result);
    }

    @Override
    public void onTestFailedButWithinSuccessPercentage(ITestResult result) {
        listener.onTestFailedButWithinSuccessPercentage(result);
    }

    @Override
    public void onFinish(ITestContext context) {
        listener.onFinish(context);
    }

    /** Does nothing: a run listens for its classes itself, where TestNG reports them. */
    @Override
    public void onBeforeClass(ITestClass testClass) {}

    /** Does nothing. */
    @Override
    public void onAfterClass(ITestClass testClass) {}

    /** Does nothing. TestNG 6.9.10 calls this form of the event. */
    public void onBeforeClass(ITestClass testClass, IMethodInstance method) {}

    /** Does nothing. TestNG 6.9.10 calls this form of the event. */
    public void onAfterClass(ITestClass testClass, IMethodInstance method) {}
}
