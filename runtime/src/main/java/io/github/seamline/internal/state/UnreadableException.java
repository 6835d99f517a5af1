package io.github.seamline.internal.state;

/** An object's data cannot be read, for a reason that the user should hear. The message is that reason. */
final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableException(String reason) {
        super(reason, null, false, false);
    }
}
