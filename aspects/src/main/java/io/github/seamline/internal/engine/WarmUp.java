package io.github.seamline.internal.engine;

import io.github.seamline.internal.WorkFolder;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.weave.AspectWeaver;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Starts the parser and AspectJ's weaver on threads of their own, ahead of their first real work. Loading their classes is
 * most of what a first run costs. With a filled cache neither is needed, and neither is started.
 */
final class WarmUp {
    private static final String SAMPLE = "package a; import b.C; public class A { private final C<int[]> c = new C<>();"
            + " int m(int n) { for (int i = 0; i < n; i++) { if (c.d(i) || n > 1) { n -= 2; } } /* <L> */"
            + " try { return n; } finally { this.c.e(\"\"); } } }";

    /** The name in a constant pool, after its length. Without that it would also match {@code SeamlineException}. */
    private static final String VERBS_CLASS = (char) 27 + "io/github/seamline/Seamline";

    /** The waiting thread may be loading a class, and so hold a lock that the parser's thread needs. */
    private static final long LONGEST_WAIT_MILLIS = 10_000;

    private static final AtomicBoolean WEAVER_STARTED = new AtomicBoolean();

    /** False once the cache has been found filled, or the work has started. */
    private static volatile boolean awaitsTestClass = true;

    private static volatile boolean hasSeenEmptyCache;
    private static volatile @Nullable Thread parser;

    private WarmUp() {}

    /** Looks at a class of the project as it loads. If it uses Seamline and the cache is empty, a verb will soon need both. */
    static void noteLoading(byte[] classFile) {
        if (awaitsTestClass && !hasSeenEmptyCache) {
            String[] cached = WorkFolder.path().list();
            hasSeenEmptyCache = cached == null || cached.length == 0;
            awaitsTestClass = hasSeenEmptyCache;
        }
        if (awaitsTestClass && new String(classFile, StandardCharsets.ISO_8859_1).contains(VERBS_CLASS)) {
            startParser();
            startWeaver();
        }
    }

    /** Is called before a source is parsed. Starts the weaver beside the parser, if that has not happened yet. */
    static void beforeParsing() {
        startWeaver();
        // Two threads that initialise the parser's classes at once could block each other.
        Thread running = parser;
        try {
            if (running != null) {
                running.join(LONGEST_WAIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static synchronized void startParser() {
        if (awaitsTestClass) {
            awaitsTestClass = false;
            parser = inBackground(WarmUp::parseSample, "seamline-parser");
        }
    }

    private static void startWeaver() {
        awaitsTestClass = false;
        if (WEAVER_STARTED.compareAndSet(false, true)) {
            inBackground(WarmUp::weaveSample, "seamline-weaver");
        }
    }

    /** A reference to the weaver's own method would load its classes on the thread that is to be spared that. */
    private static void weaveSample() {
        AspectWeaver.warmUp();
    }

    private static void parseSample() {
        Indexer.index(SourceDecoder.read("A.java", SAMPLE.getBytes(StandardCharsets.UTF_8), null));
    }

    private static Thread inBackground(Runnable work, String name) {
        Runnable quietly = () -> {
            try {
                work.run();
            } catch (RuntimeException | LinkageError e) {
                // The same fault comes again with the first real class, and is reported to the test that uses it.
            }
        };
        Thread thread = Backports.newDaemonThread(quietly, name, 0);
        thread.start();
        return thread;
    }
}
