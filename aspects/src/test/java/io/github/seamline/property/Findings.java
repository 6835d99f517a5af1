package io.github.seamline.property;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What came of the edits so far. Each finding holds its program. */
final class Findings {
    final Map<Edit.Verb, Integer> reached = new EnumMap<>(Edit.Verb.class);
    final List<String> wrong = new ArrayList<>();

    /** Refusals of edits that take effect in the twin. Those in code that never runs may be in dead code. */
    final List<String> refused = new ArrayList<>();

    final List<String> intoDeadCode = new ArrayList<>();

    int edits;
    int refusedUnreached;
    int miscompiled;

    static String describe(Sample sample, Object edit, String what) {
        return "seed " + sample.seed() + ", " + edit + "\n" + what + "\n" + sample.labelled();
    }

    int allReached() {
        return reached.values().stream().mapToInt(Integer::intValue).sum();
    }

    String summary() {
        return edits + " edits, " + allReached() + " of them reached " + reached + ": " + wrong.size() + " wrong, "
                + (refused.size() + intoDeadCode.size()) + " refused, of which " + intoDeadCode.size()
                + " need code that the compiler left out (and " + refusedUnreached + " that were not reached). "
                + miscompiled
                + " programs are left out because the compiler fails on them.";
    }

    /** Returns every finding, the shortest programs first. */
    String details() {
        StringBuilder text = new StringBuilder();
        shortestFirst(wrong).forEach(finding -> text.append("\nWRONG ").append(finding));
        shortestFirst(refused).forEach(finding -> text.append("\nREFUSED ").append(finding));
        shortestFirst(intoDeadCode).forEach(finding -> text.append("\nREFUSED ").append(finding));
        return text.toString();
    }

    static List<String> shortestFirst(List<String> findings) {
        return findings.stream().sorted(Comparator.comparingInt(String::length)).toList();
    }
}
