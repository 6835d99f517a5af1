package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.syntax.IntegerOperators;
import org.jspecify.annotations.Nullable;

/** Java's operators and conversions on boxed values. */
final class Arithmetic {
    private Arithmetic() {}

    static boolean isNumeric(@Nullable Object value) {
        return value instanceof Integer
                || value instanceof Long
                || value instanceof Double
                || value instanceof Float
                || value instanceof Character
                || value instanceof Short
                || value instanceof Byte;
    }

    static Number number(Object value) {
        return value instanceof Character ? (Number) (int) (Character) value : (Number) value;
    }

    /** Converts a number as a cast to a primitive type would. Returns any other value as it is. */
    static @Nullable Object convert(String type, @Nullable Object value) {
        if (value == null || !isNumeric(value)) {
            return value;
        }
        Number number = number(value);
        switch (type) {
            case "int":
                return number.intValue();
            case "long":
                return number.longValue();
            case "double":
                return number.doubleValue();
            case "float":
                return number.floatValue();
            case "short":
                return number.shortValue();
            case "byte":
                return number.byteValue();
            case "char":
                return (char) number.intValue();
            default:
                return value;
        }
    }

    /** Returns the value that a field of a type starts with. */
    static @Nullable Object zero(Type type) {
        return !type.isPrimitiveType() ? null : type.asString().equals("boolean") ? false : convert(type.asString(), 0);
    }

    /** Applies a binary operator other than {@code &&} and {@code ||}. */
    static Object apply(String operator, @Nullable Object left, @Nullable Object right) {
        boolean isEquality = operator.equals("==") || operator.equals("!=");
        if (left == Unknown.VALUE || right == Unknown.VALUE) {
            return Unknown.VALUE;
        } else if (operator.equals("+") && (left instanceof String || right instanceof String)) {
            return JdkCalls.bounded(String.valueOf(left) + right);
        } else if (left == null || right == null) {
            if (!isEquality) {
                throw AbruptCompletion.throwing(NullPointerException.class);
            }
            return (left == null && right == null) == operator.equals("==");
        } else if (isNumeric(left) && isNumeric(right)) {
            return onNumbers(operator, number(left), number(right));
        } else if (isEquality) {
            boolean byValue = left instanceof Boolean || left instanceof String;
            return (byValue ? left.equals(right) : left == right) == operator.equals("==");
        } else if (left instanceof Boolean && right instanceof Boolean) {
            return onIntegers(operator, (Boolean) left ? 1 : 0, (Boolean) right ? 1 : 0, true) != 0;
        }
        return Unknown.VALUE;
    }

    private static Object onNumbers(String operator, Number left, Number right) {
        boolean isDouble = left instanceof Double || right instanceof Double;
        boolean isFloating = isDouble || left instanceof Float || right instanceof Float;
        if (IntegerOperators.isComparison(operator)) {
            int order = isFloating
                    ? Double.compare(left.doubleValue() + 0.0, right.doubleValue() + 0.0)
                    : Long.compare(left.longValue(), right.longValue());
            boolean isUnordered = Double.isNaN(left.doubleValue()) || Double.isNaN(right.doubleValue());
            return isUnordered ? operator.equals("!=") : IntegerOperators.holds(operator, order);
        } else if (isFloating) {
            double result = onDoubles(operator, left.doubleValue(), right.doubleValue());
            return isDouble ? (Object) result : (Object) (float) result;
        }
        boolean isLong = left instanceof Long || (right instanceof Long && !IntegerOperators.isShift(operator));
        long result = onIntegers(operator, left.longValue(), right.longValue(), isLong);
        return isLong ? (Object) result : (Object) (int) result;
    }

    private static double onDoubles(String operator, double a, double b) {
        switch (operator) {
            case "+":
                return a + b;
            case "-":
                return a - b;
            case "*":
                return a * b;
            case "/":
                return a / b;
            default:
                return a % b;
        }
    }

    private static long onIntegers(String operator, long a, long b, boolean isLong) {
        if (IntegerOperators.dividesByZero(operator, b)) {
            throw AbruptCompletion.throwing(ArithmeticException.class);
        }
        return IntegerOperators.apply(operator, a, b, isLong);
    }
}
