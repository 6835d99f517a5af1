package io.github.seamline.benchmarks.measure;

import java.util.List;

/** Repeated measurements of one quantity, in rising order. */
public record Sample(List<Double> values) {
    public Sample {
        values = values.stream().sorted().toList();
    }

    public double median() {
        return quantile(0.5);
    }

    /** Interpolates between the two nearest values. */
    public double quantile(double share) {
        double rank = share * (values.size() - 1);
        double below = values.get((int) Math.floor(rank));
        return below + (values.get((int) Math.ceil(rank)) - below) * (rank - Math.floor(rank));
    }
}
