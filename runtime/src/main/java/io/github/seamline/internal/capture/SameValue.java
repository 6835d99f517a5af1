package io.github.seamline.internal.capture;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.snapshot.Likeness;
import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Thawer;
import java.text.Format;
import java.util.Objects;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Matches a frozen value that is what a variable would hold after the expected one was assigned to it. */
public final class SameValue extends BaseMatcher<Object> {
    private final String name;
    private final @Nullable Object expected;

    public SameValue(String name, @Nullable Object expected) {
        this.name = name;
        this.expected = expected;
    }

    @Override
    public boolean matches(@Nullable Object frozen) {
        if (!(frozen instanceof FrozenObject)) {
            return Objects.equals(assignedLike(frozen), frozen);
        }

        // A formatter's text leaves out its zone and symbols, which its equals does compare.
        return expected != null
                && (equalsCopyOf((FrozenObject) frozen)
                        || (!(expected instanceof Format) && differences(frozen).isEmpty()));
    }

    private boolean equalsCopyOf(FrozenObject frozen) {
        try {
            return Unobserved.call(() -> Objects.equals(expected, Thawer.thaw(frozen, "'" + name + "'")));
        } catch (SeamlineException | StackOverflowError e) {
            // There is no copy, or equals runs round a cycle. The contents decide.
            return false;
        }
    }

    private String differences(@Nullable Object frozen) {
        return Likeness.differences(name, expected, frozen);
    }

    @Override
    public void describeTo(Description description) {
        description.appendValue(expected);
    }

    @Override
    public void describeMismatch(@Nullable Object frozen, Description description) {
        if (frozen instanceof FrozenObject && expected != null) {
            String differences = differences(frozen);
            description.appendText(
                    differences.isEmpty()
                            ? "differs in its time zone, locale or another setting"
                            : "differs:\n" + differences);
        } else if (frozen instanceof FrozenObject) {
            description.appendText("was " + ((FrozenObject) frozen).title());
        } else {
            description.appendText("was ").appendValue(frozen);
            if (frozen != null && expected != null && !frozen.getClass().isInstance(assignedLike(frozen))) {
                description.appendText(", of type " + frozen.getClass().getSimpleName() + " and not "
                        + expected.getClass().getSimpleName());
            }
        }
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
