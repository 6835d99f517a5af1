package io.github.seamline.internal.engine;

import io.github.seamline.internal.WorkFolder;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.weave.AspectWeaver;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Starts the slow parts of a first run on threads of their own, ahead of their first real use. Loading the classes of the
 * parser and of AspectJ's weaver is most of what such a run costs. With a filled cache neither is needed, and neither is started.
 */
final class WarmUp {
    /** The waiting thread may be loading a class, and so hold a lock that the rehearsal needs. */
    private static final long LONGEST_WAIT_MILLIS = 10_000;

    private static final AtomicBoolean WEAVER_STARTED = new AtomicBoolean();

    private static volatile @Nullable Boolean cacheWasEmpty;
    private static volatile @Nullable Thread rehearsal;

    private WarmUp() {}

    /** Returns whether this is a first run, and none of its slow parts has started yet. */
    static boolean isDue() {
        Boolean empty = cacheWasEmpty;
        if (empty == null) {
            String[] cached = WorkFolder.path().list();
            empty = cached == null || cached.length == 0;
            cacheWasEmpty = empty;
        }
        return empty && !WEAVER_STARTED.get();
    }

    /** Starts a rehearsal, and AspectJ's weaver beside it, unless the real work has begun. */
    static synchronized void start(Rehearsal work) {
        if (!WEAVER_STARTED.get()) {
            rehearsal = inBackground(work, "seamline-rehearsal");
            startWeaver();
        }
    }

    /** Is called before a source is parsed. Starts the weaver beside the parser, if that has not happened yet. */
    static void beforeParsing() {
        startWeaver();
        // Two threads that initialise the parser's classes at once could block each other.
        awaitRehearsal();
    }

    /** Waits for the rehearsal, if there is one. It may be about to fill the cache with what the caller needs. */
    static void awaitRehearsal() {
        Thread running = rehearsal;
        try {
            if (running != null && !running.equals(Thread.currentThread())) {
                running.join(LONGEST_WAIT_MILLIS);
                rehearsal = null;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static synchronized void startWeaver() {
        if (WEAVER_STARTED.compareAndSet(false, true)) {
            inBackground(WarmUp::weaveSample, "seamline-weaver");
        }
    }

    /** A reference to the weaver's own method would load its classes on the thread that is to be spared that. */
    private static void weaveSample() {
        AspectWeaver.warmUp();
    }

    private static Thread inBackground(Runnable work, String name) {
        Runnable quietly = () -> {
            try {
                work.run();
            } catch (RuntimeException | LinkageError e) {
                // The same fault comes again with the real work, and is reported to the test that needs it.
            }
        };
        Thread thread = Backports.newDaemonThread(quietly, name, 0);
        thread.start();
        return thread;
    }
}
