package io.github.seamline.internal.flow;

import org.jspecify.annotations.Nullable;

/** A parameter, local variable or pattern binding. There is one instance for each declaration. */
public final class Local {
    /** Its number within the source file. */
    public final int id;

    public final String name;

    /** Its type as written; empty where that is left out. */
    public final String type;

    /** The index of the body that declares it. */
    public final int body;

    /** Its initialiser, if it is final and may be a compile-time constant. */
    public @Nullable ConstantExpression constant;

    /**
     * The type of its initialiser, where the text alone shows it; else empty. It tells whether a {@code var} that is
     * stored as an int is an int, a boolean or a char, and is reliable only for that question.
     */
    public String evidentType = "";

    public Local(int id, String name, String type, int body) {
        this.id = id;
        this.name = name;
        this.type = type;
        this.body = body;
    }
}
