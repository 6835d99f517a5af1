package io.github.seamline.internal.snapshot;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * A snapshot's text as a tree, indexed in place. An entry is a number; those below it follow it. Each hit, or the one
 * value that is not a capture, is an entry at the top that has no text of its own.
 */
final class Document {
    final Utf8 text;
    final int[] stepStart;
    final int[] valueStart;
    final int[] valueEnd;

    /** The first entry that is not below this one. */
    final int[] after;

    /** Where each "same as" leads. */
    final Map<Integer, Integer> links = new HashMap<>();

    /** The entries that a "same as" leads to. */
    final BitSet shared = new BitSet();

    int size;
    boolean isCapture;

    Document(Utf8 text, int capacity) {
        this.text = text;
        stepStart = new int[capacity];
        valueStart = new int[capacity];
        valueEnd = new int[capacity];
        after = new int[capacity];
    }

    int hits() {
        int count = 0;
        for (int top = 0; top < size; top = after[top]) {
            count++;
        }
        return count;
    }

    int stepEnd(int entry) {
        return valueStart[entry] - SnapshotSyntax.EQUALS.length();
    }

    String step(int entry) {
        return text.text(stepStart[entry], stepEnd(entry));
    }

    String value(int entry) {
        return text.text(valueStart[entry], valueEnd[entry]);
    }

    boolean valueStartsWith(int entry, String ascii) {
        return text.startsWith(valueStart[entry], valueEnd[entry], ascii);
    }

    /** Returns the entry that holds this one's value. */
    int resolve(int entry) {
        return links.isEmpty() || !valueStartsWith(entry, SnapshotSyntax.SAME_AS)
                ? entry
                : links.getOrDefault(entry, entry);
    }

    boolean isLeaf(int entry) {
        return after[entry] == entry + 1;
    }

    boolean isSubscript(int entry) {
        return text.bytes[stepStart[entry]] == '[';
    }

    /** Returns whether an entry is a list, queue, array, set, bag or map. */
    boolean isContainer(int entry) {
        return isKind(entry, "list")
                || isKind(entry, "queue")
                || isKind(entry, "set")
                || isKind(entry, "bag")
                || isKind(entry, "map")
                || (valueStartsWith(entry, "new ") && text.bytes[valueEnd[entry] - 1] == ']');
    }

    /** Returns whether the subscript of an item of this container is a position that means nothing. */
    boolean isUnordered(int container, int item, boolean askedFor) {
        if (!isSubscript(item)) {
            return false;
        }
        if (isKind(container, "map")) {
            return text.bytes[stepStart[item] + 1] == '#';
        }
        return askedFor || isKind(container, "set") || isKind(container, "bag");
    }

    private boolean isKind(int entry, String word) {
        int end = valueStart[entry] + word.length();
        return valueStartsWith(entry, word) && (end == valueEnd[entry] || text.bytes[end] == ' ');
    }

    /** Returns the value of a finite double or float, else NaN. */
    double floating(int entry) {
        byte first = text.bytes[valueStart[entry]];
        byte suffix = suffix(entry);
        if ((suffix != 'd' && suffix != 'f') || (first != '-' && (first < '0' || first > '9'))) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(value(entry));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    byte suffix(int entry) {
        return text.bytes[valueEnd[entry] - 1];
    }

    boolean sameStep(int entry, Document other, int otherEntry) {
        return Utf8.same(
                text.bytes,
                stepStart[entry],
                stepEnd(entry),
                other.text.bytes,
                other.stepStart[otherEntry],
                other.stepEnd(otherEntry));
    }

    boolean sameValue(int entry, Document other, int otherEntry) {
        return Utf8.same(
                text.bytes,
                valueStart[entry],
                valueEnd[entry],
                other.text.bytes,
                other.valueStart[otherEntry],
                other.valueEnd[otherEntry]);
    }
}
