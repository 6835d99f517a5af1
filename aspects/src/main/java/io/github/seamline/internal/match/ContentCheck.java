package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Checks that the calls and literals of a piece are in its code. */
final class ContentCheck {
    /** A float holds a written number only to this precision. */
    private static final double ROUNDING = 1e-7;

    private ContentCheck() {}

    /** Returns a description of something that the code lacks, or null. */
    static @Nullable String missingFrom(Piece piece, List<Instruction> code) {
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

    /** Concatenation merges literals, and ECJ drops values that nothing uses or pushes a returned one later. */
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
