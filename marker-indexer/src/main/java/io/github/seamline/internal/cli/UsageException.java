package io.github.seamline.internal.cli;

/** An argument names something that is not there. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
