package io.github.seamline.benchmarks.micro;

/** The callee. It costs next to nothing, since Byteman's rule cannot leave the call out. */
public final class Tariff {
    private Tariff() {}

    public static int priceOf(int quantity) {
        return quantity + 1;
    }
}
