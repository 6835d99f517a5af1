package io.github.seamline.internal.spi;

import org.jspecify.annotations.Nullable;

/** A value that a join point carries: a parameter or local in scope, or a value with a {@code $} name. */
public final class Variable {
    public static final String CALLEE = "$callee";
    public static final String TARGET = "$target";
    public static final String RESULT = "$result";
    public static final String THROWN = "$thrown";
    public static final String VALUE = "$value";

    public final String name;

    /** Whether the source declares it. */
    public final boolean isLocal;

    /** The JVM descriptor of its erased type. */
    public final String descriptor;

    /** Why it has no value here, as a clause such as "it is not assigned yet", or null if it has one. */
    public final @Nullable String whyUnreadable;

    /** Why it cannot be assigned, as a clause such as "it is a compile-time constant", or null if it can. */
    public final @Nullable String whyUnwritable;

    public Variable(
            String name,
            String descriptor,
            @Nullable String whyUnreadable,
            @Nullable String whyUnwritable,
            boolean isLocal) {
        this.name = name;
        this.isLocal = isLocal;
        this.descriptor = descriptor;
        this.whyUnreadable = whyUnreadable;
        this.whyUnwritable = whyUnwritable;
    }
}
