package io.github.seamline.internal.junit;

import io.github.seamline.internal.lifecycle.MethodResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.internal.AssumptionViolatedException;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/** Reads how a statement ended under JUnit 4 from what it threw, and puts Seamline's failure in. */
final class RuleResults {
    private RuleResults() {}

    /** Evaluates a statement, and returns what it threw. */
    static @Nullable Throwable thrownBy(Statement statement) {
        try {
            statement.evaluate();
            return null;
        } catch (Throwable thrown) {
            return thrown;
        }
    }

    static boolean isSkip(@Nullable Throwable thrown) {
        return thrown instanceof AssumptionViolatedException;
    }

    /** Returns what to throw once {@code judge} has seen how a statement ended: its failure, else the statement's. */
    static @Nullable Throwable judged(@Nullable Throwable thrown, Function<MethodResult, @Nullable Throwable> judge) {
        if (thrown == null) {
            return judge.apply(MethodResult.PASSED);
        }
        // JUnit reports the parts of a MultipleFailureException, and drops what has been added to the whole.
        List<Throwable> parts = new ArrayList<>(
                thrown instanceof MultipleFailureException
                        ? ((MultipleFailureException) thrown).getFailures()
                        : Collections.singletonList(thrown));
        for (int i = 0; i < parts.size(); i++) {
            if (!isSkip(parts.get(i))) {
                parts.set(i, judge.apply(MethodResult.failed(parts.get(i))));
                return parts.size() == 1 ? parts.get(0) : new MultipleFailureException(parts);
            }
        }
        Throwable failure = judge.apply(MethodResult.SKIPPED);
        return failure == null ? thrown : failure;
    }

    static void raise(@Nullable Throwable failure) throws Throwable {
        if (failure != null) {
            throw failure;
        }
    }
}
