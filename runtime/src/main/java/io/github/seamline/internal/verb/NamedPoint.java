package io.github.seamline.internal.verb;

import io.github.seamline.Frame;
import io.github.seamline.Point;
import java.util.function.Predicate;

/** A point as the test wrote it. */
public final class NamedPoint implements Point {
    public static Point label(Class<?> type, String name) { return new NamedPoint(); }
    public static Point label(String type, String name) { return new NamedPoint(); }
    public static Point label(String name) { return new NamedPoint(); }
    public static Point line(Class<?> type, int line) { return new NamedPoint(); }
    public static Point statement(Class<?> type, String name) { return new NamedPoint(); }
    public static Point entry(Class<?> type, String name, Class<?>[] p) { return new NamedPoint(); }
    public static Point exit(Class<?> type, String name, Class<?>[] p) { return new NamedPoint(); }
    @Override public Point when(Predicate<Frame> condition) { return this; }
    @Override public Point onHit(int n) { return this; }
    @Override public Point optional() { return this; }
    @Override public Point onAnyThread() { return this; }
}
