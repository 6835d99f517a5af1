package io.github.seamline.internal.spi;

import org.jspecify.annotations.Nullable;

/** The lambda or anonymous class that a field is initialised with, if it captures nothing but the field's owner. */
public final class FieldInitialiser {
    /** The name of the anonymous class, or null for a lambda. */
    public final @Nullable String anonymousClass;

    /** The name and descriptor of the method that holds the lambda's body, or of the anonymous class's constructor. */
    public final String method;

    public final String descriptor;

    /** Whether the owner is that method's target or first argument. */
    public final boolean capturesOwner;

    public FieldInitialiser(@Nullable String anonymousClass, String method, String descriptor, boolean capturesOwner) {
        this.anonymousClass = anonymousClass;
        this.method = method;
        this.descriptor = descriptor;
        this.capturesOwner = capturesOwner;
    }
}
