package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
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
        Boolean whenTaken = null;
        if (from.restoredTest != null) {
            whenTaken = true;
        } else if (from.isBranch() && test.kind == PieceKind.HAS_NEXT) {
            whenTaken = from.opcode == Opcodes.IFNE || isStrict(from.opcode);
        } else if (from.isBranch()) {
            whenTaken = whenTaken(test.comparison, test.content.branches, from);
        }
        return whenTaken == null ? null : (Boolean) (whenTaken == (edge.branch != Edge.FALL_THROUGH));
    }

    /**
     * Returns whether a comparison is true when a jump is taken, or null if the code does not tell.
     *
     * @param hasInnerBranches whether its operands have jumps too, of which this may be one
     */
    static @Nullable Boolean whenTaken(Piece.Comparison comparison, boolean hasInnerBranches, Instruction branch) {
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
        switch (comparison) {
            case TRUTH:
                return againstZero ? (Boolean) unequal : null;
            case STRICT:
            case WEAK:
                return (equal || unequal)
                        ? null
                        : (Boolean) (isStrict(opcode) == (comparison == Piece.Comparison.STRICT));
            case EQUAL_VALUE:
            case NOT_EQUAL_VALUE:
                return (equal || unequal) ? (Boolean) (equal == (comparison == Piece.Comparison.EQUAL_VALUE)) : null;
            case EQUAL:
            case NOT_EQUAL:
                // ECJ reduces a comparison with a boolean constant to a test of the other side.
                boolean compared = branch.previous != null
                        && branch.previous.opcode >= Opcodes.LCMP
                        && branch.previous.opcode <= Opcodes.DCMPG;
                boolean sure = (equal || unequal) && !hasInnerBranches && (compared || !againstZero);
                return sure ? (Boolean) (equal == (comparison == Piece.Comparison.EQUAL)) : null;
            default:
                return null;
        }
    }

    private static boolean isStrict(int opcode) {
        return opcode == Opcodes.IFLT
                || opcode == Opcodes.IFGT
                || opcode == Opcodes.IF_ICMPLT
                || opcode == Opcodes.IF_ICMPGT;
    }
}
