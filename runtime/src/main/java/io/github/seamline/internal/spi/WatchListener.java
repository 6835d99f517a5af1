package io.github.seamline.internal.spi;

import org.jspecify.annotations.Nullable;

/** What watched code reports to. */
public interface WatchListener {
    /** Returns false if no call of a method can cross a region's boundary, so that such calls need no watching. */
    boolean mayCross(String owner, String method);

    /** Returns what is to hear of this run of a method, or null if nothing is. */
    @Nullable
    Activation enter(WatchedMember method, @Nullable Object self);

    /** The JDK is about to do something to the world, such as "opens a connection". Throwing stops it. */
    void reachWorld(String action);
}
