package io.github.seamline.internal.graph;

import org.jspecify.annotations.Nullable;

/** Compares a stored literal with a live one, and shows where two long ones part. */
final class LiteralComparison {
    /** How much of what two texts have in common is shown before their first difference. */
    private static final int CONTEXT = 40;

    private final String recorded;
    private final String now;

    /** Both values are null or literals. */
    LiteralComparison(@Nullable Object stored, @Nullable Object live) {
        recorded = LiteralCodec.text(stored);
        now = LiteralCodec.text(live);
    }

    boolean matches() {
        return recorded.equals(now) || steady(recorded).equals(steady(now));
    }

    String recorded() {
        return excerpt(recorded);
    }

    String now() {
        return excerpt(now);
    }

    /** Returns a text that is the same for all the literals that match one. */
    static String steady(String literal) {
        if (!literal.startsWith("\"")) {
            return literal;
        }
        String text = VaryingText.steady(LiteralCodec.unquote(literal));
        // The message of a NullPointerException, taken by itself, is null on an older JDK.
        return text.equals("null") && !literal.equals("\"null\"") ? text : '"' + text;
    }

    private String excerpt(String text) {
        int common = 0;
        while (common < Math.min(recorded.length(), now.length()) && recorded.charAt(common) == now.charAt(common)) {
            common++;
        }
        return common <= 2 * CONTEXT
                ? LiteralCodec.cutShort(text)
                : "..." + LiteralCodec.cutShort(text.substring(common - CONTEXT));
    }
}
