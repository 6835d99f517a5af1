package io.github.seamline.internal.inject;

import io.github.seamline.Pause;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * The action of {@code pauseAt}, and the test's handle on the threads that it holds. They wait on a monitor of its own:
 * parking them could use up a permit that the program is waiting for.
 */
public final class HoldThreads extends Action implements Pause {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(30);

    private final String place;
    private final Object lock = new Object();

    /** The threads that could never release the pause if it held them: the one that made it, and those that await it. */
    private final Set<Thread> testThreads = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The held threads that {@link #await} has not returned yet, in the order of their arrival. */
    private final Deque<Thread> unclaimed = new ArrayDeque<>();

    private int claimed;
    private boolean released;

    public HoldThreads(Place place) {
        super(Effect.HOLDS);
        this.place = Wording.of(place);
        testThreads.add(Thread.currentThread());
    }

    @Override
    String describe() {
        return "pauseAt";
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        Thread thread = Thread.currentThread();
        synchronized (lock) {
            if (released) {
                return;
            } else if (testThreads.contains(thread)) {
                throw new SeamlineException(
                        "The pause at " + place + " would hold the test's own thread, \"" + thread.getName()
                                + "\", and nothing could release it. Run that code on another thread, release the pause first, or narrow the point with when(...) or onHit(...).");
            }
        }
        if (injection.wantsNote()) {
            injection.note("pause");
        }
        synchronized (lock) {
            unclaimed.add(thread);
            lock.notifyAll();
            try {
                while (!released) {
                    lock.wait();
                }
            } catch (InterruptedException e) {
                // The interrupt is meant for the program, as when its executor shuts down.
                thread.interrupt();
            } finally {
                unclaimed.remove(thread);
            }
        }
    }

    @Override
    public Thread await() {
        return await(DEFAULT_LIMIT);
    }

    @Override
    public Thread await(Duration limit) {
        if (limit == null || limit.isNegative()) {
            throw new SeamlineException(
                    "The limit for the pause at " + place + " is " + limit + ". Pass zero or more.");
        }
        long allowed = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        long start = System.nanoTime();
        synchronized (lock) {
            testThreads.add(Thread.currentThread());
            while (released || unclaimed.isEmpty()) {
                long left = allowed - (System.nanoTime() - start);
                if (released) {
                    throw new AssertionError(
                            "The pause at " + place
                                    + " has been released, so it holds no thread. Await it before releasing it, within its test.");
                } else if (left <= 0) {
                    throw new AssertionError(
                            "No " + (claimed == 0 ? "" : "further ") + "thread reached the pause at " + place
                                    + " within " + limit.toMillis()
                                    + " ms. Start the thread before awaiting it, and check that nothing else blocks it. In a parallel run, a pool's thread needs onAnyThread().");
                }
                waitAtMost(left);
            }
            claimed++;
            return unclaimed.remove();
        }
    }

    @Override
    public void release() {
        synchronized (lock) {
            released = true;
            testThreads.clear();
            lock.notifyAll();
        }
    }

    @Override
    void cleanUp() {
        release();
    }

    @Override
    Action afresh(Place where) {
        return new HoldThreads(where);
    }

    @Override
    public String toString() {
        return "the pause at " + place;
    }

    private void waitAtMost(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(lock, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("The test was interrupted while it awaited the pause at " + place + ".", e);
        }
    }
}
