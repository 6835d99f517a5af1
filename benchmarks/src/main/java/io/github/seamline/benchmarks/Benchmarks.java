package io.github.seamline.benchmarks;

import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import io.github.seamline.benchmarks.process.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Measures the rows that {@code benchmarks.rows} names, and prints their table. It runs in the module's folder. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        boolean brief = Boolean.getBoolean("benchmarks.short");
        List<List<Row>> groups = select(new Cases(brief).groups(), System.getProperty("benchmarks.rows", "all"));
        Folders.delete(Folders.WORK);
        Files.createDirectories(Folders.WORK);
        StringBuilder table = new StringBuilder(Row.HEADER);
        List<String> misses = new ArrayList<>();
        for (List<Row> rows : groups) {
            System.err.println("Measuring " + String.join(", ", ids(List.of(rows))));
            Map<Trial, Readings> readings = measure(rows, brief);
            rows.forEach(row -> table.append(row.toMarkdown(readings)));
            rows.forEach(row -> row.miss(readings).ifPresent(misses::add));
        }
        table.append('\n').append(machine());
        table.append(brief ? " A short run: its figures show only that the benchmarks work.\n" : "\n");
        Files.writeString(Path.of("target", "benchmarks.md"), table);
        System.out.print("\n" + table);
        misses.forEach(System.out::println);
    }

    private static List<List<Row>> select(List<List<Row>> groups, String setting) {
        List<String> known = ids(groups);
        List<String> wanted =
                setting.equals("all") ? known : List.of(setting.strip().split("\\s*,\\s*"));
        if (wanted.isEmpty() || !known.containsAll(wanted)) {
            throw new IllegalArgumentException("benchmarks.rows is '" + setting + "', but the rows are " + known);
        }
        return groups.stream()
                .map(rows ->
                        rows.stream().filter(row -> wanted.contains(row.id())).toList())
                .filter(rows -> !rows.isEmpty())
                .toList();
    }

    private static List<String> ids(List<List<Row>> groups) {
        return groups.stream().flatMap(List::stream).map(Row::id).toList();
    }

    /** Spreads each trial evenly over the rounds, in changing order, so that a drift of the machine touches all alike. */
    private static Map<Trial, Readings> measure(List<Row> rows, boolean brief)
            throws IOException, InterruptedException {
        List<Trial> trials =
                new ArrayList<>(rows.stream().flatMap(Row::trials).distinct().toList());
        int rounds = brief ? 1 : trials.stream().mapToInt(Trial::rounds).max().orElseThrow();
        Map<Trial, Readings> readings = new HashMap<>();
        Random order = new Random(1);
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(trials, order);
            for (Trial trial : trials) {
                if (round * trial.rounds() % rounds < trial.rounds()) {
                    trial.run(readings.computeIfAbsent(trial, key -> new Readings()));
                }
            }
        }
        for (Map.Entry<Trial, Readings> measured : readings.entrySet()) {
            measured.getKey().finish(measured.getValue());
        }
        return readings;
    }

    private static String machine() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        String model = (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "Measured on %d cores (%s), %s, %s %s."
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        model,
                        System.getProperty("os.name"),
                        System.getProperty("java.vm.name"),
                        System.getProperty("java.version"));
    }
}
