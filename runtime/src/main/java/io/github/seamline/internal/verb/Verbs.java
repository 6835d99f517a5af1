package io.github.seamline.internal.verb;

import io.github.seamline.*;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The verbs. */
public final class Verbs {
    public static Jump gotoAt(Point a) { throw new SeamlineException("Not implemented yet."); }
    public static Jump gotoAt(Point a, Point b) { throw new SeamlineException("Not implemented yet."); }
    public static Jump skipAt(Point a) { throw new SeamlineException("Not implemented yet."); }
    public static void assignAt(Point a, String n, @Nullable Object v) { throw new SeamlineException("Not implemented yet."); }
    public static Capture captureAt(Point a, String[] n) { throw new SeamlineException("Not implemented yet."); }
    public static Capture captured(Point a) { throw new SeamlineException("Not implemented yet."); }
    public static void returnAt(Point a) { throw new SeamlineException("Not implemented yet."); }
    public static void returnAt(Point a, @Nullable Object v) { throw new SeamlineException("Not implemented yet."); }
    public static void throwAt(Point a, Throwable t) { throw new SeamlineException("Not implemented yet."); }
    public static void evalAt(Point a, Consumer<Frame> c) { throw new SeamlineException("Not implemented yet."); }
    public static void clearAt() { throw new SeamlineException("Not implemented yet."); }
    public static void clearAt(Class<?> c) { throw new SeamlineException("Not implemented yet."); }
    public static void clearAt(Point a) { throw new SeamlineException("Not implemented yet."); }
    public static Scope open() { throw new SeamlineException("Not implemented yet."); }
}
