package io.github.seamline.internal.state;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floating-point numbers as text. {@code Double.toString} will not do: its digits changed in JDK 19. */
public final class Decimals {
    private Decimals() {}

    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return "Double." + special(value);
        }
        return digits(value, Double.toString(value), false) + "d";
    }

    public static String of(float value) {
        if (!Float.isFinite(value)) {
            return "Float." + special(value);
        }
        return digits(value, Float.toString(value), true) + "f";
    }

    private static String special(double value) {
        return Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
    }

    /** Rounds to the fewest digits that read back as the same number. */
    private static String digits(double value, String byJdk, boolean single) {
        if (value == 0) {
            return byJdk;
        }
        // No two decimals of up to this many digits read as the same normal number, so every JDK agrees on them.
        int safe = single ? 6 : 15;
        boolean normal = Math.abs(value) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        if (normal && byJdk.length() <= safe + 1 && byJdk.indexOf('E') < 0) {
            return byJdk;
        }
        BigDecimal exact = new BigDecimal(value);
        for (int precision = normal ? safe : 1; ; precision++) {
            BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
            String text = rounded.toString();
            if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
                return javaStyle(rounded.stripTrailingZeros());
            }
        }
    }

    private static String javaStyle(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        boolean plain = exponent >= -3 && exponent < 7;
        String text = (plain ? number : number.scaleByPowerOfTen(-exponent)).toPlainString();
        return text + (text.indexOf('.') < 0 ? ".0" : "") + (plain ? "" : "E" + exponent);
    }
}
