package io.github.seamline.property.calls;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What came of the edits so far. */
final class Findings {
    /** How many edits took effect: with each verb at each kind of point, in each position, and of each type. */
    final Map<String, Integer> coverage = new TreeMap<>();

    final List<String> faults = new ArrayList<>();
    int edits;
    int reached;

    /** How many programs a compiler crashed on, or turned into classes that the JVM rejects. */
    int miscompiled;

    void count(Edit edit, List<String> positions) {
        edits++;
        if (!positions.isEmpty()) {
            reached++;
            coverage.merge(edit.verb() + " at " + edit.place(), 1, Integer::sum);
            coverage.merge(edit.withValue() ? edit.type().name() : Type.VOID.name(), 1, Integer::sum);
            positions.stream().distinct().forEach(position -> coverage.merge(position, 1, Integer::sum));
        }
    }

    void wrong(Sample sample, Object edit, String what) {
        add("WRONG", sample, edit, what);
    }

    void refused(Sample sample, Object edit, String why) {
        add("REFUSED", sample, edit, why);
    }

    String summary() {
        long refused =
                faults.stream().filter(fault -> fault.startsWith("\nREFUSED")).count();
        return edits + " edits, " + reached + " of them reached: " + (faults.size() - refused) + " wrong, " + refused
                + " refused. Left out, since their compiler failed on them: " + miscompiled + " programs.";
    }

    /** Returns some of the faults, those in the shortest programs first. */
    String shortest(int limit) {
        return faults.stream()
                .sorted(Comparator.comparingInt(String::length))
                .limit(limit)
                .collect(joining());
    }

    private void add(String verdict, Sample sample, Object edit, String what) {
        faults.add("\n%s seed %d, %s, %s\n%s\n%s"
                .formatted(verdict, sample.seed(), sample.build(), edit, what, sample.source()));
    }
}
