package io.github.seamline.internal.engine;

import io.github.seamline.internal.index.CacheCodec;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a retransformation from undoing another tool's redefinition, such as a JMockit {@code MockUp}.
 *
 * <p>When an agent first changes a class, the JVM saves the bytes that it gave to that agent, and starts each later
 * retransformation from them. Before Java 20 it does so even after the class has been redefined. So a mock would vanish
 * at the next injection, or come back after it was removed. This remembers what each class was last redefined to, and
 * starts from that instead.
 */
final class Redefinitions {
    /** What the transformer has been handed for one class. */
    private static final class History {
        /** The checksum of the bytes from which the JVM last started, at the load or at a retransformation. */
        long start;

        /** What the class has been redefined to, or null. */
        byte @Nullable [] redefined;
    }

    private final Map<ClassLoader, Map<String, History>> histories = new WeakHashMap<>();

    /** Notes the bytes of a class that Seamline changes as it is loaded. */
    synchronized void noteLoaded(ClassLoader loader, String name, byte[] handed) {
        historyOf(loader, name).start = CacheCodec.checksum(handed, handed.length);
    }

    /** Returns the bytes to go on with, for a class that the JVM is redefining or retransforming. */
    synchronized byte[] currentBytesOf(ClassLoader loader, String name, byte[] handed) {
        History history = historyOf(loader, name);
        String asker = retransformingClass();
        if (asker == null) {
            history.redefined = handed.clone();
            return handed;
        }
        long start = CacheCodec.checksum(handed, handed.length);
        if (start != history.start && !asker.startsWith("io.github.seamline.internal.")) {
            // Another agent has asked, and the bytes are new: they hold its work, which must not be undone either.
            history.redefined = null;
        }
        history.start = start;
        return history.redefined == null ? handed : history.redefined.clone();
    }

    private History historyOf(ClassLoader loader, String name) {
        return histories.computeIfAbsent(loader, key -> new HashMap<>()).computeIfAbsent(name, key -> new History());
    }

    /**
     * Returns the name of the class that has asked for the retransformation under way, or null if this is a redefinition.
     * The JVM does not tell a transformer which of the two it is doing, but the native method on the stack does.
     */
    private static @Nullable String retransformingClass() {
        StackTraceElement[] frames = new Throwable().getStackTrace();
        for (int i = 0; i + 2 < frames.length; i++) {
            if (frames[i].isNativeMethod() && frames[i].getMethodName().endsWith("Classes0")) {
                return frames[i].getMethodName().startsWith("retransform") ? frames[i + 2].getClassName() : null;
            }
        }
        return null;
    }
}
