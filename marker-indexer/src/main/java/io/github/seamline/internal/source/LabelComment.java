package io.github.seamline.internal.source;

import org.jspecify.annotations.Nullable;

/** A comment that starts with a label's name. */
public final class LabelComment {
    public final String name;

    /** Where the comment starts in {@link SourceText#code()}. */
    public final int offset;

    LabelComment(String name, int offset) {
        this.name = name;
        this.offset = offset;
    }

    /** Returns the name that a comment's text starts with, or null if it is no label. */
    static @Nullable String nameIn(CharSequence text, int from, int to) {
        int at = from;
        while (at < to && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        if (at == to || text.charAt(at) != '<') {
            return null;
        }
        int start = ++at;
        while (at < to && isNamePart(Character.codePointAt(text, at))) {
            at += Character.charCount(Character.codePointAt(text, at));
        }
        return at > start && at < to && text.charAt(at) == '>'
                ? text.subSequence(start, at).toString()
                : null;
    }

    /** Returns whether a character may stand in a label's name. */
    public static boolean isNamePart(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || "_.:!-".indexOf(c) >= 0
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
