package io.github.seamline.benchmarks;

import static java.util.stream.Collectors.joining;

import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Sample;
import io.github.seamline.benchmarks.measure.Trial;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One line of the table.
 *
 * @param target the highest ratio to the baseline; with no baseline, the highest value
 * @param others the baseline, and after it trials that are shown for context
 */
record Row(String id, String title, Quantity quantity, double target, Trial subject, List<Trial> others) {
    static final String HEADER = """
            | Row | Case | Seamline | Baseline | Ratio | For context |
            |---|---|---|---|---|---|
            """;

    static Row time(String id, String title, double target, Trial subject, Trial... others) {
        return new Row(id, title, Quantity.TIME, target, subject, List.of(others));
    }

    Stream<Trial> trials() {
        return Stream.concat(Stream.of(subject), others.stream());
    }

    String toMarkdown(Map<Trial, Readings> readings) {
        Sample measured = readings.get(subject).of(quantity);
        if (others.isEmpty()) {
            return cells(measured, "", "", "");
        }
        Sample baseline = readings.get(others.get(0)).of(quantity);
        String context = others.stream()
                .skip(1)
                .map(trial -> trial.name() + " "
                        + ratio(readings.get(trial).of(quantity).median() / baseline.median()))
                .collect(joining(", "));
        double ratio = measured.median() / baseline.median();
        return cells(measured, others.get(0).name() + " " + quantity.show(baseline), ratio(ratio), context);
    }

    /** Returns a line that says so if the row's figure is above its target. */
    Optional<String> miss(Map<Trial, Readings> readings) {
        double figure = readings.get(subject).of(quantity).median();
        if (!others.isEmpty()) {
            figure /= readings.get(others.get(0)).of(quantity).median();
        }
        String limit = others.isEmpty() ? quantity.show(target) : ratio(target);
        return figure <= target ? Optional.empty() : Optional.of(id + " is above its target of " + limit);
    }

    private String cells(Sample measured, String baseline, String ratio, String context) {
        return Stream.of("`" + id + "`", title, quantity.show(measured), baseline, ratio, context)
                .collect(joining(" | ", "| ", " |\n"));
    }

    private static String ratio(double ratio) {
        return String.format(Locale.ROOT, ratio < 0.095 ? "%.4f x" : ratio < 100 ? "%.2f x" : "%.0f x", ratio);
    }
}
