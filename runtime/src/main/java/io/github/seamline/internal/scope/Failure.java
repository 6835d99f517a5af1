package io.github.seamline.internal.scope;

import io.github.seamline.SeamlineException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that was thrown at a hit. Two are equal when they would read the same. */
public final class Failure {
    final Throwable thrown;
    private final String message;
    private final boolean refusal;

    private Failure(Throwable thrown, String message, boolean refusal) {
        this.thrown = thrown;
        this.message = message;
        this.refusal = refusal;
    }

    /** The test's own code threw. {@code callback} names it, such as "The evalAt callback at X". */
    public static Failure ofCallback(String callback, Throwable thrown) {
        return new Failure(thrown, callback + " threw " + describe(thrown), false);
    }

    /** Seamline could not carry out an injection. */
    public static Failure ofRefusal(SeamlineException thrown) {
        return new Failure(thrown, String.valueOf(thrown.getMessage()), true);
    }

    /** Returns a new error each time, since try-with-resources cannot add a throwable to itself as suppressed. */
    Throwable report() {
        return refusal ? new SeamlineException(message, thrown) : new AssertionError(message, thrown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Failure && ((Failure) other).message.equals(message);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(message);
    }

    private static String describe(Throwable thrown) {
        try {
            return thrown.toString();
        } catch (RuntimeException unprintable) {
            return thrown.getClass().getName();
        }
    }
}
