package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds edits that move no line, by checking that the calls, literals and operators of each piece are in its code. */
final class ContentCheck {
    private ContentCheck() {}

    /** Returns, as a clause, something that a line of the source has and its code has not; or null. */
    static @Nullable String firstDifference(MethodMatch match) {
        Map<Content, List<Instruction>> parts = new LinkedHashMap<>();
        Map<Content, Piece> compiled = new LinkedHashMap<>();
        for (Instruction instruction :
                match.code.isAdvised ? Collections.<Instruction>emptyList() : match.code.instructions) {
            for (Piece piece : match.ownersOf(instruction)) {
                parts.computeIfAbsent(piece.content, content -> new ArrayList<>())
                        .add(instruction);
                if (match.ownersOf(instruction).size() == 1 && piece.switches.isEmpty() && !piece.resumes) {
                    compiled.put(piece.content, piece);
                }
            }
        }
        for (Piece piece : compiled.values()) {
            String difference = differenceIn(match, piece, Objects.requireNonNull(parts.get(piece.content)));
            if (difference != null) {
                return "line " + piece.lines.get(0).first + " " + difference;
            }
        }
        return null;
    }

    /** Returns a description of a difference between a piece and its code, or null. */
    private static @Nullable String differenceIn(MethodMatch match, Piece piece, List<Instruction> code) {
        Set<String> names = code.stream().map(Instruction::name).collect(Collectors.toSet());
        // Before Java 11, a private member of another nested class is reached through an accessor.
        if (names.stream().anyMatch(name -> name.startsWith("access$"))) {
            return null;
        }
        for (String call : piece.content.calls) {
            if (!names.contains(call)) {
                return "has a call of " + call + "(), which the compiled code has not";
            }
        }
        if (!piece.isWritten()
                || code.stream().anyMatch(instruction -> instruction.isRestored)
                || !keepsValues(match, piece, code)) {
            return null;
        }
        TokenCheck tokens = new TokenCheck(piece.content, code);
        String missing = tokens.firstMissing();
        if (missing != null) {
            return "has " + missing + ", which the compiled code has not";
        }
        List<Instruction> own = code.stream()
                .filter(instruction -> match.ownersOf(instruction).size() == 1)
                .collect(Collectors.toList());
        String surplus = tokens.firstSurplus(own);
        if (surplus != null) {
            return "lacks " + surplus + ", which the compiled code has";
        }
        return own.size() == code.size() && DecisionCheck.differs(piece.content, code)
                ? "has another condition than the compiled code"
                : null;
    }

    /**
     * Returns whether the code of a piece must compute all that its text says. ECJ drops a value that nothing uses, such as
     * that of a return which a finally block overrides. It pushes a constant that is returned only after the clean-up.
     */
    private static boolean keepsValues(MethodMatch match, Piece piece, List<Instruction> code) {
        boolean unused = piece.assigns != null
                && code.stream().noneMatch(instruction -> instruction.isStore() || instruction.opcode == Opcodes.IINC);
        boolean untested = piece.kind == PieceKind.TEST
                && code.stream()
                        .filter(Instruction::isBranch)
                        .noneMatch(branch -> branch.edges.get(0).to != branch.edges.get(1).to
                                && branch.edges.stream()
                                        .allMatch(
                                                edge -> !match.ownersOf(edge.to).contains(piece)));
        boolean unsaved = piece.isDeferred
                && code.stream().noneMatch(instruction -> instruction.isStore() && instruction.usesTemporary());
        return !unused && !untested && !unsaved && piece.kind != PieceKind.YIELD;
    }
}
