package io.github.seamline.benchmarks.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** What is measured, and the units that it is shown in, each a thousand times the one before. */
public enum Quantity {
    TIME("ns", "us", "ms", "s"),
    PROCESSOR_TIME("ns", "us", "ms", "s"),
    MEMORY("B", "kB", "MB", "GB");

    private final List<String> units;

    Quantity(String... units) {
        this.units = List.of(units);
    }

    /** Shows the median and the quartiles, as in {@code 12.3 ms (12.1-12.9)}. */
    public String show(Sample sample) {
        int unit = unitOf(sample.median());
        return show(sample.median()) + " (" + digits(sample.quantile(0.25), unit) + "-"
                + digits(sample.quantile(0.75), unit) + ")";
    }

    /** Shows a value that is given in the smallest unit. */
    public String show(double value) {
        return digits(value, unitOf(value)) + " " + units.get(unitOf(value));
    }

    private int unitOf(double value) {
        return Math.max(0, Math.min(units.size() - 1, (int) Math.log10(value) / 3));
    }

    private static String digits(double value, int unit) {
        return new BigDecimal(value)
                .movePointLeft(3 * unit)
                .round(new MathContext(3))
                .toPlainString();
    }
}
