package io.github.seamline.internal.syntax;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import org.jspecify.annotations.Nullable;

/** Reads the values of literals. */
public final class LiteralValues {
    private LiteralValues() {}

    /** Returns the value of an int, long or plain string literal, or a character as an Integer; else null. */
    public static @Nullable Object of(Expression expression) {
        try {
            if (expression.isIntegerLiteralExpr()) {
                return expression.asIntegerLiteralExpr().asNumber().intValue();
            } else if (expression.isLongLiteralExpr()) {
                return expression.asLongLiteralExpr().asNumber().longValue();
            } else if (expression.isCharLiteralExpr() || expression.isStringLiteralExpr()) {
                String text = unescape(((LiteralStringValueExpr) expression).getValue());
                return expression.isCharLiteralExpr() ? (Object) (int) text.charAt(0) : text;
            }
            return null;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static String unescape(String written) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < written.length()) {
            char c = written.charAt(at++);
            if (c != '\\') {
                text.append(c);
                continue;
            }
            int end = at;
            int most = at + (written.charAt(at) <= '3' ? 3 : 2);
            while (end < Math.min(most, written.length()) && Character.digit(written.charAt(end), 8) >= 0) {
                end++;
            }
            int named = "btnfrs".indexOf(written.charAt(at));
            text.append(
                    end > at
                            ? (char) Integer.parseInt(written.substring(at, end), 8)
                            : named >= 0 ? "\b\t\n\f\r ".charAt(named) : written.charAt(at));
            at = Math.max(end, at + 1);
        }
        return text.toString();
    }
}
