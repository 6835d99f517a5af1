package io.github.seamline;

import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.internal.capture.OldHamcrest;
import io.github.seamline.internal.scope.RunningTest;
import io.github.seamline.internal.snapshot.Callers;
import io.github.seamline.internal.snapshot.Leniency;
import io.github.seamline.internal.snapshot.SnapshotCheck;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/**
 * Matches a {@link Capture}, or any other value, against a stored snapshot. Each option returns a new matcher.
 *
 * <pre>{@code
 * assertThat(half, matchesSnapshot("BAR0_10")
 *         .ignoring("tmp", "*.created")
 *         .unordered("order.lines")
 *         .within(1e-9));
 * }</pre>
 *
 * <p>A path is written as in the snapshot, and applies to every hit. A star stands for any text, and within brackets,
 * as in {@code lines[*].price}, for that one index or key. Matching throws {@link SeamlineException} if a path matches
 * nothing, if the stored file is damaged, or if the value is past a limit.
 */
public final class SnapshotMatcher extends BaseMatcher<Object> {
    private final String name;
    private final Class<?> creator;
    private final Leniency leniency;

    /** Hamcrest asks for the description in a second call, by which time the value may have changed. */
    private final Map<Thread, Mismatch> lastMismatch = Collections.synchronizedMap(new WeakHashMap<>());

    private final OldHamcrest oldHamcrest = new OldHamcrest();

    SnapshotMatcher(String name, Class<?> creator, Leniency leniency) {
        this.name = name;
        this.creator = creator;
        this.leniency = leniency;
    }

    static Class<?> ownerOr(Class<?> fallback) {
        Class<?> running = RunningTest.testClass();
        return running == null ? fallback : Callers.named(running);
    }

    /**
     * Leaves paths, and all below them, out of the comparison. They may be missing on either side.
     *
     * @param paths such as {@code "tmp"} or {@code "*.created"}
     * @return a matcher that also ignores these
     */
    public SnapshotMatcher ignoring(String... paths) {
        return new SnapshotMatcher(name, creator, leniency.ignoring(paths));
    }

    /**
     * Lets each {@code double} and {@code float} differ from the stored one. All other numbers stay exact.
     *
     * @param tolerance the largest absolute difference that passes
     * @return a matcher with this tolerance
     */
    public SnapshotMatcher within(double tolerance) {
        return new SnapshotMatcher(name, creator, leniency.within(tolerance));
    }

    /**
     * Lets the items of some lists, queues or arrays come in any order. Sets and maps always may.
     *
     * @param paths the containers, such as {@code "order.lines"}
     * @return a matcher that also accepts any order in these
     */
    public SnapshotMatcher unordered(String... paths) {
        return new SnapshotMatcher(name, creator, leniency.unordered(paths));
    }

    @Override
    public boolean matches(@Nullable Object actual) {
        lastMismatch.remove(Thread.currentThread());
        String report = check(actual, Callers.isNegated());
        if (report != null) {
            lastMismatch.put(Thread.currentThread(), new Mismatch(actual, report));
        }
        oldHamcrest.noteResult(report == null, description -> description.appendText(report));
        return report == null;
    }

    @Override
    public void describeTo(Description description) {
        description.appendText("a match for the snapshot \"" + name + "\"" + leniency);
        oldHamcrest.finishDescription(description);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void describeMismatch(@Nullable Object actual, Description description) {
        Mismatch last = lastMismatch.get(Thread.currentThread());
        String report = last != null && last.actual == actual ? last.report : check(actual, true);
        description.appendText(report == null ? "it matched" : report);
    }

    private @Nullable String check(@Nullable Object actual, boolean readOnly) {
        if (actual instanceof Point) {
            throw new SeamlineException(
                    "The snapshot \"" + name
                            + "\" was given a point, which holds no values. Give it the Capture that captureAt(point) returns.");
        }
        CapturedHits recording = CapturedHits.behind(actual);
        return new SnapshotCheck(ownerOr(creator), name, leniency, readOnly)
                .mismatch(recording != null ? recording : actual);
    }

    private static final class Mismatch {
        final @Nullable Object actual;
        final String report;

        Mismatch(@Nullable Object actual, String report) {
            this.actual = actual;
            this.report = report;
        }
    }
}
