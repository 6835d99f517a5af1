package io.github.seamline.internal.engine;

/** Converts between a primitive's wrapper and the bits that a hit carries, by the first character of its descriptor. */
final class Primitives {
    private Primitives() {}

    static Object box(char kind, long bits) {
        switch (kind) {
            case 'I':
                return (int) bits;
            case 'J':
                return bits;
            case 'D':
                return Double.longBitsToDouble(bits);
            case 'Z':
                return bits != 0;
            case 'F':
                return Float.intBitsToFloat((int) bits);
            case 'C':
                return (char) bits;
            case 'S':
                return (short) bits;
            default:
                return (byte) bits;
        }
    }

    static long bits(char kind, Object value) {
        switch (kind) {
            case 'D':
                return Double.doubleToRawLongBits((Double) value);
            case 'F':
                return Float.floatToRawIntBits((Float) value);
            case 'Z':
                return (Boolean) value ? 1 : 0;
            case 'C':
                return (Character) value;
            default:
                return ((Number) value).longValue();
        }
    }
}
