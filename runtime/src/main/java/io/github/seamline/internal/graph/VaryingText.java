package io.github.seamline.internal.graph;

import java.util.regex.Pattern;

/**
 * Takes out of a text what the JVM words differently from one run, one JDK or one correct version of the code to the next.
 * Such wording spreads into other texts, as through {@code new IllegalStateException(cause)} or {@code "failed: " + e}.
 */
final class VaryingText {
    /** Since Java 14 it names locals and calls. Before that there was no message, which a program prints as null. */
    private static final String NULL_POINTER =
            "Cannot (invoke \"[^\"]*\\)\"|(read|assign) field \"[^\"]*\"|read the array length"
                    + "|(load from|store to) [a-z/]+ array|throw exception|(enter|exit) synchronized block)"
                    + "( because (the return value of )?\"[^\"]*\" is null)?";

    private static final Pattern NULL_POINTER_AFTER_ITS_CLASS =
            Pattern.compile("(?<=java\\.lang\\.NullPointerException): " + NULL_POINTER);
    private static final Pattern NULL_POINTER_ALONE = Pattern.compile(NULL_POINTER);

    /** Since Java 11 it ends with the modules and loaders of the two classes. */
    private static final Pattern CLASS_CAST =
            Pattern.compile("class (\\S+) cannot be cast to class (\\S+) \\([^()]* of loader [^()]*\\)");

    /** What {@code Object.toString} gives for a class in a package, or for an array. A mail address goes on after it. */
    private static final Pattern IDENTITY_HASH =
            Pattern.compile("([a-z0-9]\\.[A-Z][\\w$]*+;?|\\[[BCDFIJSZ])@[0-9a-f]{5,8}(?![\\w-]|\\.\\w)");

    /** The frames of a printed stack trace, which name lines and methods. Its exceptions and their messages are left. */
    private static final Pattern FRAME =
            Pattern.compile("\\r?\\n\\t+(at [^\\s(]+\\([^()\\r\\n]*\\)|\\.\\.\\. [0-9]+ more)(?=[\\r\\n]|\\z)");

    private VaryingText() {}

    static String steady(String text) {
        String steady = text.contains("\tat ") ? FRAME.matcher(text).replaceAll("") : text;
        if (steady.contains("Cannot ")) {
            steady = NULL_POINTER_AFTER_ITS_CLASS.matcher(steady).replaceAll("");
            steady = NULL_POINTER_ALONE.matcher(steady).replaceAll("null");
        }
        if (steady.contains(" cannot be cast to ")) {
            steady = CLASS_CAST.matcher(steady).replaceAll("$1 cannot be cast to $2");
        }
        return steady.indexOf('@') < 0 ? steady : IDENTITY_HASH.matcher(steady).replaceAll("$1@");
    }
}
