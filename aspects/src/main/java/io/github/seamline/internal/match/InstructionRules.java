package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Says whether one instruction can belong to one piece, going by its line, its opcode and the name that it uses.
 *
 * <pre>{@code
 * 12: total += fee; log(total);
 * }</pre>
 *
 * Both statements are on line 12, so the line tells nothing here. But {@code iload fee} and {@code istore total} fit
 * only the first, since the second neither names {@code fee} nor assigns {@code total}, and {@code invoke log} fits only
 * the second. {@code iload total} and {@code iadd} fit both, and are left to the {@link Solver}.
 *
 * <p>In doubt the answer must be yes. A wrong yes can at worst make Seamline refuse a place, but a wrong no could strike
 * out the true reading, and so misplace a gap.
 */
final class InstructionRules {
    /** The names that compilers use though the source does not, as for boxing, concatenation and switches. */
    static final Set<String> IMPLICIT = new HashSet<>(Arrays.asList(
            "<init>",
            "this",
            "valueOf",
            "toString",
            "append",
            "iterator",
            "ordinal",
            "hashCode",
            "equals",
            "getClass",
            "requireNonNull",
            "TYPE",
            "concat",
            "booleanValue",
            "byteValue",
            "charValue",
            "shortValue",
            "intValue",
            "longValue",
            "floatValue",
            "doubleValue"));

    private final Code code;
    private final UnwrittenCodeRules unwritten;
    private final int endOfPrologue;

    /** The lines on which the routine has any text that can be compiled to code. */
    private final BitSet writtenLines = new BitSet();

    private final BitSet conditionLines = new BitSet();

    /** Whether to allow for the rarest of ECJ's misplaced lines, which would blur places in other code. */
    private final boolean isLenient;

    InstructionRules(Code code, Routine routine, boolean isLenient) {
        this.isLenient = isLenient;
        this.code = code;
        this.unwritten = new UnwrittenCodeRules(code);
        for (Piece piece : routine.pieces) {
            if (piece.isWritten()) {
                piece.lines.stream()
                        .filter(lines -> lines.first <= lines.last)
                        .forEach(lines -> writtenLines.set(lines.first, lines.last + 1));
            }
            if (piece.kind == PieceKind.TEST) {
                conditionLines.set(
                        piece.lines.get(0).first, Math.max(piece.lines.get(0).first, piece.lines.get(0).last) + 1);
            }
        }
        this.endOfPrologue = MethodPrologue.endOf(code, routine);
    }

    /** Returns whether an instruction can belong to a piece. */
    boolean accepts(Piece piece, Instruction instruction) {
        if (instruction.restoredTest != null) {
            return piece == instruction.restoredTest;
        }
        if (piece.kind == PieceKind.PROLOGUE || instruction.index < endOfPrologue) {
            return (piece.kind == PieceKind.PROLOGUE || piece.kind == PieceKind.FOREIGN_HANDLER)
                    && instruction.index < endOfPrologue;
        }
        if (piece.kind == PieceKind.SPIN || instruction.opcode == Opcodes.GOTO) {
            return piece.kind == PieceKind.SPIN && instruction.opcode == Opcodes.GOTO;
        }
        if (!code.epilogue.isEmpty() && (piece.kind == PieceKind.END || code.epilogue.contains(instruction))) {
            return piece.kind == PieceKind.TAIL;
        }
        if (isLenient && EcjLines.reloadsOperandOfSwitch(piece, instruction)) {
            return true;
        }
        if (piece.isWritten()) {
            return (isOnLines(piece, instruction)
                            || (code.isAdvised && (piece.covers(instruction.line) || keepsPreviousLine(instruction))))
                    && suitsOpcode(piece, instruction)
                    && suitsName(piece, instruction);
        }
        return unwritten.accepts(piece, instruction)
                || (isLenient && EcjLines.startsClosingOnLineOfLastStatement(piece, instruction));
    }

    private boolean isOnLines(Piece piece, Instruction instruction) {
        if (ResourceCode.startsClearing(instruction) || ResourceCode.startsClearing(instruction.previous)) {
            // ECJ clears the slots of a try-with-resources on the line of the statement before. A simple statement
            // cannot have such code, so there it must be the resource's.
            if (piece.serves != null
                    || (piece.kind == PieceKind.PLAIN
                            && piece.assigns == null
                            && !piece.content.branches
                            && !piece.content.hasParts
                            && piece.content.hasEffect)) {
                return piece.serves != null;
            }
        }
        // The code after a switch expression keeps the line of the last case. If the expression holds a try, the
        // compiler saves the waiting operands in slots, and loads them again on any line.
        boolean reloads = instruction.usesTemporary()
                && (piece.resumes || (instruction.isLoad() && piece.setting.switchExpression() != null));
        return piece.covers(instruction.line)
                || reloads
                || EcjLines.keepsLineOfClosingBrace(instruction, writtenLines)
                || EcjLines.startsVarargsArray(piece, instruction)
                || (isLenient
                        && (EcjLines.keepsLineOfDroppedJump(piece, instruction, conditionLines)
                                || EcjLines.keepsLineOfFinally(piece, instruction)))
                || (piece.resumes && !(instruction.startsLine && instruction.pushes()))
                || (instruction.isBranch() && instruction.line == piece.jumpLine);
    }

    private boolean suitsOpcode(Piece piece, Instruction instruction) {
        boolean hasSwitch = !piece.switches.isEmpty();
        if (instruction.isBranch()) {
            boolean branches = piece.kind == PieceKind.TEST || piece.kind == PieceKind.ASSERT || piece.content.branches;
            // Advice may branch anywhere, but never compares two numbers.
            boolean compares = instruction.opcode >= Opcodes.IF_ICMPEQ && instruction.opcode <= Opcodes.IF_ICMPLE;
            return (code.isAdvised && !compares) || ((branches || code.isAdvised) && suitsBranch(piece, instruction));
        } else if (instruction.isSwitch()) {
            return hasSwitch;
        } else if (instruction.isReturn()) {
            return piece.kind == PieceKind.RETURN && !piece.isDeferred;
        } else if (instruction.opcode == Opcodes.ATHROW) {
            return piece.kind == PieceKind.THROW
                    || hasSwitch
                    || ((piece.kind == PieceKind.ASSERT || code.isAdvised) && !rethrowsAfterFinally(instruction));
        } else if (instruction.opcode == Opcodes.MONITORENTER) {
            return piece.kind == PieceKind.LOCK;
        }
        boolean loadsLockToRelease = loadsTemporary(instruction)
                && instruction.next != null
                && instruction.next.opcode == Opcodes.MONITOREXIT;
        return instruction.opcode != Opcodes.MONITOREXIT && !loadsLockToRelease;
    }

    /** Returns false for the test of a for-each's hidden index, and for a test of equality where the source orders. */
    private static boolean suitsBranch(Piece piece, Instruction branch) {
        if (piece.kind == PieceKind.PLAIN && !piece.resumes && piece.switches.isEmpty()) {
            return branch.opcode != Opcodes.IF_ICMPGE
                    || !loadsTemporary(branch.previous)
                    || !loadsTemporary(Objects.requireNonNull(branch.previous).previous);
        }
        boolean orders = piece.comparison == Piece.Comparison.STRICT || piece.comparison == Piece.Comparison.WEAK;
        return piece.kind != PieceKind.TEST
                || !orders
                || piece.content.branches
                || BranchOutcomes.whenTaken(piece.comparison, false, branch) != null;
    }

    private static boolean loadsTemporary(@Nullable Instruction load) {
        return load != null && load.isLoad() && load.usesTemporary();
    }

    /** Returns whether a throw ends a finally block. Javac 8 leaves it on the line of the block's last statement. */
    private boolean rethrowsAfterFinally(Instruction rethrow) {
        Instruction load = rethrow.previous;
        while (load != null && load.isTransparent) {
            load = load.previous;
        }
        int slot = load != null && load.usesTemporary() ? load.slot() : -1;
        return slot >= 0
                && code.handlers.stream()
                        .anyMatch(handler ->
                                handler.type == null && Code.entryOf(handler).slot() == slot);
    }

    /** Returns whether the text of a piece has the name that an instruction uses, or can do without it. */
    private boolean suitsName(Piece piece, Instruction instruction) {
        String name = instruction.name();
        boolean writes = (instruction.isStore() || instruction.opcode == Opcodes.IINC) && !instruction.usesTemporary();
        if (writes
                && !piece.content.hasParts
                && !piece.content.assigned.contains(name)
                && (piece.assigns == null || !piece.assigns.name.equals(name))) {
            return false;
        }
        if (name.isEmpty()
                || piece.content.names.contains(name)
                || name.contains("$")
                || IMPLICIT.contains(name)
                || instruction.isForeign) {
            return true;
        }
        // A record pattern calls accessors that it does not name.
        boolean deconstructs = piece.content.hasParts
                && piece.content.branches
                && !instruction.handlers.isEmpty()
                && instruction.opcode == Opcodes.INVOKEVIRTUAL
                && ((MethodInsnNode) instruction.node).desc.startsWith("()")
                && HandlerRules.isForeign(instruction.handlers.get(0));
        return deconstructs || (instruction.isLoad() && (piece.content.captures || code.isAdvised));
    }

    /**
     * AspectJ puts before advice on a call ahead of the line number entry, so it shows the line of the code before.
     */
    private static boolean keepsPreviousLine(Instruction instruction) {
        return instruction.isBeforeAdvice
                || (instruction.isForeign && !instruction.isAfterAdvice && !instruction.startsLine);
    }
}
