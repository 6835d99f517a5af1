package io.github.seamline.internal.snapshot;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of UTF-8 text. */
final class Utf8 {
    byte[] bytes;
    int length;

    Utf8(int capacity) {
        bytes = new byte[capacity];
    }

    Utf8 append(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return append(encoded, 0, encoded.length);
    }

    Utf8 append(byte[] source, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
        return this;
    }

    Utf8 append(char ascii) {
        makeRoom(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            int grown = Math.min(bytes.length + bytes.length / 2, SnapshotSyntax.MAX_BYTES + 1024);
            bytes = Arrays.copyOf(bytes, Math.max(length + more, grown));
        }
    }

    boolean sameAs(Utf8 other) {
        return same(bytes, 0, length, other.bytes, 0, other.length);
    }

    /** Returns whether two ranges hold the same bytes. Each range ends before its second index. */
    static boolean same(byte[] one, int from, int to, byte[] other, int otherFrom, int otherTo) {
        int length = to - from;
        if (length != otherTo - otherFrom) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (one[from + i] != other[otherFrom + i]) {
                return false;
            }
        }
        return true;
    }

    boolean startsWith(int from, int to, String ascii) {
        if (to - from < ascii.length()) {
            return false;
        }
        for (int i = 0; i < ascii.length(); i++) {
            if (bytes[from + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the index of the next line end, or the length if there is none. */
    int endOfLine(int from) {
        int at = from;
        while (at < length && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
