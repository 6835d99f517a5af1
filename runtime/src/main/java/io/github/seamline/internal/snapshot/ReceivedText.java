package io.github.seamline.internal.snapshot;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The text that the value under test has in one format, with what the writer noticed about it. */
final class ReceivedText {
    final Utf8 text;
    final boolean hasUnreadable;

    /** The offsets of the values that lack data in this format. */
    final BitSet incomplete;

    private @Nullable Document document;

    ReceivedText(Utf8 text, boolean hasUnreadable, BitSet incomplete) {
        this.text = text;
        this.hasUnreadable = hasUnreadable;
        this.incomplete = incomplete;
    }

    Document document() {
        if (document == null) {
            document = SnapshotReader.readOwn(text);
        }
        return document;
    }

    /** Returns whether two texts differ in nothing but the format that their first line names. */
    boolean hasSameLinesAs(ReceivedText other) {
        return Utf8.same(
                text.bytes,
                text.endOfLine(0),
                text.length,
                other.text.bytes,
                other.text.endOfLine(0),
                other.text.length);
    }
}
