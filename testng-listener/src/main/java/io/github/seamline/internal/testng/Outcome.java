package io.github.seamline.internal.testng;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.scope.Verdict;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.annotations.Test;

/** Writes a scope's verdict into a TestNG result. */
final class Outcome {
    /** Bounds the walk along a chain of causes, which may be a cycle. */
    private static final int DEEPEST_CAUSE = 20;

    private Outcome() {}

    static void apply(Verdict verdict, ITestResult result) {
        boolean failed = result.getStatus() == ITestResult.FAILURE && !skipped(result);
        Throwable own = failed ? result.getThrowable() : swallowedRefusal(result);
        Throwable failure = verdict.joinedWith(own);
        if (failure != null) {
            result.setThrowable(failure);
            result.setStatus(ITestResult.FAILURE);
        }
    }

    /** Older versions of TestNG turn a {@code SkipException} into a skip only after the listeners have seen it. */
    static boolean skipped(ITestResult result) {
        Throwable thrown = result.getStatus() == ITestResult.FAILURE ? result.getThrowable() : null;
        return result.getStatus() == ITestResult.SKIP
                || (thrown instanceof SkipException && ((SkipException) thrown).isSkip());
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

    /** Returns a refusal that passed for an expected exception, unless the test expects refusals by name. */
    private static @Nullable Throwable swallowedRefusal(ITestResult result) {
        Throwable thrown = result.isSuccess() ? result.getThrowable() : null;
        for (int depth = 0; thrown != null && depth < DEEPEST_CAUSE; depth++, thrown = thrown.getCause()) {
            if (thrown instanceof SeamlineException) {
                Test declared =
                        result.getMethod().getConstructorOrMethod().getMethod().getAnnotation(Test.class);
                boolean named = declared != null
                        && Arrays.asList(declared.expectedExceptions()).contains(SeamlineException.class);
                return named ? null : thrown;
            }
        }
        return null;
    }
}
