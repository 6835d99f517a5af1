package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pieces of source that each instruction can belong to, and with that the gaps that lie on each edge.
 *
 * <pre>{@code
 * a = n; use(n);      0: iload n
 *                     1: istore a
 *                     2: iload n
 *                     3: invoke use
 * }</pre>
 *
 * A <em>reading</em> is one possible interpretation of an edge. First the solver walks the code and the source's flow
 * side by side, and collects every reading that {@link InstructionRules} and {@link EdgeRules} allow. A compiler may
 * drop an assignment to an unused local, so the way into the method has two: instruction 0 starts {@code a = n}, or it
 * starts {@code use(n)} and the gap between the statements lies ahead of it.
 *
 * <p>Then it strikes out each reading that no reading of a neighbouring edge continues, until nothing changes.
 * Instruction 1 cannot belong to {@code use(n)}, so neither can 0, and the gap lies between 1 and 2.
 *
 * <p>The true reading is never struck out, so whatever all remaining readings agree on is true. A gap on which they
 * disagree is refused. If an instruction is left with no piece at all, the code was not compiled from this source.
 */
final class Solver {
    /** One possible interpretation of an edge: the piece that it starts in, and the piece that it ends in. */
    static final class Reading {
        /** Null on the way into the method. */
        final @Nullable Piece from;

        /** The ways through the source from the one piece to the other; null if the edge stays within a piece. */
        final @Nullable Reach way;

        final Piece to;

        Reading(@Nullable Piece from, @Nullable Reach way, Piece to) {
            this.from = from;
            this.way = way;
            this.to = to;
        }
    }

    /** The pieces that each instruction can still belong to, by its index; none for a transparent one. */
    final List<Set<Piece>> owners = new ArrayList<>();

    final Map<Edge, List<Reading>> readings = new HashMap<>();

    /** The first instruction that no piece could be found for. */
    @Nullable
    Instruction stuckAt;

    private final Code code;
    private final Routine routine;
    private final InstructionRules instructionRules;
    private final EdgeRules edgeRules;
    private final Set<Piece> mayBeEmpty;
    private final Map<Step, Reach> reaches = new HashMap<>();
    private final Deque<Instruction> openInstructions = new ArrayDeque<>();
    private final Deque<Piece> openPieces = new ArrayDeque<>();

    Solver(Code code, Routine routine, InstructionRules instructionRules, EdgeRules edgeRules, Set<Piece> mayBeEmpty) {
        this.code = code;
        this.routine = routine;
        this.instructionRules = instructionRules;
        this.edgeRules = edgeRules;
        this.mayBeEmpty = mayBeEmpty;
        code.instructions.forEach(instruction -> owners.add(new LinkedHashSet<>(2)));
        code.edges.forEach(edge -> readings.put(edge, new ArrayList<>(1)));
    }

    /** Returns whether every instruction has a piece. */
    boolean solve() {
        explore();
        if (isStuck()) {
            return false;
        }
        Map<Instruction, List<Edge>> incoming = new HashMap<>();
        code.edges.forEach(edge ->
                incoming.computeIfAbsent(edge.to, to -> new ArrayList<>(1)).add(edge));
        do {
            Set<Edge> open = new LinkedHashSet<>(code.edges);
            while (!open.isEmpty()) {
                Edge edge = open.iterator().next();
                open.remove(edge);
                for (Instruction narrowed : narrow(edge)) {
                    if (ownersOf(narrowed).isEmpty()) {
                        stuckAt = narrowed;
                        return false;
                    }
                    open.addAll(narrowed.edges);
                    open.addAll(incoming.getOrDefault(narrowed, Collections.emptyList()));
                }
            }
        } while (narrowHandlers() && !isStuck());
        return stuckAt == null;
    }

    Set<Piece> ownersOf(Instruction instruction) {
        return owners.get(instruction.index);
    }

    List<Reading> readingsOf(Edge edge) {
        return Objects.requireNonNull(readings.get(edge));
    }

    private boolean isStuck() {
        stuckAt = code.instructions.stream()
                .filter(instruction ->
                        !instruction.isTransparent && ownersOf(instruction).isEmpty())
                .findFirst()
                .orElse(null);
        return stuckAt != null;
    }

    /** Collects the readings that are possible, going forwards from the method's entry and from each handler. */
    private void explore() {
        leave(code.edges.get(0), null, routine.entry);
        Set<PieceKind> kinds = EnumSet.of(
                PieceKind.CATCH,
                PieceKind.SAVE,
                PieceKind.UNLOCK_HANDLER,
                PieceKind.CLOSE,
                PieceKind.CLOSE_HANDLER,
                PieceKind.FOREIGN_HANDLER);
        List<Piece> handlerPieces = routine.pieces.stream()
                .filter(piece -> kinds.contains(piece.kind))
                .collect(Collectors.toList());
        for (Handler handler : code.handlers) {
            HandlerRules.startedBy(handler, handlerPieces, instructionRules)
                    .forEach(piece -> add(Code.entryOf(handler), piece));
        }
        while (!openPieces.isEmpty()) {
            Instruction instruction = openInstructions.pop();
            Piece piece = openPieces.pop();
            for (Edge edge : instruction.edges) {
                if (edgeRules.mayStay(piece, instruction, edge)) {
                    offer(edge, new Reading(piece, null, piece));
                }
                new LinkedHashSet<>(edgeRules.leaving(piece, instruction, edge))
                        .forEach(step -> leave(edge, piece, step));
            }
        }
    }

    /**
     * Adds the readings in which an edge leaves a piece for a step, and ends in the first piece with code from there.
     */
    private void leave(Edge edge, @Nullable Piece piece, Step step) {
        Reach reach = reaches.computeIfAbsent(
                step,
                start -> new Reach(
                        start,
                        passed -> mayBeEmpty.contains(passed) ? edgeRules.around(passed) : Collections.emptyList()));
        boolean loopsBack = edge.from != null && edge.to.index <= edge.from.index;
        for (Piece next : reach.pieces) {
            if ((next != piece || loopsBack)
                    && !(next.kind == PieceKind.TAIL && startsReturnOfConstant(reach, edge.to))) {
                offer(edge, new Reading(piece, reach, next));
            }
        }
    }

    /**
     * A constant may be pushed before the clean-up of its return or after it. Where the clean-up has no code, both readings fit
     * and come to the same, so only the first is kept.
     */
    private boolean startsReturnOfConstant(Reach reach, Instruction first) {
        if (!first.isConstant() || !first.edges.get(0).to.isReturn() || !code.epilogue.isEmpty()) {
            return false;
        }
        List<Piece> returns = reach.pieces.stream()
                .filter(piece -> piece.kind == PieceKind.RETURN)
                .collect(Collectors.toList());
        return returns.size() == 1 && instructionRules.accepts(returns.get(0), first);
    }

    private void offer(Edge edge, Reading reading) {
        if (instructionRules.accepts(reading.to, edge.to)) {
            readingsOf(edge).add(reading);
            add(edge.to, reading.to);
        }
    }

    private void add(Instruction instruction, Piece piece) {
        if (ownersOf(instruction).add(piece)) {
            openInstructions.push(instruction);
            openPieces.push(piece);
        }
    }

    /** Strikes out what the two ends of an edge no longer agree on, and returns the ends that have lost a piece. */
    private List<Instruction> narrow(Edge edge) {
        Instruction from = edge.from;
        List<Reading> left = readingsOf(edge);
        left.removeIf(reading -> (from != null && !ownersOf(from).contains(reading.from))
                || !ownersOf(edge.to).contains(reading.to));
        List<Instruction> narrowed = new ArrayList<>(0);
        if (ownersOf(edge.to).removeIf(piece -> left.stream().noneMatch(reading -> reading.to == piece))) {
            narrowed.add(edge.to);
        }
        if (from != null
                && ownersOf(from).removeIf(piece -> left.stream().noneMatch(reading -> reading.from == piece))) {
            narrowed.add(from);
        }
        return narrowed;
    }

    /**
     * Strikes out, for each handler, the statements that do not hold the code that it covers. Returns whether any
     * were.
     */
    private boolean narrowHandlers() {
        boolean narrowed = false;
        for (Handler handler : code.handlers) {
            Set<Piece> pieces = ownersOf(Code.entryOf(handler));
            narrowed |= pieces.size() > 1
                    && pieces.removeIf(piece -> piece.kind == PieceKind.CLOSE
                            ? !coversOnly(handler, piece)
                            : piece.serves != null && !covers(handler, piece.serves));
        }
        return narrowed;
    }

    /**
     * Returns whether a handler covers nothing but one piece, as the one in {@link ResourceCode javac 8's closing
     * code} does.
     */
    private boolean coversOnly(Handler handler, Piece piece) {
        return handler.covered.stream()
                .allMatch(instruction ->
                        instruction.isTransparent || ownersOf(instruction).contains(piece));
    }

    private boolean covers(Handler handler, Guard guard) {
        for (Instruction instruction : handler.covered) {
            if (!instruction.isTransparent
                    && ownersOf(instruction).stream()
                            .noneMatch(piece -> piece.kind == PieceKind.TAIL
                                    || piece.kind == PieceKind.FOREIGN_HANDLER
                                    || isPartOf(piece, guard))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPartOf(Piece piece, Guard guard) {
        Copy copy = guard.outside.copy;
        boolean inText = piece.offset >= guard.start
                && piece.offset < guard.end
                && (copy == null || piece.setting.isWithin(copy));
        return inText || piece.setting.isWithin(guard) || piece.resumes;
    }
}
