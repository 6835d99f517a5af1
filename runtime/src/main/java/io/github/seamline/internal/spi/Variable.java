package io.github.seamline.internal.spi;

import org.jspecify.annotations.Nullable;

/** A parameter or local that is in scope at a join point. */
public final class Variable {
    public final String name;

    /** The JVM descriptor of its erased type. */
    public final String descriptor;

    /** Why it has no value here, as a clause such as "it is not assigned yet", or null if it has one. */
    public final @Nullable String whyUnreadable;

    /** Why it cannot be assigned, as a clause such as "it is a compile-time constant", or null if it can. */
    public final @Nullable String whyUnwritable;

    public Variable(String name, String descriptor, @Nullable String whyUnreadable, @Nullable String whyUnwritable) {
        this.name = name;
        this.descriptor = descriptor;
        this.whyUnreadable = whyUnreadable;
        this.whyUnwritable = whyUnwritable;
    }
}
