package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import org.jspecify.annotations.Nullable;

/** The memory that one capture or snapshot may take. It refuses before the heap runs out. */
public final class Budget {
    private static final long MEGABYTE = 1 << 20;
    private static final long LIMIT = 200 * MEGABYTE;
    private static final long RESERVE = 48 * MEGABYTE;

    private final String subject;
    private long used;
    private long unchecked;
    private boolean askedForFormat1;
    private @Nullable Budget forFormat1;

    /** Starts at zero. The subject begins each message, as in "The capture at ...". */
    public Budget(String subject) {
        this.subject = subject;
    }

    /** Says whether the snapshot that the value will be held against has format 1, where that is known. */
    public synchronized void expectFormat1(boolean expected) {
        askedForFormat1 = true;
        forFormat1 = expected ? new Budget(subject) : null;
    }

    /** Returns the separate budget for freezing values in format 1 too, or null if no snapshot needs that. */
    synchronized @Nullable Budget forFormat1() {
        if (!askedForFormat1) {
            expectFormat1(Format1Files.exist());
        }
        return forFormat1;
    }

    /** Counts memory that is about to be allocated. */
    public synchronized void charge(long bytes) {
        used += bytes;
        if (used > LIMIT) {
            throw exceeded("is larger than the limit of " + LIMIT / MEGABYTE + " MB");
        }
        retain(bytes);
    }

    /**
     * Counts memory that need not belong to this capture alone, such as a string that many hits share. It does not
     * count towards the limit, but every 4 MB the free heap is checked.
     */
    public synchronized void retain(long bytes) {
        unchecked += bytes;
        if (unchecked > 4 * MEGABYTE) {
            unchecked = 0;
            if (!hasRoom(bytes)) {
                System.gc();
                if (!hasRoom(bytes)) {
                    throw outOfMemory();
                }
            }
        }
    }

    public SeamlineException outOfMemory() {
        long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return exceeded("does not fit in what is left of the " + heap + " MB heap, which is the limit that -Xmx sets");
    }

    /** Returns the refusal for a limit, given as a predicate such as "has more than 10 hits". */
    public SeamlineException exceeded(String limit) {
        return new SeamlineException(subject + " " + limit + ". Name only the variables that you need in captureAt,"
                + " keep fewer hits with when(...) or onHit(...), or run the code on a smaller input.");
    }

    private static boolean hasRoom(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        return free > bytes + Math.min(RESERVE, runtime.maxMemory() / 8);
    }
}
