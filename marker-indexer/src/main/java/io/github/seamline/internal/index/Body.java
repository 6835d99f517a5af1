package io.github.seamline.internal.index;

import java.util.List;

/** A method, constructor, lambda or initialiser: the unit that a jump stays within. */
public final class Body {
    /** In {@link #type}, stands for the number that the compiler gives a local or anonymous class. */
    public static final char NUMBER = '#';

    public final BodyKind kind;

    /**
     * A method's name; {@code <init>} for a constructor or an instance initialiser, and {@code <clinit>} for a static one.
     * A lambda has the name of the body whose text holds it.
     */
    public final String name;

    /** Its name for people, such as {@code Foo.foo} or {@code a lambda in Foo.foo}. */
    public final String title;

    /** The binary name of its class, without the package, such as {@code Foo$Inner} or {@code Foo$#}. */
    public final String type;

    /** The parameters' types as written, erased, such as {@code List} and {@code int[]}. */
    public final List<String> parameterTypes;

    public final int firstLine;
    public final int lastLine;

    /** The gap where it starts, which in a constructor follows {@code super(...)}; -1 if it has none. */
    public int entryGap = -1;

    public Body(
            BodyKind kind,
            String name,
            String title,
            String type,
            List<String> parameterTypes,
            int firstLine,
            int lastLine) {
        this.kind = kind;
        this.name = name;
        this.title = title;
        this.type = type;
        this.parameterTypes = parameterTypes;
        this.firstLine = firstLine;
        this.lastLine = lastLine;
    }

    /** Returns whether a binary name, without its package, fits a {@link #type}. */
    public static boolean fits(String type, String binaryName) {
        int at = 0;
        for (int i = 0; i < type.length(); i++) {
            int start = at;
            if (type.charAt(i) == NUMBER) {
                while (at < binaryName.length() && Character.isDigit(binaryName.charAt(at))) {
                    at++;
                }
            } else if (at < binaryName.length() && binaryName.charAt(at) == type.charAt(i)) {
                at++;
            }
            if (at == start) {
                return false;
            }
        }
        return at == binaryName.length();
    }
}
