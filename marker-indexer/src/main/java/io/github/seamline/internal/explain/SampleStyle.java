package io.github.seamline.internal.explain;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The string, number and size that a sample value and all its parts are made of. */
final class SampleStyle {
    /** In the order in which they are tried. The first is what a test has unless the region needs another. */
    static final List<SampleStyle> ALL = Arrays.asList(
            new SampleStyle("text", 1, 1, false),
            new SampleStyle("text", 1, 1, true),
            new SampleStyle("text", 0, 1, false),
            new SampleStyle("text", 2, 3, false),
            new SampleStyle("1", 1, 2, false),
            new SampleStyle("a", 5, 4, false),
            new SampleStyle("a", 0, 8, false),
            new SampleStyle("text", 3, 1, false),
            new SampleStyle("text", 4, 1, true),
            new SampleStyle("text", 100, 1, false),
            new SampleStyle("12", 1, 16, false),
            new SampleStyle("", 0, 0, false));

    final String text;

    /** An odd number stands for true. */
    final int number;

    /** How many elements an array or a collection has. */
    final int size;

    /** Whether objects have all their fields set, and not only those that the region asks for. */
    final boolean fillsAll;

    private SampleStyle(String text, int number, int size, boolean fillsAll) {
        this.text = text;
        this.number = number;
        this.size = size;
        this.fillsAll = fillsAll;
    }

    /** Returns the style of a container's nth element. Elements differ, so that a change of their order shows. */
    SampleStyle ofElement(int index) {
        return new SampleStyle(index == 0 ? text : text + index, number + index, 1, fillsAll);
    }

    /** Returns the literal of a primitive type, or null for any other type. */
    @Nullable
    String literal(String type) {
        return type.equals("boolean")
                ? String.valueOf(number % 2 == 1)
                : type.equals("char") ? "'" + (char) ('a' + Math.max(0, number - 1) % 26) + "'" : literal(type, number);
    }

    /** Returns a number as a literal of a numeric type, or null if that cannot hold it. */
    static @Nullable String literal(String type, double number) {
        long whole = (long) number;
        boolean isWhole = (double) whole == number;
        switch (type) {
            case "int":
                return isWhole && whole == (int) whole ? String.valueOf(whole) : null;
            case "long":
                return isWhole ? whole + "L" : null;
            case "short":
                return isWhole && whole == (short) whole ? "(short) " + whole : null;
            case "byte":
                return isWhole && whole == (byte) whole ? "(byte) " + whole : null;
            case "double":
                return Math.abs(number) < 1e15 ? String.valueOf(number) : null;
            case "float":
                return Math.abs(number) < 1e15 ? (float) number + "f" : null;
            default:
                return null;
        }
    }
}
