package io.github.seamline.twin;

/** What the twin's real statements call, and what the labels' callbacks call, so that both are recorded alike. */
public final class Probe {
    /** Null while nothing listens. Probes test it, which also makes javac judge each of them on its own. */
    public static volatile Listener listener;

    /** Is told of each hit. */
    public interface Listener {
        void hit(int gap, Object[] values);
    }

    private Probe() {}
}
