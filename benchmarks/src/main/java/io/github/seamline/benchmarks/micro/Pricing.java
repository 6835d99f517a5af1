package io.github.seamline.benchmarks.micro;

/** The loop whose call every variant answers. It has no label. */
public final class Pricing {
    private Pricing() {}

    public static int total(int[] quantities) {
        int total = 0;
        for (int i = 0; i < quantities.length; i++) {
            total += Tariff.priceOf(quantities[i]);
        }
        return total;
    }
}
