package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.Step;
import java.util.List;

/**
 * Works out which case of a switch on patterns an edge can select. The compiled switch jumps to code that casts the value,
 * stores the bindings and tests the {@code when} clause, all on the line of the case. The case's own code follows, and
 * may be nothing at all.
 */
final class PatternCases {
    /** The key with which the JDK's bootstrap method reports null. */
    private static final int NULL_KEY = -1;

    private PatternCases() {}

    /** Adds the cases that an edge can select. */
    static void addTargets(Cases cases, Instruction from, Edge edge, List<Step> steps) {
        if (from.isSwitch()) {
            cases.entries.stream()
                    .filter(entry -> entry.bindings.stream().allMatch(binding -> binding.name.equals("_")))
                    .filter(entry -> mayHaveKey(cases, entry, from, edge))
                    .forEach(entry -> steps.add(entry.target));
        } else if (from.isStore() || from.isBranch() || from.isPop()) {
            boolean lineTells = hasOwnLine(from)
                    && cases.entries.stream().anyMatch(entry -> entry.isPattern && entry.lines.contains(from.line));
            cases.entries.stream()
                    .filter(entry -> entry.isPattern && (!lineTells || entry.lines.contains(from.line)))
                    .forEach(entry -> steps.add(entry.target));
        }
    }

    /** Only {@code case null} and {@code default} are known by their keys, as compilers renumber the other cases. */
    private static boolean mayHaveKey(Cases cases, Cases.CaseEntry entry, Instruction choice, Edge edge) {
        if (entry.isPattern || !entry.constants.isEmpty()) {
            return true;
        }
        boolean isNullKey = edge.branch > 0 && CaseKeys.keysOf(choice).get(edge.branch - 1) == NULL_KEY;
        boolean isDefault = choice.targets.get(edge.branch) == choice.targets.get(0);
        if (isNullKey && cases.entries.stream().anyMatch(other -> other.isNull)) {
            return entry.isNull;
        }
        return isDefault && entry.target == cases.otherwise;
    }

    /** Returns whether an instruction's line starts in the code that falls through to it, and is no leftover. */
    private static boolean hasOwnLine(Instruction instruction) {
        Instruction at = instruction;
        while (at != null && !at.startsLine) {
            at = at.previous;
        }
        return at != null;
    }
}
