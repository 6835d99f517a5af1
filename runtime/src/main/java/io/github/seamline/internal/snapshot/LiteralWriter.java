package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.Decimals;
import io.github.seamline.internal.state.Format1Literals;
import io.github.seamline.internal.state.Literals;
import org.jspecify.annotations.Nullable;

/** Appends the text of frozen values. The common ones go straight into the bytes, with no string in between. */
final class LiteralWriter {
    private static final double[] POWERS_OF_TEN = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};

    private final int format;

    LiteralWriter(int format) {
        this.format = format;
    }

    String textOf(@Nullable Object value) {
        return format == 1 ? Format1Literals.of(value) : Literals.of(value);
    }

    void append(@Nullable Object value, Utf8 out) {
        if (value instanceof Integer) {
            out.appendNumber((Integer) value);
        } else if (value instanceof String) {
            out.appendQuoted((String) value);
        } else if (value instanceof Double) {
            append((double) (Double) value, out);
        } else if (value instanceof Long) {
            out.appendNumber((Long) value).append('L');
        } else {
            out.append(value instanceof Boolean ? value.toString() : textOf(value));
        }
    }

    /** Appends one element of an array of a primitive type. */
    void appendElement(Object array, int index, Utf8 out) {
        if (array instanceof int[]) {
            out.appendNumber(((int[]) array)[index]);
        } else if (array instanceof double[]) {
            append(((double[]) array)[index], out);
        } else if (array instanceof long[]) {
            out.appendNumber(((long[]) array)[index]).append('L');
        } else if (array instanceof byte[]) {
            out.append("(byte) ").appendNumber(((byte[]) array)[index]);
        } else {
            append(java.lang.reflect.Array.get(array, index), out);
        }
    }

    /**
     * Most doubles in business data have few decimals. If a whole number divided by a power of ten gives the value
     * exactly, that is how the value reads back, and with at most 15 digits no other decimal does.
     */
    private static void append(double value, Utf8 out) {
        double size = Math.abs(value);
        for (int decimals = 1; decimals < POWERS_OF_TEN.length && size >= 1e-3 && size < 1e7; decimals++) {
            double scale = POWERS_OF_TEN[decimals];
            double digits = Math.rint(size * scale);
            if (digits / scale == size) {
                out.appendDecimal(value < 0, (long) digits, decimals).append('d');
                return;
            }
        }
        out.append(Decimals.of(value));
    }
}
