package io.github.seamline.internal.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a test names a place, before anything has been looked up. */
public final class Address {
    /** The ways to name a place. */
    public enum Kind {
        LABEL,
        LINE,
        STATEMENT,
        ENTRY,
        EXIT,
        CALL,
        AFTER_CALL,
        CALLS,
        FIELD_READ,
        FIELD_WRITE;

        /** Returns whether it names calls or field accesses, which are found in the class file and not in the source. */
        public boolean isOperation() {
            return this == CALL || this == AFTER_CALL || this == CALLS || this == FIELD_READ || this == FIELD_WRITE;
        }
    }

    public final Kind kind;

    /** The class, if the test gave one. */
    public final @Nullable Class<?> type;

    /** The class's name, if the test gave that instead. With neither, a label is sought in the whole project. */
    public final @Nullable String className;

    /** A label's name without its brackets, a line's number, a statement's start, or the name of a method or field. */
    public final String text;

    /** The parameter types that pick an overload; empty if none were given. */
    public final List<Class<?>> parameters;

    /** The types whose members an operation uses; empty for other kinds, and for the calls of any collaborator. */
    public final List<Class<?>> owners;

    /** The name of the method that the test expects to hold the place, or null. */
    public final @Nullable String expectedMethod;

    public Address(
            Kind kind,
            @Nullable Class<?> type,
            @Nullable String className,
            String text,
            List<Class<?>> parameters,
            List<Class<?>> owners) {
        this(kind, type, className, text, parameters, owners, null);
    }

    private Address(
            Kind kind,
            @Nullable Class<?> type,
            @Nullable String className,
            String text,
            List<Class<?>> parameters,
            List<Class<?>> owners,
            @Nullable String expectedMethod) {
        this.kind = kind;
        this.type = type;
        this.className = className;
        this.text = text;
        this.parameters = Collections.unmodifiableList(new ArrayList<>(parameters));
        this.owners = Collections.unmodifiableList(new ArrayList<>(owners));
        this.expectedMethod = expectedMethod;
    }

    /** Returns this address, with the method that is expected to hold its place. */
    public Address inMethod(String method) {
        return new Address(kind, type, className, text, parameters, owners, method);
    }
}
