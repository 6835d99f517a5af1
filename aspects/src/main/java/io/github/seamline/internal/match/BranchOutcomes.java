package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Works out which way out of a conditional jump means that a test is true. Compilers often negate the test: {@code if
 * (a < b)} becomes "jump past the block if {@code a >= b}". The source has a strict comparison and the opcode a weak
 * one, so the jump is taken when the test is false.
 */
final class BranchOutcomes {
    private BranchOutcomes() {}

    /** Returns whether a test is true on an edge, or null if the code does not tell. */
    static @Nullable Boolean on(Piece test, Instruction from, Edge edge) {
        Boolean whenTaken = from.isBranch() ? whenTaken(test, from) : null;
        return whenTaken == null ? null : (Boolean) (whenTaken == (edge.branch != Edge.FALL_THROUGH));
    }

    private static @Nullable Boolean whenTaken(Piece test, Instruction branch) {
        int opcode = branch.opcode;
        boolean againstZero = opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE;
        boolean equal = opcode == Opcodes.IFEQ
                || opcode == Opcodes.IF_ICMPEQ
                || opcode == Opcodes.IF_ACMPEQ
                || opcode == Opcodes.IFNULL;
        boolean unequal = opcode == Opcodes.IFNE
                || opcode == Opcodes.IF_ICMPNE
                || opcode == Opcodes.IF_ACMPNE
                || opcode == Opcodes.IFNONNULL;
        boolean strict = opcode == Opcodes.IFLT
                || opcode == Opcodes.IFGT
                || opcode == Opcodes.IF_ICMPLT
                || opcode == Opcodes.IF_ICMPGT;
        if (test.kind == Piece.Kind.HAS_NEXT) {
            return opcode == Opcodes.IFNE || strict;
        }
        switch (test.comparison) {
            case TRUTH:
                return againstZero ? (Boolean) unequal : null;
            case STRICT:
            case WEAK:
                return (equal || unequal) ? null : (Boolean) (strict == (test.comparison == Piece.Comparison.STRICT));
            case EQUAL_VALUE:
            case NOT_EQUAL_VALUE:
                return (equal || unequal)
                        ? (Boolean) (equal == (test.comparison == Piece.Comparison.EQUAL_VALUE))
                        : null;
            case EQUAL:
            case NOT_EQUAL:
                // ECJ reduces a comparison with a boolean constant to a test of the other side.
                boolean compared = branch.previous != null
                        && branch.previous.opcode >= Opcodes.LCMP
                        && branch.previous.opcode <= Opcodes.DCMPG;
                boolean sure = (equal || unequal) && !test.content.branches && (compared || !againstZero);
                return sure ? (Boolean) (equal == (test.comparison == Piece.Comparison.EQUAL)) : null;
            default:
                return null;
        }
    }
}
