package io.github.seamline.internal.spi;

import org.jspecify.annotations.Nullable;

/** A watched method, or a place in one that calls a method or uses a field. */
public final class WatchedMember {
    /** What is watched. */
    public enum MemberKind {
        /** The entry of a method or constructor of the project. */
        METHOD,
        /** The entry of a method that is too large to have its calls watched. */
        OVERSIZED_METHOD,
        CLASS_INITIALISER,
        /** The entry of one of Hibernate's methods that load a lazy association. */
        LAZY_LOAD,
        INSTANCE_CALL,
        STATIC_CALL,
        CONSTRUCTOR_CALL,
        /** The use of another class's instance field. It has the descriptor of a getter or setter. */
        FIELD_ACCESS,
        STATIC_FIELD
    }

    public final MemberKind kind;

    /** The name of the class, as the class file gives it but with dots. */
    public final String owner;

    public final String name;
    public final String descriptor;

    /** For a watched method its modifiers, else 0. */
    public final int modifiers;

    public final WatchedClass in;
    public final int line;

    /** What the runtime has worked out about it. It may hold classes, since the member goes when its own class is unloaded. */
    public volatile @Nullable Object facts;

    /** For a watched method, which recordings the runtime has found to start with it. */
    public volatile @Nullable Object starters;

    public WatchedMember(
            MemberKind kind, String owner, String name, String descriptor, int modifiers, WatchedClass in, int line) {
        this.kind = kind;
        this.owner = owner;
        this.name = name;
        this.descriptor = descriptor;
        this.modifiers = modifiers;
        this.in = in;
        this.line = line;
    }
}
