package io.github.seamline.internal.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LocalVariableNode;

/**
 * Pairs the instructions of a method as it was compiled with those of the same method after other tools have rewritten
 * it. It knows no tool, and works as {@code diff} does:
 *
 * <pre>{@code
 * compiled            rewritten
 *                     aload this         added
 *                     invoke trace       added
 * aload this          aload this
 * invoke audit        pop                replaced
 * iload n             iload n
 * }</pre>
 *
 * Two instructions can be paired if they are on the same line and do the same kind of thing. Of all the pairings that
 * keep the order, the best has the most and closest likenesses, and the longest unbroken stretches. That is why the
 * second {@code aload this} is taken here, if the statement before has no better claim on the first.
 *
 * <p>This is only a guess. {@link MatchTransfer} checks it against the control flow of both methods.
 */
final class Alignment {
    /** How much further an instruction may have moved than the change in the length of the code explains. */
    private static final int SLACK = 64;

    /** Bounds the work for a huge statement on one line. */
    private static final int MOST_CANDIDATES = 2_000_000;

    private static final int MOST_PREDECESSORS = 3;

    // What a pair scores. UNBROKEN is for one that follows another pair directly, in both methods.
    private static final int PAIRED = 4;
    private static final int SAME_OPERANDS = 4;
    private static final int SAME_STACK = 2;
    private static final int SAME_NAME = 1;
    private static final int UNBROKEN = 3;

    /** A possible pair, at the end of the best chain of pairs that leads to it. */
    private static final class ChainedPair {
        final int compiled;
        final int rewritten;
        final int score;
        final @Nullable ChainedPair before;

        ChainedPair(int compiled, int rewritten, int score, @Nullable ChainedPair before) {
            this.compiled = compiled;
            this.rewritten = rewritten;
            this.score = score;
            this.before = before;
        }
    }

    private final Map<Instruction, Instruction> originals = new HashMap<>();
    private final Set<Instruction> kept = new HashSet<>();
    private final Map<String, BitSet> slotsByName = new HashMap<>();

    Alignment(Code compiled, Code rewritten) {
        for (LocalVariableNode variable : rewritten.method.localVariables) {
            slotsByName.computeIfAbsent(variable.name, name -> new BitSet()).set(variable.index);
        }
        List<Instruction> before = pairable(compiled);
        List<Instruction> after = pairable(rewritten);
        for (ChainedPair at = bestChain(before, after); at != null; at = at.before) {
            pair(before.get(at.compiled), after.get(at.rewritten));
        }
    }

    /** Returns whether two methods differ in nothing but their transparent instructions and their slots. */
    static boolean isUnchanged(Code compiled, Code rewritten) {
        List<Instruction> before = pairable(compiled);
        List<Instruction> after = pairable(rewritten);
        for (int i = 0; i < before.size() && before.size() == after.size(); i++) {
            Instruction first = before.get(i);
            Instruction second = after.get(i);
            boolean same = first.isBranch()
                    ? first.opcode == second.opcode || jumpsAroundGoto(first, second)
                    : hasSameOperands(first, second);
            if (!same) {
                return false;
            }
        }
        return before.size() == after.size();
    }

    /** To put code on the taken side of a jump, a tool negates the jump and lets it fall through to that code. */
    static boolean jumpsAroundGoto(Instruction compiled, Instruction rewritten) {
        int opcode = compiled.opcode;
        return compiled.isBranch()
                && rewritten.opcode == (opcode >= Opcodes.IFNULL ? opcode ^ 1 : ((opcode + 1) ^ 1) - 1)
                && rewritten.edges.get(0).via.stream().anyMatch(passed -> passed.opcode == Opcodes.GOTO);
    }

    /** Returns the compiled instruction that a rewritten one stands for, or null if a tool has added it. */
    @Nullable
    Instruction originalOf(Instruction rewritten) {
        return originals.get(rewritten);
    }

    /** Returns whether the rewritten method still has a compiled instruction. */
    boolean keeps(Instruction compiled) {
        return kept.contains(compiled);
    }

    boolean isEmpty() {
        return kept.isEmpty();
    }

    void pair(Instruction compiled, Instruction rewritten) {
        originals.put(rewritten, compiled);
        kept.add(compiled);
    }

    /** Returns are left out, since tools replace them with jumps to their own code. */
    private static List<Instruction> pairable(Code code) {
        return code.instructions.stream()
                .filter(instruction -> !instruction.isTransparent && !instruction.isReturn() && !instruction.isRestored)
                .collect(Collectors.toList());
    }

    private @Nullable ChainedPair bestChain(List<Instruction> before, List<Instruction> after) {
        Map<String, TreeSet<Integer>> positions = new HashMap<>();
        for (int j = 0; j < after.size(); j++) {
            positions
                    .computeIfAbsent(kindOf(after.get(j)), kind -> new TreeSet<>())
                    .add(j);
        }
        // The best chain that ends at or before each position. Scores rise with the position.
        TreeMap<Integer, ChainedPair> best = new TreeMap<>();
        List<Map<Integer, ChainedPair>> rows = new ArrayList<>();
        List<List<Integer>> beforeComesFrom = predecessorsIn(before);
        List<List<Integer>> afterComesFrom = predecessorsIn(after);
        int mostAdded = Math.max(0, after.size() - before.size()) + SLACK;
        int mostRemoved = Math.max(0, before.size() - after.size()) + SLACK;
        int candidates = 0;
        for (int i = 0; i < before.size(); i++) {
            Map<Integer, ChainedPair> row = new TreeMap<>();
            TreeSet<Integer> alike = positions.getOrDefault(kindOf(before.get(i)), new TreeSet<>());
            for (int j : alike.subSet(i - mostRemoved, i + mostAdded)) {
                if (mayUseSameVariable(before.get(i), after.get(j))) {
                    Map.Entry<Integer, ChainedPair> earlier = best.lowerEntry(j);
                    int own = likeness(before.get(i), after.get(j));
                    ChainedPair adjacent = bestAmong(rows, beforeComesFrom.get(i), afterComesFrom.get(j));
                    row.put(j, extend(earlier == null ? null : earlier.getValue(), adjacent, i, j, own));
                }
            }
            candidates += row.size();
            if (candidates > MOST_CANDIDATES) {
                return null;
            }
            row.values().forEach(pairing -> record(pairing, best));
            rows.add(row);
        }
        return best.isEmpty() ? null : best.lastEntry().getValue();
    }

    /** Returns, for each instruction of a list, the positions of the earlier ones that have an edge to it. */
    private static List<List<Integer>> predecessorsIn(List<Instruction> instructions) {
        Map<Instruction, List<Integer>> found = new HashMap<>();
        List<List<Integer>> predecessors = new ArrayList<>();
        for (int i = 0; i < instructions.size(); i++) {
            List<Integer> own = found.remove(instructions.get(i));
            predecessors.add(own == null ? Collections.emptyList() : own);
            for (Edge edge : instructions.get(i).edges) {
                found.computeIfAbsent(edge.to, to -> new ArrayList<>(1)).add(i);
            }
        }
        return predecessors;
    }

    /** Returns the best pair among the last few predecessors on each side, or null. */
    private static @Nullable ChainedPair bestAmong(
            List<Map<Integer, ChainedPair>> rows, List<Integer> compiled, List<Integer> rewritten) {
        ChainedPair best = null;
        for (int i : compiled.subList(Math.max(0, compiled.size() - MOST_PREDECESSORS), compiled.size())) {
            for (int j : rewritten.subList(Math.max(0, rewritten.size() - MOST_PREDECESSORS), rewritten.size())) {
                ChainedPair pairing = rows.get(i).get(j);
                best = pairing != null && (best == null || pairing.score > best.score) ? pairing : best;
            }
        }
        return best;
    }

    private static ChainedPair extend(
            @Nullable ChainedPair earlier, @Nullable ChainedPair adjacent, int i, int j, int own) {
        int broken = earlier == null ? 0 : earlier.score;
        return adjacent != null && adjacent.score + UNBROKEN >= broken
                ? new ChainedPair(i, j, adjacent.score + UNBROKEN + own, adjacent)
                : new ChainedPair(i, j, broken + own, earlier);
    }

    private static void record(ChainedPair pairing, NavigableMap<Integer, ChainedPair> best) {
        Map.Entry<Integer, ChainedPair> rival = best.floorEntry(pairing.rewritten);
        if (rival == null || rival.getValue().score < pairing.score) {
            best.put(pairing.rewritten, pairing);
            for (rival = best.higherEntry(pairing.rewritten);
                    rival != null && rival.getValue().score <= pairing.score;
                    rival = best.higherEntry(pairing.rewritten)) {
                best.remove(rival.getKey());
            }
        }
    }

    /** Tools that mutate code swap one jump, constant or operator for another, so each of these is one kind. */
    private static String kindOf(Instruction instruction) {
        int opcode = instruction.opcode;
        String kind;
        if (instruction.isBranch()) {
            kind = "jump";
        } else if (instruction.isSwitch()) {
            kind = "switch" + instruction.targets.size();
        } else if (instruction.isConstant()) {
            kind = "constant";
        } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.LXOR) {
            kind = "operator";
        } else {
            kind = opcode + (instruction.slot() >= 0 ? "" : instruction.name());
        }
        return instruction.line + " " + kind;
    }

    /** Tools renumber slots, but keep the debug information in step. Some copy {@code this} to an unnamed slot. */
    private boolean mayUseSameVariable(Instruction compiled, Instruction rewritten) {
        if (compiled.variable == null) {
            return true;
        }
        BitSet slots = slotsByName.get(compiled.variable.name);
        return (slots == null || compiled.variable.name.equals("this"))
                ? rewritten.usesTemporary()
                        || rewritten.name().equals(compiled.name())
                        || ParameterNames.mayBeMadeUp(rewritten.name())
                : slots.get(rewritten.slot());
    }

    private static int likeness(Instruction compiled, Instruction rewritten) {
        return PAIRED
                + (hasSameOperands(compiled, rewritten) ? SAME_OPERANDS : 0)
                + (Arrays.equals(compiled.stack, rewritten.stack) ? SAME_STACK : 0)
                + (compiled.name().equals(rewritten.name()) ? SAME_NAME : 0);
    }

    private static boolean hasSameOperands(Instruction compiled, Instruction rewritten) {
        return compiled.opcode == rewritten.opcode
                && Objects.equals(compiled.constant(), rewritten.constant())
                && (compiled.slot() >= 0 || compiled.name().equals(rewritten.name()));
    }
}
