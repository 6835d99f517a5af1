package io.github.seamline.internal.state;

/** Escapes text as Java does. The escaped ranges are fixed, since what a JDK calls printable depends on its version. */
public final class Quoting {
    private static final String SPECIAL = "\n\r\t\\\"";
    private static final String ESCAPED = "nrt\\\"";

    private Quoting() {}

    public static String string(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isHighSurrogate(c) && i + 1 < text.length() && Character.isLowSurrogate(text.charAt(i + 1))) {
                out.append(c).append(text.charAt(++i));
            } else {
                append(c, out);
            }
        }
        return out.append('"').toString();
    }

    public static String character(char c) {
        StringBuilder out = new StringBuilder(c == '\'' ? "'\\" : "'");
        append(c, out);
        return out.append('\'').toString();
    }

    /** Returns the name of a class, field or variable, with nothing in it that a snapshot's syntax uses. */
    public static String name(String name) {
        StringBuilder out = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < 0x80 ? Character.isLetterOrDigit(c) || c == '_' || c == '$' || c == '.' : !isInvisible(c)) {
                out.append(c);
            } else {
                appendCode(c, out);
            }
        }
        return out.toString();
    }

    private static void append(char c, StringBuilder out) {
        int special = c > '\\' ? -1 : SPECIAL.indexOf(c);
        if (special >= 0) {
            out.append('\\').append(ESCAPED.charAt(special));
        } else if (isInvisible(c)) {
            appendCode(c, out);
        } else {
            out.append(c);
        }
    }

    /** Controls, odd spaces, direction marks, half a surrogate pair, and what a decoder leaves for a bad byte. */
    private static boolean isInvisible(char c) {
        if (c < 0x7f) {
            return c < 0x20;
        }
        return c <= 0xa0
                || c == 0xad
                || (c >= 0x2000 && c <= 0x200f)
                || (c >= 0x2028 && c <= 0x202f)
                || (c >= 0x205f && c <= 0x206f)
                || Character.isSurrogate(c)
                || c == 0xfeff
                || c >= 0xfff9;
    }

    private static void appendCode(char c, StringBuilder out) {
        out.append('\\').append('u').append(Integer.toHexString(0x10000 | c), 1, 5);
    }
}
