package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A method whose code has been matched to a routine: its edges know their gaps, and its instructions their pieces. */
public final class MethodMatch {
    public final Code code;
    public final Routine routine;

    /** The gaps that the code does not tell from other places. */
    public final BitSet doubtful = new BitSet();

    /** Whether slot 0 holds the instance. It does in a body that AspectJ has moved to a static method too. */
    public boolean hasThis;

    /** Where and why the code does not fit the routine, or null if it does. */
    final @Nullable String mismatch;

    private final Solver solver;

    MethodMatch(Code code, Routine routine, CaseKeys keys) {
        this.code = code;
        this.routine = routine;
        InstructionRules fit = new InstructionRules(code, routine);
        EdgeRules exits = new EdgeRules(code, routine, keys);
        Map<Integer, List<Instruction>> byLine = code.instructions.stream()
                .filter(instruction -> !instruction.isTransparent)
                .collect(Collectors.groupingBy(instruction -> instruction.line));
        Solver first = solve(fit, exits, piece -> !showsOnItsLines(piece, byLine) && mayBeEmpty(piece));
        // What shows on a piece's lines may have been its neighbour's.
        this.solver = first.stuckAt == null ? first : solve(fit, exits, this::mayBeEmpty);
        this.mismatch = solver.stuckAt != null
                ? "the code compiled from line " + solver.stuckAt.line + " is not what the source says there"
                : missingContent();
    }

    /** Returns the pieces that an instruction can belong to; none if it is transparent. */
    public Set<Piece> ownersOf(Instruction instruction) {
        return solver.ownersOf(instruction);
    }

    /** Gives each edge the gaps that lie on it in every reading. Call this for the one match that is kept. */
    void settle() {
        for (Edge edge : code.edges) {
            List<GapStep> sure = null;
            for (Solver.Reading reading : solver.readingsOf(edge)) {
                List<GapStep> gaps =
                        reading.leaves == null ? Collections.emptyList() : reading.leaves.gapsTo(reading.to, doubtful);
                sure = sure == null ? gaps : agree(sure, gaps);
            }
            edge.gaps = Objects.requireNonNull(sure);
        }
    }

    private List<GapStep> agree(List<GapStep> first, List<GapStep> second) {
        BitSet differing = new BitSet();
        first.forEach(step -> differing.flip(step.gap));
        second.forEach(step -> differing.flip(step.gap));
        doubtful.or(differing);
        return first.stream().filter(step -> !differing.get(step.gap)).collect(Collectors.toList());
    }

    /** Solves again for as long as that shows more pieces to have code, since the flow cannot pass those by. */
    private Solver solve(InstructionRules fit, EdgeRules exits, Predicate<Piece> mayBeEmpty) {
        Set<Piece> empty = routine.pieces.stream().filter(mayBeEmpty).collect(Collectors.toSet());
        while (true) {
            Solver attempt = new Solver(code, routine, fit, exits, empty);
            boolean learned = false;
            if (attempt.solve()) {
                for (Set<Piece> owners : attempt.owners) {
                    learned |= owners.size() == 1 && isAlike(owners.iterator().next()) && empty.removeAll(owners);
                }
            }
            if (!learned) {
                return attempt;
            }
        }
    }

    /** Returns whether a piece has code on every way through it, if on any. */
    private boolean isAlike(Piece piece) {
        return !piece.resumes
                && piece.kind != Piece.Kind.SPIN
                && !(piece.kind == Piece.Kind.RETURN && !code.epilogue.isEmpty());
    }

    private boolean mayBeEmpty(Piece piece) {
        if (!isDispensable(piece)) {
            return false;
        }
        if (piece.kind == Piece.Kind.TEST
                && piece.constant == null
                && !piece.resumes
                && piece.next != null
                && piece.otherwise != null) {
            // A test that is no constant is left out only if its outcome makes no difference.
            Function<Piece, List<Step>> around =
                    passed -> isDispensable(passed) ? passed.successors() : Collections.emptyList();
            return piece.content.branches
                    || !Collections.disjoint(
                            new Reach(piece.next, around).pieces, new Reach(piece.otherwise, around).pieces);
        }
        return piece.kind != Piece.Kind.PLAIN
                || piece.content.branches
                || piece.content.assigned.stream().noneMatch(name -> isKept(name, piece.lines.get(0)));
    }

    /** Returns whether the class file has a variable around some lines, and so has not dropped it as unused. */
    private boolean isKept(String name, Lines lines) {
        return code.method.localVariables.stream()
                .filter(variable -> variable.name.equals(name))
                .anyMatch(variable -> {
                    List<Instruction> range = code.instructions.subList(
                            Math.max(0, code.positionOf(variable.start) - 1), code.positionOf(variable.end));
                    return range.stream().anyMatch(instruction -> instruction.line < lines.first)
                            && range.stream().anyMatch(instruction -> instruction.line > lines.last);
                });
    }

    private boolean isDispensable(Piece piece) {
        switch (piece.kind) {
            case PROLOGUE:
            case SPIN:
            case HAS_NEXT:
            case NEXT:
                return true;
            case END:
                return !code.epilogue.isEmpty();
            case RETURN:
                return (piece.isDeferred || !code.epilogue.isEmpty()) && (piece.resumes || !piece.content.hasEffect);
            case TEST:
            case YIELD:
                return piece.resumes || (!piece.content.hasEffect && piece.switches.isEmpty());
            case PLAIN:
            case ASSERT:
                return !piece.resumes && !piece.content.hasEffect && piece.switches.isEmpty();
            default:
                return false;
        }
    }

    private static boolean showsOnItsLines(Piece piece, Map<Integer, List<Instruction>> byLine) {
        if (!piece.isWritten() || piece.resumes) {
            return false;
        }
        boolean named = false;
        boolean branches = piece.kind != Piece.Kind.TEST;
        for (Lines lines : piece.lines) {
            for (int line = lines.first; line <= lines.last; line++) {
                for (Instruction instruction : byLine.getOrDefault(line, Collections.emptyList())) {
                    named |= piece.content.names.contains(instruction.name());
                    branches |= instruction.isBranch();
                }
            }
        }
        return named && branches;
    }

    /** Looks for a call or a literal that the source has and the code has not: the sign of an edit within a line. */
    private @Nullable String missingContent() {
        Map<Content, List<Instruction>> parts = new LinkedHashMap<>();
        Map<Content, Piece> compiled = new LinkedHashMap<>();
        for (Instruction instruction : code.isAdvised ? Collections.<Instruction>emptyList() : code.instructions) {
            for (Piece piece : ownersOf(instruction)) {
                parts.computeIfAbsent(piece.content, content -> new ArrayList<>())
                        .add(instruction);
                if (ownersOf(instruction).size() == 1 && piece.switches.isEmpty() && !piece.resumes) {
                    compiled.put(piece.content, piece);
                }
            }
        }
        for (Piece piece : compiled.values()) {
            String missing = ContentCheck.missingFrom(piece, Objects.requireNonNull(parts.get(piece.content)));
            if (missing != null) {
                return "line " + piece.lines.get(0).first + " has " + missing + ", which the compiled code has not";
            }
        }
        return null;
    }
}
