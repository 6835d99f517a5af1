package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** A literal as a file gives it. It stays text until it is needed, so that reading a file loads no class. */
public final class LiteralText {
    /** Stands for a value that must not be written. It is built as null, and matches all but the texts that the file shows. */
    public static final LiteralText OMITTED = new LiteralText("omitted");

    public final String text;

    /** Whether it has the mark of {@link SameLiterals}, which is no part of its text. */
    final boolean marked;

    public LiteralText(String text) {
        this(text, false);
    }

    public LiteralText(String text, boolean marked) {
        this.text = text;
        this.marked = marked;
    }

    public static boolean isOmitted(@Nullable Object stored) {
        return stored instanceof LiteralText && ((LiteralText) stored).text.equals(OMITTED.text);
    }

    @Override
    public String toString() {
        return text;
    }
}
