package io.github.seamline.internal.syntax;

/** Java's binary operators on {@code int} and {@code long}, named by their symbols. */
public final class IntegerOperators {
    private IntegerOperators() {}

    public static boolean isShift(String operator) {
        return operator.startsWith("<<") || operator.startsWith(">>");
    }

    public static boolean isComparison(String operator) {
        return !isShift(operator) && "<>=!".indexOf(operator.charAt(0)) >= 0;
    }

    /** Returns whether a comparison holds for two operands that {@code compare} gives this result for. */
    public static boolean holds(String comparison, int order) {
        return comparison.equals("!=") ? order != 0 : comparison.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    public static boolean dividesByZero(String operator, long right) {
        return right == 0 && (operator.equals("/") || operator.equals("%"));
    }

    /**
     * Applies an operator that is not a comparison. {@code &&} and {@code ||} take 1 and 0 for true and false.
     *
     * @param isLong false if the operation is on {@code int}s; the caller then narrows the result
     */
    public static long apply(String operator, long a, long b, boolean isLong) {
        int distance = (int) b & (isLong ? 63 : 31);
        switch (operator) {
            case "+":
                return a + b;
            case "-":
                return a - b;
            case "*":
                return a * b;
            case "/":
                return a / b;
            case "%":
                return a % b;
            case "&":
            case "&&":
                return a & b;
            case "|":
            case "||":
                return a | b;
            case "^":
                return a ^ b;
            case "<<":
                return a << distance;
            case ">>":
                return a >> distance;
            default:
                return (isLong ? a : a & 0xFFFFFFFFL) >>> distance;
        }
    }
}
