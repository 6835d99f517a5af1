package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.spi.WatchedClass;
import org.jspecify.annotations.Nullable;

/** Finds the {@code File.java:line} in the project's code that a failure points to. An unknown one is empty. */
final class SourcePositions {
    private final ClassLookup classes;
    private final Boundary boundary;
    private @Nullable WatchedClass lastClass;
    private int lastLine;
    private @Nullable String endOfStretch;

    SourcePositions(ClassLookup classes, Boundary boundary) {
        this.classes = classes;
        this.boundary = boundary;
    }

    void returnsFrom(WatchedClass in, int line) {
        lastClass = in;
        lastLine = line;
    }

    void endsAt(String position) {
        endOfStretch = position;
    }

    /** Returns where inside code last returned, or where the stretch has ended. */
    String ofLastReturn() {
        if (endOfStretch != null) {
            return endOfStretch;
        }
        return lastClass == null ? "" : lastClass.position(lastLine);
    }

    /** Returns where the project's code is on the calling thread. */
    String here() {
        return of(new Throwable());
    }

    /** Returns where the project's code was when an exception was made. */
    String of(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            Class<?> type = classes.find(frame.getClassName());
            if (type != null && boundary.isInProject(type)) {
                return frame.getFileName() + ":" + frame.getLineNumber();
            }
        }
        return "";
    }
}
