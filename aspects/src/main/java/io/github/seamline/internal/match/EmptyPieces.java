package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Says which pieces may have been compiled to no code at all, such as a constant condition or, under ECJ, an assignment
 * to an unused local. An edge can lead past such a piece, and then has the gaps on both sides of it.
 */
final class EmptyPieces {
    private final Code code;
    private final Map<Integer, List<Instruction>> byLine;

    EmptyPieces(Code code) {
        this.code = code;
        this.byLine = code.instructions.stream()
                .filter(instruction -> !instruction.isTransparent)
                .collect(Collectors.groupingBy(instruction -> instruction.line));
    }

    /** Returns whether the compiler may have made no code for a piece. */
    boolean mayBeEmpty(Piece piece) {
        if (!isDispensable(piece)) {
            return false;
        }
        if (piece.kind == PieceKind.TEST
                && piece.constant == null
                && !piece.resumes
                && piece.next != null
                && piece.otherwise != null) {
            // A test that is not constant is dropped only if both outcomes lead to the same code.
            Function<Piece, List<Step>> around =
                    passed -> isDispensable(passed) ? passed.successors() : Collections.emptyList();
            return piece.content.branches
                    || !Collections.disjoint(
                            new Reach(piece.next, around).pieces, new Reach(piece.otherwise, around).pieces);
        }
        return piece.kind != PieceKind.PLAIN
                || piece.content.branches
                || piece.content.assigned.stream().noneMatch(name -> isKept(name, piece.lines.get(0)));
    }

    /** Returns whether a piece that has code on one way through it has code on all of them. */
    boolean hasCodeAlwaysOrNever(Piece piece) {
        return !piece.resumes && !(piece.kind == PieceKind.RETURN && !code.epilogue.isEmpty());
    }

    /**
     * Returns whether a variable is in the debug information above and below some lines, and so was not dropped as
     * unused.
     */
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

    /** Returns whether a piece is of a kind that can go without code, and does nothing that must be kept. */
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

    /**
     * Returns whether an instruction on the lines of a piece uses a name from its text. It may yet belong to another
     * piece on those lines.
     */
    boolean seemsToHaveCode(Piece piece) {
        if (!piece.isWritten() || piece.resumes) {
            return false;
        }
        boolean named = false;
        boolean branches = piece.kind != PieceKind.TEST;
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
}
