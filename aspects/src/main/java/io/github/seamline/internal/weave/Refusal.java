package io.github.seamline.internal.weave;

/** A request cannot be met. The message is the rest of a sentence that starts with the name of the place or the jump. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message, null, false, false);
    }
}
