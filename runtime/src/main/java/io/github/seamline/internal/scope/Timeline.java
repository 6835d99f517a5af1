package io.github.seamline.internal.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first hits of a test, kept for its report if it fails. With {@code seamline.trace} it prints every hit. */
public final class Timeline {
    /** How many hits of one injection are kept. Later hits are not even described, so that a hot loop stays fast. */
    public static final int HITS_KEPT = 3;

    private static final int MOST_LINES = 40;

    private final boolean tracing = isTraceSet();
    private final List<String> lines = new ArrayList<>();
    private volatile boolean shortened;
    private @Nullable Throwable attachedTo;

    Timeline() {}

    /** Returns whether every hit is to be printed. */
    public boolean isTracing() {
        return tracing;
    }

    /** Notes what the calling thread did at a place. Unless {@code keep} is set it is only traced. */
    public void add(String place, String action, boolean keep) {
        String line = place + " [" + Thread.currentThread().getName() + "] " + action;
        if (tracing) {
            System.err.println("[seamline] " + line);
        }
        synchronized (this) {
            if (keep && lines.size() < MOST_LINES) {
                lines.add(line);
            } else {
                shortened = true;
            }
        }
    }

    /** Notes that there was a hit that is not shown. */
    public void omit() {
        if (!shortened) {
            shortened = true;
        }
    }

    @SuppressWarnings("ReferenceEquality") // A runner may show one failure twice: after the test, and after tear-down.
    synchronized void attachTo(Throwable failure) {
        if (failure == attachedTo) {
            return;
        }
        attachedTo = failure;
        StringBuilder text = new StringBuilder("Seamline timeline:");
        for (String line : lines) {
            text.append("\n\t\t").append(line);
        }
        if (lines.isEmpty()) {
            text.append(" no injection was reached");
        } else if (shortened) {
            text.append("\n\t\tSome hits are left out; -Dseamline.trace=true prints all.");
        }
        failure.addSuppressed(new Report(text.toString()));
    }

    private static boolean isTraceSet() {
        String setting = System.getProperty("seamline.trace");
        return setting != null && (setting.isEmpty() || Boolean.parseBoolean(setting));
    }

    /** Carries the text into every report that prints a stack trace. */
    private static final class Report extends Exception {
        private static final long serialVersionUID = 1L;

        Report(String text) {
            super(text, null, false, false);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // The class's name would only be noise.
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
