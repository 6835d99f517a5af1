package io.github.seamline.internal.source;

import java.nio.charset.StandardCharsets;

/** Tells from a file's bytes, without decoding or parsing them, whether it may hold a label. */
public final class LabelScan {
    private LabelScan() {}

    /** Returns false only if no comment starts with a label. A label in a string gives a false alarm. */
    public static boolean mayHoldLabel(byte[] bytes) {
        // String.indexOf is fast even before the JIT has run, which a loop over the bytes is not.
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            if (followsCommentStart(bytes, at) && startsName(bytes, at + 1)) {
                return true;
            }
        }
        return text.contains("u003c") || text.contains("u003C") || text.contains("u002f") || text.contains("u002F");
    }

    private static boolean followsCommentStart(byte[] bytes, int at) {
        int last = at - 1;
        while (last >= 0 && bytes[last] <= ' ') {
            last--;
        }
        int first = last - 1;
        while (first >= 0 && bytes[first] == 0) {
            first--;
        }
        return first >= 0 && bytes[first] == '/' && (bytes[last] == '/' || bytes[last] == '*');
    }

    private static boolean startsName(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (bytes[at] <= 0 || bytes[from - 2] == 0) {
                // In UTF-16, and outside ASCII, single bytes do not tell whether this is a name. Assume that it is.
                return true;
            }
            if (!LabelComment.isNamePart(bytes[at])) {
                return bytes[at] == '>' && at > from;
            }
        }
        return false;
    }
}
