package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.Quoting;
import java.nio.ByteBuffer;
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
        int count = text.length();
        makeRoom(count);
        byte[] target = bytes;
        int start = length;
        int allBits = 0;
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            allBits |= c;
            target[start + i] = (byte) c;
        }
        if (allBits < 0x80) {
            length += count;
            return this;
        }
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return append(encoded, 0, encoded.length);
    }

    /** Appends a string as {@link Quoting#string} gives it. */
    Utf8 appendQuoted(String text) {
        int count = text.length();
        makeRoom(count + 2);
        byte[] target = bytes;
        int start = length + 1;
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                return append(Quoting.string(text));
            }
            target[start + i] = (byte) c;
        }
        target[start - 1] = '"';
        target[start + count] = '"';
        length += count + 2;
        return this;
    }

    Utf8 appendNumber(long number) {
        if (number < 0 && number >= -Integer.MAX_VALUE) {
            return append('-').appendNumber(-number);
        }
        if (number < 0 || number > Integer.MAX_VALUE) {
            return number == Long.MIN_VALUE
                    ? append(Long.toString(number))
                    : appendDecimal(number < 0, Math.abs(number), 0);
        }
        int rest = (int) number;
        int count = 1;
        for (long limit = 10; limit <= rest; limit *= 10) {
            count++;
        }
        makeRoom(count);
        for (int at = length + count - 1; at >= length; at--) {
            int tens = rest / 10;
            bytes[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        length += count;
        return this;
    }

    /** Appends a number's digits, with a point before the last {@code decimals} of them unless that is 0. */
    Utf8 appendDecimal(boolean negative, long digits, int decimals) {
        int count = 1;
        for (long rest = digits; rest >= 10; rest /= 10) {
            count++;
        }
        count = Math.max(count, decimals + 1);
        int size = (negative ? 1 : 0) + count + (decimals > 0 ? 1 : 0);
        makeRoom(size);
        bytes[length] = '-';
        int at = length + size;
        long rest = digits;
        for (int place = 0; place < count; place++) {
            if (place == decimals && decimals > 0) {
                bytes[--at] = '.';
            }
            bytes[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        length += size;
        return this;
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
            grow(more);
        }
    }

    private void grow(int more) {
        reserve(Math.max(length + more, Math.min(2 * bytes.length, SnapshotSyntax.MAX_BYTES + 1024)));
    }

    /** Makes room for a text of this length in all. */
    void reserve(int capacity) {
        if (capacity > bytes.length) {
            bytes = Arrays.copyOf(bytes, capacity);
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
        if (length > 256) {
            // For a long range, the JDK compares many bytes at a time.
            return ByteBuffer.wrap(one, from, length).equals(ByteBuffer.wrap(other, otherFrom, length));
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
