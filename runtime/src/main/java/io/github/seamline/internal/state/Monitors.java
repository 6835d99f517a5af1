package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.scope.ThreadState;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * Reads containers that a lock guards, and never waits for that lock without limit. Its holder may be a thread that the
 * test has paused, and that will only go on after this capture.
 */
final class Monitors {
    private static final long LIMIT_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int UNLOCKED_ATTEMPTS = 4;

    private Monitors() {}

    /**
     * Returns the items of a container that can be read without its monitor. Java cannot try a monitor without waiting
     * for it, so this reads without it until two results in a row agree, as they do if the holder is paused. If they
     * keep differing, another thread is busy with the container, and will soon let a helper thread have the monitor.
     */
    static @Nullable Object[] read(Object monitor, Callable<@Nullable Object[]> items)
            throws ReflectiveOperationException {
        if (Thread.holdsLock(monitor)) {
            return call(items);
        }
        @Nullable Object[] previous = null;
        for (int attempt = 0; attempt < UNLOCKED_ATTEMPTS; attempt++) {
            try {
                @Nullable Object[] current = call(items);
                if (previous != null && areSame(previous, current)) {
                    return current;
                }
                previous = current;
            } catch (SeamlineException e) {
                throw e;
            } catch (RuntimeException changedMeanwhile) {
                previous = null;
            }
        }
        try {
            return onHelperThread(() -> {
                synchronized (monitor) {
                    return items.call();
                }
            });
        } catch (UnreadableException holderHasStopped) {
            return call(items);
        }
    }

    /** Runs code that takes these monitors itself. It is given up after the limit. */
    static <T> T withinLimit(List<Object> monitors, Callable<T> code) throws ReflectiveOperationException {
        boolean mayWait = false;
        for (Object monitor : monitors) {
            mayWait |= !Thread.holdsLock(monitor);
        }
        return mayWait ? onHelperThread(code) : call(code);
    }

    /** Takes a lock within the limit. */
    static void lock(Lock lock) {
        long deadline = System.nanoTime() + LIMIT_NANOS;
        while (!lock.tryLock()) {
            if (System.nanoTime() - deadline > 0) {
                throw heldByAnotherThread();
            }
            pause();
        }
    }

    private static <T> T onHelperThread(Callable<T> code) throws ReflectiveOperationException {
        FutureTask<T> task = new FutureTask<>(() -> {
            // As on the capturing thread, no injection fires in what a capture runs.
            ThreadState.current().dispatching = true;
            return code.call();
        });
        Thread helper = new Thread(task, "seamline-capture");
        helper.setDaemon(true);
        helper.start();
        long deadline = System.nanoTime() + LIMIT_NANOS;
        boolean interrupted = false;
        try {
            // Joining, unlike Future.get, does not park, and so cannot use up a permit that the program waits for.
            while (!task.isDone() && System.nanoTime() - deadline < 0) {
                try {
                    helper.join(50);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            // A thread that still runs is only slow. One that waits has met the lock.
            while (!task.isDone() && helper.getState() == Thread.State.RUNNABLE) {
                pause();
            }
            return resultOf(task);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static <T> T resultOf(FutureTask<T> task) throws ReflectiveOperationException {
        if (!task.isDone()) {
            throw heldByAnotherThread();
        }
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof RuntimeException) {
                throw (RuntimeException) e.getCause();
            }
            throw new InvocationTargetException(e);
        }
    }

    private static void pause() {
        boolean interrupted = Thread.interrupted();
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> T call(Callable<T> code) throws ReflectiveOperationException {
        try {
            return code.call();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new InvocationTargetException(e);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean areSame(@Nullable Object[] one, @Nullable Object[] other) {
        boolean same = one.length == other.length;
        for (int i = 0; same && i < one.length; i++) {
            same = one[i] == other[i];
        }
        return same;
    }

    private static UnreadableException heldByAnotherThread() {
        return new UnreadableException("another thread held its lock for 2 seconds");
    }
}
