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

    /** The type of its initialiser, where the text alone shows that to be int, boolean or char; else empty. */
    public String evidentType = "";

    public Local(int id, String name, String type, int body) {
        this.id = id;
        this.name = name;
        this.type = type;
        this.body = body;
    }
}
