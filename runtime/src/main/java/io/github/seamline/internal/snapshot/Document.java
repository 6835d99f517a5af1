package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.Literals;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * A snapshot's text as a tree. An entry is one {@code path = value} line, known by its number; the arrays hold offsets
 * into the text, so no line is copied. The entries below an entry directly follow it. Each hit, or the one value that
 * is not a capture, has an extra entry at the top, with no text.
 */
final class Document {
    final Utf8 text;
    final int[] segmentStart;
    final int[] valueStart;
    final int[] valueEnd;

    /** The first entry that is not below this one. */
    final int[] after;

    /** Where each "same as" leads. */
    final Map<Integer, Integer> links = new HashMap<>();

    /** The entries that a "same as" leads to. */
    final BitSet shared = new BitSet();

    int size;
    int format;
    boolean isCapture;

    Document(Utf8 text, int capacity) {
        this.text = text;
        segmentStart = new int[capacity];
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

    int segmentEnd(int entry) {
        return valueStart[entry] - SnapshotSyntax.EQUALS.length();
    }

    String segment(int entry) {
        return text.text(segmentStart[entry], segmentEnd(entry));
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
        return text.bytes[segmentStart[entry]] == '[';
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

    /**
     * Returns whether an item's position in its container means nothing, so that it is paired by content. {@code
     * askedFor} says that the test named the container in {@code unordered}.
     */
    boolean isUnordered(int container, int item, boolean askedFor) {
        if (!isSubscript(item)) {
            return false;
        }
        if (isKind(container, "map")) {
            return text.bytes[segmentStart[item] + 1] == '#';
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

    boolean sameSegment(int entry, Document other, int otherEntry) {
        return Utf8.same(
                text.bytes,
                segmentStart[entry],
                segmentEnd(entry),
                other.text.bytes,
                other.segmentStart[otherEntry],
                other.segmentEnd(otherEntry));
    }

    /** Returns whether a value is a setting that was its machine's default, such as {@code default "UTC"}. */
    boolean isDefaultSetting(int entry) {
        return valueStartsWith(entry, Literals.DEFAULT);
    }

    /** Two settings agree if each was its machine's default, or if they are equal apart from that word. */
    boolean sameSetting(int entry, Document other, int otherEntry) {
        if (isDefaultSetting(entry)) {
            return other.isDefaultSetting(otherEntry)
                    || value(entry).equals(Literals.DEFAULT + other.value(otherEntry));
        }
        return other.isDefaultSetting(otherEntry) && other.sameSetting(otherEntry, this, entry);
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
