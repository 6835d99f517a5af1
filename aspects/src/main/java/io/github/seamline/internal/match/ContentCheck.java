package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Finds edits that move no line, by checking that the calls and literals of each piece are in its code. */
final class ContentCheck {
    /** A float holds a written number only to this precision. */
    private static final double ROUNDING = 1e-7;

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
            String missing = missingFrom(piece, Objects.requireNonNull(parts.get(piece.content)));
            if (missing != null) {
                return "line " + piece.lines.get(0).first + " has " + missing + ", which the compiled code has not";
            }
        }
        return null;
    }

    /** Returns a description of something that the code lacks, or null. */
    private static @Nullable String missingFrom(Piece piece, List<Instruction> code) {
        Set<String> names = code.stream().map(Instruction::name).collect(Collectors.toSet());
        // Before Java 11, a private member of another nested class is reached through an accessor.
        if (names.stream().anyMatch(name -> name.startsWith("access$"))) {
            return null;
        }
        for (String call : piece.content.calls) {
            if (!names.contains(call)) {
                return "a call of " + call + "()";
            }
        }
        if (!keepsValues(piece, code)) {
            return null;
        }
        Set<Object> constants = new HashSet<>();
        for (Instruction instruction : code) {
            Object constant = instruction.constant();
            if (constant != null) {
                constants.add(
                        constant instanceof Number ? (Object) Math.abs(((Number) constant).doubleValue()) : constant);
            }
        }
        for (Object literal : piece.content.literals) {
            if (!constants.contains(literal)
                    && constants.stream().noneMatch(constant -> isRounded(literal, constant))) {
                return literal instanceof String
                        ? "the string \"" + literal + "\""
                        : "the number " + literal.toString().replaceFirst("\\.0$", "");
            }
        }
        return null;
    }

    /**
     * Returns whether the literals of a piece must all be in its code. They need not where concatenation merges them,
     * or where ECJ drops an unused value or pushes a returned one only after the clean-up.
     */
    private static boolean keepsValues(Piece piece, List<Instruction> code) {
        boolean concatenates = code.stream()
                .anyMatch(instruction -> instruction.calls("append")
                        || (instruction.node instanceof InvokeDynamicInsnNode
                                && ((InvokeDynamicInsnNode) instruction.node).name.startsWith("makeConcat")));
        boolean unused = piece.assigns != null
                && code.stream().noneMatch(instruction -> instruction.isStore() || instruction.opcode == Opcodes.IINC);
        boolean untested = piece.kind == Piece.Kind.TEST && code.stream().noneMatch(Instruction::isBranch);
        return !concatenates && !unused && !untested && !piece.isDeferred && piece.kind != Piece.Kind.YIELD;
    }

    private static boolean isRounded(Object literal, Object constant) {
        return literal instanceof Double
                && constant instanceof Double
                && (Math.abs((Double) literal - (Double) constant) <= ROUNDING * (Double) literal
                        || ((Double) literal).floatValue() == (Double) constant);
    }
}
