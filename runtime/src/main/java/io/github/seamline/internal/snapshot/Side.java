package io.github.seamline.internal.snapshot;

import java.util.HashMap;
import java.util.Map;

/** One of the two documents of a comparison, with the shared objects that the comparison is inside of. */
final class Side {
    final Document document;

    /** For each such object, its counterpart in the other document. */
    final Map<Integer, Integer> open = new HashMap<>();

    /** How many entries fingerprints have reached through a "same as". */
    long followed;

    Side(Document document) {
        this.document = document;
    }

    /** Returns whether fingerprints have used up their share of time, as a dense web of equal objects makes them. */
    boolean isExhausted() {
        return followed > 5_000_000 + 20L * document.size;
    }

    /** Returns the counterpart of an object that the comparison is inside of, else -1. */
    int partnerOf(int value) {
        return document.shared.get(value) ? open.getOrDefault(value, -1) : -1;
    }
}
