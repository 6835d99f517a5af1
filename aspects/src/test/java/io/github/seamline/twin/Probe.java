package io.github.seamline.twin;

/** What the twin's real statements call, and what the injected callbacks call, so that both are recorded alike. */
public final class Probe {
    /** Null while nothing listens. Probes test it, which also makes javac judge each of them on its own. */
    public static volatile Listener listener;

    /** Is told of each hit. */
    public interface Listener {
        /** The ID is that of a gap or of a call's point. The values are null if they were not wanted. */
        void hit(int id, Object[] values);

        /** Returns whether the next hit with this ID should bring its values. */
        default boolean wantsValues(int id) {
            return true;
        }
    }

    private Probe() {}
}
