package io.github.seamline.internal.snapshot;

import java.util.HashMap;
import java.util.Map;

/** One of the two documents of a comparison, with the comparison's progress in it. */
final class ComparedDocument {
    final Document document;

    /**
     * The shared objects whose parts are being compared right now, each with its counterpart in the other document.
     * Meeting one of them again closes a cycle.
     */
    final Map<Integer, Integer> open = new HashMap<>();

    /** How many entries item hashes have reached through a "same as". */
    long followed;

    ComparedDocument(Document document) {
        this.document = document;
    }

    /**
     * Returns whether hashing has followed so many references that it must stop. That happens in a graph of equal
     * objects that all refer to each other.
     */
    boolean isExhausted() {
        return followed > 5_000_000 + 20L * document.size;
    }

    /** Returns the counterpart of a shared object whose parts are being compared right now, else -1. */
    int partnerOf(int value) {
        return document.shared.get(value) ? open.getOrDefault(value, -1) : -1;
    }
}
