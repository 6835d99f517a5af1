package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a comparison lets pass: ignored paths, lists in any order, floating-point drift. Immutable. */
public final class Leniency {
    public static final Leniency NONE = new Leniency(Collections.emptyList(), Collections.emptyList(), Double.NaN);

    final List<String> ignored;
    final List<String> unordered;

    /** NaN if numbers must be exact. */
    final double tolerance;

    private Leniency(List<String> ignored, List<String> unordered, double tolerance) {
        this.ignored = ignored;
        this.unordered = unordered;
        this.tolerance = tolerance;
    }

    public Leniency ignoring(String... paths) {
        return new Leniency(plus(ignored, "ignoring", paths), unordered, tolerance);
    }

    public Leniency unordered(String... paths) {
        return new Leniency(ignored, plus(unordered, "unordered", paths), tolerance);
    }

    public Leniency within(double drift) {
        if (!Double.isFinite(drift) || drift < 0) {
            throw new SeamlineException("within(" + drift + ") is no tolerance. Pass a finite number of 0 or more.");
        }
        return new Leniency(ignored, unordered, drift);
    }

    private static List<String> plus(List<String> known, String method, String @Nullable [] paths) {
        List<String> all = new ArrayList<>(known);
        for (String path : paths == null || paths.length == 0 ? new String[] {""} : paths) {
            if (path == null || path.trim().isEmpty()) {
                throw new SeamlineException(method + "(...) needs a path, such as \"order.lines\" or \"*.created\".");
            }
            all.add(path.trim());
        }
        return all;
    }

    boolean allowsDrift() {
        return !Double.isNaN(tolerance);
    }

    boolean hasPaths() {
        return !ignored.isEmpty() || !unordered.isEmpty();
    }

    @Override
    public String toString() {
        return (ignored.isEmpty() ? "" : ", ignoring " + ignored)
                + (unordered.isEmpty() ? "" : ", unordered " + unordered)
                + (allowsDrift() ? ", within " + tolerance : "");
    }
}
