package io.github.seamline;

import org.jspecify.annotations.Nullable;

/** Seamline cannot do what a test asked for. The message gives the cause, the place and the remedy. */
public final class SeamlineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates a refusal.
     *
     * @param message the cause, the place and the remedy
     */
    public SeamlineException(String message) {
        super(message);
    }

    /**
     * Creates a refusal that another failure led to.
     *
     * @param message the cause, the place and the remedy
     * @param cause the failure behind it
     */
    public SeamlineException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
