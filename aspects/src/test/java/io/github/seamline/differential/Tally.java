package io.github.seamline.differential;

import java.io.Serializable;

/** How often one test reached one point, and a digest of the values there that ignores the order of hits. */
record Tally(long hits, long digest) implements Serializable {
    static final Tally NONE = new Tally(0, 0);

    static long digestOf(Object[] values) {
        long digest = 1;
        for (Object value : values) {
            digest = (digest ^ bitsOf(value)) * 0x9E3779B97F4A7C15L;
            digest ^= digest >>> 29;
        }
        return digest;
    }

    /** The type counts too: a char that arrives as an int is wrong. */
    private static long bitsOf(Object value) {
        if (value == null) {
            return -1;
        }
        long type = (long) value.getClass().getName().hashCode() << 32;
        if (value instanceof Long number) {
            return type ^ number;
        }
        return type ^ (value instanceof Double number ? Double.doubleToLongBits(number) : value.hashCode());
    }

    Tally plus(Tally other) {
        return new Tally(hits + other.hits, digest + other.digest);
    }
}
