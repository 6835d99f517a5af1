package io.github.seamline.internal.scope;

import io.github.seamline.SeamlineException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scope holds against its test, and how that joins the test's own failure. */
public final class Verdict {
    private final List<Failure> failures = new ArrayList<>();
    private final List<String> unreached = new ArrayList<>();
    private final List<Timeline> timelines = new ArrayList<>();

    /** Adds a complaint about an injection that was never reached; null adds nothing. */
    public void addUnreached(@Nullable String complaint) {
        if (complaint != null && !unreached.contains(complaint)) {
            unreached.add(complaint);
        }
    }

    /** Returns whether nothing went wrong. */
    public boolean isClean() {
        return failures.isEmpty() && unreached.isEmpty();
    }

    /**
     * Returns what the test fails with, or null if it passes. The test's own failure comes first; the rest, and the
     * timeline, are added to it as suppressed.
     */
    @SuppressWarnings("ReferenceEquality") // The question is whether that very throwable came out of the test.
    public @Nullable Throwable joinedWith(@Nullable Throwable own) {
        List<Throwable> errors = new ArrayList<>();
        if (own != null) {
            errors.add(own);
        }
        for (Failure failure : failures) {
            // A callback's failure is thrown into the code too, and so may be the very thing that the test threw.
            if (failure.thrown != own) {
                errors.add(failure.report());
            } else if (!(own instanceof AssertionError || own instanceof SeamlineException)) {
                errors.set(0, failure.report());
            }
        }
        // A failure at a hit ends the code there. Injections further on then cannot be reached, which is not worth a
        // complaint.
        if (failures.isEmpty() && !unreached.isEmpty()) {
            errors.add(new AssertionError(String.join("\n", unreached)
                    + "\nCheck that the test runs that code, or mark the point optional() if it need not."));
        }
        if (errors.isEmpty()) {
            return null;
        }
        Throwable first = errors.get(0);
        for (Throwable further : errors.subList(1, errors.size())) {
            first.addSuppressed(further);
        }
        for (Timeline timeline : timelines) {
            timeline.attachTo(first);
        }
        return first;
    }

    void addFailures(List<Failure> more) {
        failures.addAll(more);
    }

    void addTimeline(Timeline timeline) {
        if (!timelines.contains(timeline)) {
            timelines.add(timeline);
        }
    }

    void raise() {
        Throwable error = joinedWith(null);
        if (error instanceof SeamlineException) {
            throw (SeamlineException) error;
        }
        if (error != null) {
            throw (AssertionError) error;
        }
    }
}
