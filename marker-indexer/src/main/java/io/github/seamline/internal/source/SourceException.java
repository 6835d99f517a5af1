package io.github.seamline.internal.source;

import org.jspecify.annotations.Nullable;

/** A source file cannot be used. The message gives the cause and the remedy. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SourceException(String message) {
        super(message);
    }

    public SourceException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
