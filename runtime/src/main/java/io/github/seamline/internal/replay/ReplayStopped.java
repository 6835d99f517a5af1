package io.github.seamline.internal.replay;

/** Unwinds the code under test once a replay has differed. Catching it changes nothing: the difference is kept. */
final class ReplayStopped extends Error {
    private static final long serialVersionUID = 1L;

    ReplayStopped(String summary) {
        super("Seamline stopped the replay here: " + summary);
    }
}
