package io.github.seamline.internal.testng;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestResult;

/**
 * The listener that TestNG finds on the class path. It implements only what every version from 6.9 has, and implements
 * all of it, since the interfaces of TestNG 6 have no default methods.
 */
public final class LifeCycleListener implements ITestListener, IInvokedMethodListener {
    /** The runs that this listener follows. If TestNG has been given two listeners, the first takes each run. */
    private final Map<ITestContext, ContextRun> runs = new ConcurrentHashMap<>();

    /** The listener that TestNG knows: this one, or the one that passes events on to it. */
    private final ITestListener registered;

    /** Called by TestNG. */
    public LifeCycleListener() {
        this.registered = this;
    }

    /** Makes a listener to which another passes on its events. */
    public LifeCycleListener(ITestListener registered) {
        this.registered = registered;
    }

    @Override
    public void onStart(ITestContext context) {
        ContextRun run = ContextRun.begin(context);
        if (run != null) {
            runs.put(context, run);
        }
    }

    @Override
    public void beforeInvocation(IInvokedMethod method, ITestResult result) {
        ContextRun run = runOf(result);
        if (run != null) {
            run.beginMethod(method, result);
        }
    }

    @Override
    public void afterInvocation(IInvokedMethod method, ITestResult result) {
        ContextRun run = runOf(result);
        if (run != null) {
            run.endMethod(result);
        }
    }

    @Override
    public void onTestStart(ITestResult result) {}

    @Override
    public void onTestSuccess(ITestResult result) {
        reported(result);
    }

    @Override
    public void onTestFailure(ITestResult result) {
        reported(result);
    }

    @Override
    public void onTestSkipped(ITestResult result) {
        reported(result);
    }

    @Override
    public void onTestFailedButWithinSuccessPercentage(ITestResult result) {
        reported(result);
    }

    @Override
    public void onFinish(ITestContext context) {
        ContextRun run = runs.remove(context);
        if (run != null) {
            run.finish();
        }
    }

    private void reported(ITestResult result) {
        ContextRun run = runOf(result);
        if (run != null) {
            run.endTest(result, registered);
        }
    }

    private @Nullable ContextRun runOf(ITestResult result) {
        ITestContext context = result.getTestContext();
        return context == null ? null : runs.get(context);
    }
}
