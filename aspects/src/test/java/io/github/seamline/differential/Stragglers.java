package io.github.seamline.differential;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The threads that a test leaves at work, as when it times out. Their hits must not be booked to the next test. */
final class Stragglers {
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(1);

    private final Set<Thread> older = threads();

    /** Waits until no thread that has started since this was made is busy. */
    void await() {
        long start = System.nanoTime();
        while (threads().stream().anyMatch(this::isBusy) && System.nanoTime() - start < PATIENCE) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    private boolean isBusy(Thread thread) {
        Thread.State state = thread.getState();
        return !older.contains(thread)
                && !thread.isDaemon()
                && (state == Thread.State.RUNNABLE || state == Thread.State.BLOCKED);
    }

    private static Set<Thread> threads() {
        Thread[] threads = new Thread[Thread.activeCount() * 2];
        return new HashSet<>(Arrays.asList(threads).subList(0, Thread.enumerate(threads)));
    }
}
