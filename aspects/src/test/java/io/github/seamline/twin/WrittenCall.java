package io.github.seamline.twin;

import java.io.Serializable;
import java.util.List;

/**
 * One call in the source, as its twin needs to know it.
 *
 * @param place the file and line
 * @param arguments how each argument that is written gets known
 * @param gathered the index of the first argument that the compiler puts in a varargs array, or -1
 * @param reports how many values the twin reports before the call begins, the receiver among them
 * @param matches the callees whose points must be hit by this call
 */
public record WrittenCall(
        String place, String method, List<Argument> arguments, int gathered, int reports, List<Match> matches)
        implements Serializable {
    /** If it is by target, the call counts only where that is an instance of the callee's owner. */
    record Match(Callee callee, boolean byTarget) implements Serializable {}

    /** Wrapping a null, or a lambda whose type cannot be written, might make the call ambiguous. */
    enum Argument {
        REPORTED,
        NULL,
        LAMBDA
    }
}
