package io.github.seamline.internal.testng;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.lifecycle.MethodResult;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testng.IConfigurationListener;
import org.testng.ITestContext;
import org.testng.ITestListener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.TestException;
import org.testng.TestNGException;
import org.testng.TestRunner;
import org.testng.annotations.Test;

/** Reads how a method ended from TestNG's result, and writes Seamline's failure into it. */
final class TestNgResults {
    private TestNgResults() {}

    static MethodResult read(ITestResult result) {
        Throwable thrown = result.getThrowable();
        if (isSkipped(result)) {
            return MethodResult.SKIPPED;
        } else if (thrown == null || result.getStatus() == ITestResult.SUCCESS_PERCENTAGE_FAILURE) {
            return MethodResult.PASSED;
        } else if (!result.isSuccess() || thrown.getClass() == TestException.class) {
            // Some versions still say SUCCESS here when the exception that a test expects did not come.
            return MethodResult.failed(thrown);
        }
        Test declared = javaMethodOf(result.getMethod()).getAnnotation(Test.class);
        return MethodResult.threwAsExpected(
                thrown,
                declared != null && Arrays.asList(declared.expectedExceptions()).contains(SeamlineException.class));
    }

    /** Older versions of TestNG turn a {@code SkipException} into a skip only after the listeners have seen it. */
    static boolean isSkipped(ITestResult result) {
        return result.getStatus() == ITestResult.SKIP
                || (result.getStatus() == ITestResult.FAILURE && threwSkip(result));
    }

    static boolean timedOut(ITestResult result) {
        Throwable thrown = result.getThrowable();
        // The class is internal to TestNG, and expectedExceptions may have wrapped it.
        for (int depth = 0; thrown != null && depth < 2; depth++, thrown = thrown.getCause()) {
            if (thrown.getClass().getName().equals("org.testng.internal.thread.ThreadTimeoutException")) {
                return true;
            }
        }
        return false;
    }

    static Method javaMethodOf(ITestNGMethod method) {
        return method.getConstructorOrMethod().getMethod();
    }

    /** Fails a method that TestNG has not reported yet. Given null, it changes nothing. */
    static void fail(ITestResult result, @Nullable Throwable failure) {
        if (failure == null) {
            return;
        }
        boolean skippedConfiguration = !result.getMethod().isTest() && threwSkip(result);
        result.setThrowable(failure);
        result.setStatus(ITestResult.FAILURE);
        if (skippedConfiguration) {
            // TestNG would go by the SkipException that is on its way, and not by the result. This takes its place.
            throw new TestNGException(failure);
        }
    }

    /** Fails a test that TestNG is reporting as skipped, also for the listeners that have heard of it already. */
    @SuppressWarnings("ReferenceEquality") // Gradle's listener is a proxy that does not answer equals.
    static void failSkipped(ITestResult test, ITestListener current) {
        test.setStatus(ITestResult.FAILURE);
        if (!(test.getTestContext() instanceof TestRunner)) {
            return;
        }
        List<ITestListener> listeners = new ArrayList<>(((TestRunner) test.getTestContext()).getTestListeners());
        if (TestNgVersions.reportsInReverse()) {
            Collections.reverse(listeners);
        }
        for (ITestListener earlier : listeners) {
            if (earlier == current) {
                break;
            }
            earlier.onTestFailure(test);
        }
    }

    /** Fails a configuration method that TestNG has reported as passed. */
    static void failAfterwards(ITestResult configuration, Throwable failure) {
        ITestContext context = configuration.getTestContext();
        context.getPassedConfigurations().removeResult(configuration);
        configuration.setThrowable(failure);
        configuration.setStatus(ITestResult.FAILURE);
        TestNgVersions.add(configuration, context.getFailedConfigurations());
        if (context instanceof TestRunner) {
            for (IConfigurationListener listener : ((TestRunner) context).getConfigurationListeners()) {
                TestNgVersions.reportFailure(configuration, listener);
            }
        }
    }

    private static boolean threwSkip(ITestResult result) {
        Throwable thrown = result.getThrowable();
        return thrown instanceof SkipException && ((SkipException) thrown).isSkip();
    }
}
