package io.github.seamline.internal.lifecycle;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.scope.Verdict;
import org.jspecify.annotations.Nullable;

/** How a test, set-up or tear-down method ended in the runner's eyes, before Seamline has had its say. */
public final class MethodResult {
    public static final MethodResult PASSED = new MethodResult(null, false);

    /** The method gave up without failing, as after an assumption that did not hold. */
    public static final MethodResult SKIPPED = new MethodResult(null, true);

    /** Bounds the walk along a chain of causes, which may be a cycle. */
    private static final int DEEPEST_CAUSE = 20;

    private final @Nullable Throwable failure;
    private final boolean skipped;

    private MethodResult(@Nullable Throwable failure, boolean skipped) {
        this.failure = failure;
        this.skipped = skipped;
    }

    /** The method failed by itself. */
    public static MethodResult failed(Throwable failure) {
        return new MethodResult(failure, false);
    }

    /**
     * The method threw what the test was declared to expect. A test that expects any {@code RuntimeException} would pass
     * on a mistyped label, so a refusal counts as a failure unless the declaration names {@link SeamlineException}.
     */
    public static MethodResult threwAsExpected(Throwable thrown, boolean expectsRefusal) {
        Throwable cause = expectsRefusal ? null : thrown;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof SeamlineException) {
                return failed(cause);
            }
        }
        return PASSED;
    }

    public boolean isPassed() {
        return failure == null && !skipped;
    }

    public boolean isFailed() {
        return failure != null;
    }

    /** Returns what the method failed with by itself, if it did. */
    public @Nullable Throwable failure() {
        return failure;
    }

    public boolean isSkipped() {
        return skipped;
    }

    /** Returns what the method fails with, given what its scope holds against it; null if it passes or is skipped. */
    @Nullable
    Throwable joinedWith(Verdict verdict) {
        return verdict.joinedWith(failure);
    }
}
