package io.github.seamline.internal.cli;

import io.github.seamline.internal.jdk.Backports;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** One line on a terminal's standard error that tells how far a long run has come. */
public final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 500;
    private static final long REFRESH_MILLIS = 100;

    private final Terminal terminal;
    private final LongSupplier millis;
    private long due;
    private int width;

    public Progress(Terminal terminal) {
        this(terminal, () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
    }

    Progress(Terminal terminal, LongSupplier millis) {
        this.terminal = terminal;
        this.millis = millis;
        this.due = millis.getAsLong() + QUIET_MILLIS;
    }

    void found(int files) {
        if (isDue()) {
            show("Searching: " + files + " files");
        }
    }

    void read(int done, int files) {
        if (isDue()) {
            show("Reading: " + done + " of " + files + " files");
        }
    }

    /** Tells how many recordings have been replayed. */
    public void replayed(int done, int recordings) {
        if (isDue()) {
            show("Replaying: " + done + " of " + recordings + " recordings");
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            terminal.err.print("\r" + Backports.repeat(" ", width) + "\r");
            terminal.err.flush();
        }
    }

    private boolean isDue() {
        return terminal.showsProgress && millis.getAsLong() >= due;
    }

    private void show(String text) {
        width = Math.max(width, text.length());
        terminal.err.print("\r" + text + Backports.repeat(" ", width - text.length()));
        terminal.err.flush();
        due = millis.getAsLong() + REFRESH_MILLIS;
    }
}
