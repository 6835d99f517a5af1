package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.LocalVariableNode;

/**
 * Carries a match over from a method as it was compiled to the same method as other tools have handed it on. This is how
 * Seamline works beside tools that it does not know.
 *
 * <pre>{@code
 * compiled:    istore rate --(gap)--> iload net
 * rewritten:   istore rate --> invoke afterWrite --(gap)--> iload net
 * }</pre>
 *
 * The {@link Alignment} says which instructions are the compiled ones. From each of them, every edge must lead through
 * added code to the very instruction that followed it before; else there is no match. The gaps of the compiled edge then
 * go on an edge within that {@link AddedStretch}. Added code ahead of the body becomes its prologue, and added code
 * ahead of its returns its epilogue, which an injected return runs too.
 */
final class MatchTransfer {
    /** How many instructions in a row a tool may have replaced, and how many ways may lead through them. */
    private static final int MOST_REPLACED = 32;

    private final MethodMatch compiled;
    private final Code code;
    private final Alignment alignment;
    private final MethodMatch match;
    private final Set<Piece> prologue;
    private final Set<Piece> tail;
    private final List<Set<Piece>> owners = new ArrayList<>();

    /** How many stretches each added instruction is part of. */
    private final Map<Instruction, Integer> sharing = new HashMap<>();

    /** The edges on which the body ends, each with the compiled return that it stands for. */
    private final Map<Edge, Instruction> endings = new LinkedHashMap<>();

    private MatchTransfer(MethodMatch compiled, Code code, Alignment alignment) {
        this.compiled = compiled;
        this.code = code;
        this.alignment = alignment;
        this.match = new MethodMatch(code, compiled.routine, owners);
        this.prologue = pieceOf(PieceKind.PROLOGUE);
        this.tail = pieceOf(PieceKind.TAIL);
        match.compiled = compiled.code.method;
        match.doubtful.or(compiled.doubtful);
    }

    /** Returns the match of the rewritten code, or null if that is not the compiled code with additions. */
    static @Nullable MethodMatch transfer(MethodMatch compiled, Code rewritten) {
        Alignment alignment = new Alignment(compiled.code, rewritten);
        MatchTransfer transfer = new MatchTransfer(compiled, rewritten, alignment);
        MethodMatch match = transfer.transfer();
        for (Handler handler : compiled.code.handlers) {
            if (match != null && handler.restoredFor != null) {
                Instruction copy = EmptyFinally.restore(rewritten, new Guards(match), handler.restoredFor);
                for (Instruction at = handler.entry; at != null && copy != null; at = at.next, copy = copy.next) {
                    alignment.pair(at, copy);
                }
                transfer = new MatchTransfer(compiled, rewritten, alignment);
                match = transfer.transfer();
            }
        }
        if (match != null) {
            new ToolEpilogue(match, compiled).mark(transfer.endings);
        }
        return match;
    }

    private @Nullable MethodMatch transfer() {
        if (alignment.isEmpty() && countOf(code) > countOf(compiled.code) && countOf(compiled.code) > 1) {
            return null;
        }
        markInstructions();
        List<AddedStretch> stretches = new ArrayList<>();
        for (Edge edge : code.edges) {
            edge.gaps = Collections.emptyList();
            if (edge.from == null || !edge.from.isAdded) {
                stretches.add(new AddedStretch(edge));
            }
        }
        stretches.forEach(stretch -> stretch.instructions.forEach(added -> sharing.merge(added, 1, Integer::sum)));
        if (!code.handlers.stream().allMatch(this::transferHandler)) {
            return null;
        }
        for (AddedStretch stretch : stretches) {
            List<Edge> way = compiledWayOf(stretch);
            if (way == null) {
                return null;
            }
            placeGaps(stretch, way);
        }
        nameCopiedParameters(stretches.get(0));
        return match;
    }

    private void markInstructions() {
        Set<Piece> foreign = pieceOf(PieceKind.FOREIGN_HANDLER);
        for (Instruction instruction : code.instructions) {
            Instruction original = alignment.originalOf(instruction);
            instruction.isAdded = original == null && !instruction.isTransparent;
            if (original != null) {
                instruction.variable = original.variable;
            }
            owners.add(
                    original != null
                            ? compiled.ownersOf(original)
                            : instruction.isAdded ? foreign : Collections.emptySet());
        }
    }

    /** A handler that leads to compiled code must be a compiled one, or belong to added code. Returns whether it is. */
    private boolean transferHandler(Handler handler) {
        AddedStretch stretch = new AddedStretch(Code.edgeInto(handler));
        if (stretch.ends.isEmpty()) {
            return true;
        }
        Instruction end = stretch.ends.iterator().next();
        boolean isCompiled = stretch.ends.size() == 1
                && compiled.code.handlers.stream()
                        .anyMatch(original -> Objects.equals(original.type, handler.type)
                                && Code.entryOf(original) == alignment.originalOf(end));
        if (isCompiled) {
            stretch.instructions.forEach(added -> owners.set(added.index, match.ownersOf(end)));
        }
        return isCompiled || handler.coversOnlyAddedCode();
    }

    /**
     * Returns the compiled edges that a stretch stands for, or null if that is not certain. They are more than one where
     * a tool has replaced or removed the instructions between them.
     */
    private @Nullable List<Edge> compiledWayOf(AddedStretch stretch) {
        if (stretch.ends.size() > 1) {
            return null;
        }
        Instruction end = stretch.ends.isEmpty()
                ? null
                : alignment.originalOf(stretch.ends.iterator().next());
        Instruction from = stretch.start.from;
        Instruction original = from == null ? null : alignment.originalOf(from);
        List<Edge> choices = original == null ? compiled.code.edges.subList(0, 1) : original.edges;
        int branch = from == null ? 0 : from.edges.indexOf(stretch.start);
        if (from != null && original != null && Alignment.jumpsAroundGoto(original, from)) {
            branch = 1 - branch;
        }
        List<List<Edge>> ways = new ArrayList<>();
        findWays(Collections.singletonList(choices.get(branch)), end, ways);
        if (ways.isEmpty()) {
            // A mutation may have swapped the targets of a jump or a switch.
            choices.forEach(choice -> findWays(Collections.singletonList(choice), end, ways));
        }
        return !ways.isEmpty()
                        && ways.stream().map(MatchTransfer::gapsOn).distinct().count() == 1
                ? ways.get(0)
                : null;
    }

    /** Finds the ways to an instruction, or to any return if that is null, on which no instruction was kept. */
    private void findWays(List<Edge> begun, @Nullable Instruction end, List<List<Edge>> ways) {
        Instruction at = begun.get(begun.size() - 1).to;
        if (end == null ? at.isReturn() : at == end) {
            ways.add(begun);
        } else if (!alignment.keeps(at)
                && !at.isLoad()
                && !at.isStore()
                && begun.size() < MOST_REPLACED
                && ways.size() < MOST_REPLACED) {
            for (Edge edge : at.edges) {
                if (!begun.contains(edge)) {
                    List<Edge> longer = new ArrayList<>(begun);
                    longer.add(edge);
                    findWays(longer, end, ways);
                }
            }
        }
    }

    private void placeGaps(AddedStretch stretch, List<Edge> way) {
        Edge last = way.get(way.size() - 1);
        Instruction first = stretch.start.to;
        // Whatever stands in for replaced instructions comes after the gaps ahead of them, and before those behind.
        for (int i = 0; i < way.size() - 1; i++) {
            boolean nothingAdded = !first.isAdded || first.isReturn();
            put(
                    way.get(i),
                    i == 0 || nothingAdded ? Collections.singletonList(stretch.start) : Collections.emptyList());
        }
        Set<Instruction> later = stretch.from(edge -> endsEarlierCode(edge, stretch, way));
        if (!hasStackOf(last, stretch.edgesInto(later))) {
            later = stretch.from(edge -> isSharedOrReturn(edge.to));
        }
        if (!hasStackOf(last, stretch.edgesInto(later)) && way.size() == 1) {
            later = stretch.instructions;
        }
        List<Edge> edges = stretch.edgesInto(later);
        put(last, edges);
        Set<Piece> earlier = last.from == null ? prologue : compiled.ownersOf(last.from);
        for (Instruction added : stretch.ends.isEmpty() ? stretch.withoutHandlers() : stretch.instructions) {
            boolean isBehindBody = last.to.isReturn() && (added != first || !added.isReturn() || isShared(added));
            boolean isEarlier =
                    !later.contains(added) && earlier.stream().noneMatch(piece -> piece.kind == PieceKind.SAVE);
            owners.set(added.index, isEarlier ? earlier : isBehindBody ? tail : compiled.ownersOf(last.to));
        }
        if (last.to.isReturn()) {
            edges.forEach(edge -> endings.put(edge, last.to));
        }
    }

    /**
     * Returns whether an edge leaves the added code that goes with the statement before, such as a rule that fires after
     * a call. Tools put code for the next statement behind the start of its line.
     */
    private boolean endsEarlierCode(Edge edge, AddedStretch stretch, List<Edge> way) {
        Instruction from = stretch.start.from;
        Instruction next = way.get(way.size() - 1).to;
        if (isSharedOrReturn(edge.to) || way.size() > 1) {
            return isSharedOrReturn(edge.to);
        }
        if (from == null) {
            return next.isReturn();
        }
        boolean startsLine =
                edge.to.line == next.line || edge.via.stream().anyMatch(passed -> passed.line == next.line);
        return (startsLine && (from.line != next.line || next.isReturn()))
                || (edge.to.isForeign && !edge.to.isAfterAdvice && !next.isReturn());
    }

    private boolean isSharedOrReturn(Instruction instruction) {
        return instruction.isReturn() || isShared(instruction);
    }

    private boolean isShared(Instruction instruction) {
        return sharing.getOrDefault(instruction, 0) > 1;
    }

    /** Puts the gaps of a compiled edge on rewritten ones. They are doubtful if there is no edge that can take them. */
    private void put(Edge original, List<Edge> edges) {
        if (!hasStackOf(original, edges)) {
            original.gaps.forEach(step -> match.doubtful.set(step.gap));
            return;
        }
        for (Edge edge : edges) {
            edge.gaps = gapsOn(Arrays.asList(edge, original));
        }
    }

    private static boolean hasStackOf(Edge original, List<Edge> edges) {
        return !edges.isEmpty() && edges.stream().allMatch(edge -> Arrays.equals(edge.to.stack, original.to.stack));
    }

    private static List<GapStep> gapsOn(List<Edge> way) {
        return way.stream().flatMap(edge -> edge.gaps.stream()).collect(Collectors.toList());
    }

    /** Byte Buddy lets the body work on copies of the parameters, so that its exit advice sees them as they were passed. */
    private void nameCopiedParameters(AddedStretch entry) {
        for (Instruction store : entry.instructions) {
            Instruction load = store.previous;
            LocalVariableNode parameter = store.isStore() && load != null && load.isLoad()
                    ? LocalFlow.parameterAt(compiled.code.method, load.slot()).orElse(null)
                    : null;
            if (parameter != null
                    && code.instructions.stream()
                            .anyMatch(use -> !use.isAdded && use.variable == parameter && use.slot() == store.slot())) {
                store.variable = parameter;
            }
        }
    }

    private Set<Piece> pieceOf(PieceKind kind) {
        return compiled.routine.pieces.stream()
                .filter(piece -> piece.kind == kind)
                .limit(1)
                .collect(Collectors.toSet());
    }

    private static long countOf(Code code) {
        return code.instructions.stream()
                .filter(instruction -> !instruction.isTransparent)
                .count();
    }
}
