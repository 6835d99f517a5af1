package io.github.seamline.testng;

import io.github.seamline.internal.testng.Run;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.testng.IClassListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestResult;

/**
 * Opens a scope for each TestNG invocation, fails the test if an injection went wrong or was never reached, and clears
 * the scope after the test's {@code @AfterMethod}s.
 *
 * <p>TestNG finds this listener on the class path, so there is nothing to declare. Declaring it as well does no harm.
 */
public final class SeamlineListener implements ITestListener, IInvokedMethodListener, IClassListener {
    /** Marks a context that a listener has claimed, so that a second one leaves it alone. */
    private static final String CLAIMED = SeamlineListener.class.getName();

    private final Map<ITestContext, Run> runs = new ConcurrentHashMap<>();

    /** Called by TestNG. */
    public SeamlineListener() {}

    @Override
    public void onStart(ITestContext context) {
        if (context.getAttribute(CLAIMED) == null) {
            context.setAttribute(CLAIMED, true);
            runs.put(context, new Run(context));
        }
    }

    @Override
    public void onBeforeClass(ITestClass testClass) {
        for (Run run : runs.values()) {
            run.beginClass(testClass);
        }
    }

    @Override
    public void beforeInvocation(IInvokedMethod method, ITestResult result) {
        Run run = runOf(result);
        if (run != null) {
            run.beginMethod(result);
        }
    }

    @Override
    public void afterInvocation(IInvokedMethod method, ITestResult result) {
        Run run = runOf(result);
        if (run != null) {
            run.endMethod(result);
        }
    }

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
    public void onAfterClass(ITestClass testClass) {
        for (Run run : runs.values()) {
            run.endClass(testClass);
        }
    }

    @Override
    public void onFinish(ITestContext context) {
        Run run = runs.remove(context);
        if (run != null) {
            context.removeAttribute(CLAIMED);
            run.finish();
        }
    }

    private void reported(ITestResult result) {
        Run run = runOf(result);
        if (run != null) {
            run.endTest(result);
        }
    }

    private @Nullable Run runOf(ITestResult result) {
        ITestContext context = result.getTestContext();
        return context == null ? null : runs.get(context);
    }
}
