package io.github.seamline.internal.capture;

import java.util.Objects;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Matches the copy of a value that a variable would hold after the expected one was assigned to it. */
public final class SameValue extends BaseMatcher<Object> {
    private final @Nullable Object expected;

    public SameValue(@Nullable Object expected) {
        this.expected = expected;
    }

    @Override
    public boolean matches(@Nullable Object actual) {
        return Objects.deepEquals(assignedLike(actual), actual);
    }

    @Override
    public void describeTo(Description description) {
        description.appendValue(expected);
    }

    private @Nullable Object assignedLike(@Nullable Object actual) {
        int from = width(expected);
        int to = width(actual);
        if (from == 0 || to == 0) {
            return expected;
        }
        Number number = expected instanceof Character
                ? (Number) Integer.valueOf((Character) expected)
                : (Number) Objects.requireNonNull(expected);
        if (from > Math.max(to, 1)) {
            return expected;
        }
        if (actual instanceof Double) {
            return number.doubleValue();
        } else if (actual instanceof Float) {
            return number.floatValue();
        } else if (actual instanceof Long) {
            return number.longValue();
        }
        int value = number.intValue();
        if (actual instanceof Short && value == (short) value) {
            return (short) value;
        } else if (actual instanceof Byte && value == (byte) value) {
            return (byte) value;
        } else if (actual instanceof Character && value == (char) value) {
            return (char) value;
        }
        return actual instanceof Integer ? (Object) value : expected;
    }

    /** Ranks the numeric types. Those up to int share a rank, since a constant that fits may be narrowed. */
    private static int width(@Nullable Object value) {
        if (value instanceof Integer || value instanceof Short || value instanceof Byte || value instanceof Character) {
            return 1;
        }
        return value instanceof Long ? 2 : value instanceof Float ? 3 : value instanceof Double ? 4 : 0;
    }
}
