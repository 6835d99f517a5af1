package io.github.seamline.benchmarks.measure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** All that one trial has measured, in nanoseconds and bytes. */
public final class Readings {
    private final Map<Quantity, List<Double>> values = new EnumMap<>(Quantity.class);

    public void add(Quantity quantity, double value) {
        values.computeIfAbsent(quantity, key -> new ArrayList<>()).add(value);
    }

    public Sample of(Quantity quantity) {
        return new Sample(values.get(quantity));
    }
}
