package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Enclosure;
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.BitSet;
import org.objectweb.asm.Opcodes;

/** Recognises the instructions that ECJ leaves on the line of an earlier statement. */
final class EcjLines {
    private EcjLines() {}

    /** After a switch, the first operands of the next statement may still be on the line of the closing brace. */
    static boolean keepsLineOfClosingBrace(Instruction instruction, BitSet writtenLines) {
        return !writtenLines.get(instruction.line)
                && instruction.next != null
                && instruction.next.stack.length > 0
                && !instruction.usesTemporary();
    }

    /**
     * Where a statement starts by making the array for variable arguments, its line starts only at the first element.
     */
    static boolean startsVarargsArray(Piece piece, Instruction instruction) {
        Instruction at = instruction;
        while (!at.startsLine && at.next != null && (at.isConstant() || at.opcode == Opcodes.DUP || at.makesArray())) {
            at = at.next;
        }
        return at.startsLine && at.stack.length > 0 && piece.covers(at.line);
    }

    /** Where a constant condition has dropped a jump, the operands of the next statement keep the line of that jump. */
    static boolean keepsLineOfDroppedJump(Piece piece, Instruction instruction, BitSet conditionLines) {
        Instruction at = instruction;
        while (conditionLines.get(at.line)
                && at.line == instruction.line
                && at.next != null
                && (at.pushes() || at.opcode == Opcodes.DUP || at.makesArray())) {
            at = at.next;
        }
        return at.line != instruction.line && at.stack.length > 0 && piece.covers(at.line);
    }

    /** The first statement in one copy of a finally block may stay on the line of {@code finally}. */
    static boolean keepsLineOfFinally(Piece piece, Instruction instruction) {
        Enclosure block = piece.setting.enclosure;
        return block != null && block.kind == EnclosureKind.FINALLY && block.line == instruction.line;
    }

    /** The handler that closes a resource may start on the line of the return or break that ends the try block. */
    static boolean startsClosingOnLineOfLastStatement(Piece piece, Instruction instruction) {
        return piece.kind == PieceKind.CLOSE_HANDLER
                && instruction.opcode == Opcodes.ASTORE
                && instruction.usesTemporary()
                && instruction.line >= piece.lines.get(0).first
                && instruction.line <= piece.lines.get(piece.lines.size() - 1).last;
    }

    /** If a switch expression holds a try, a yield loads the operands that wait around it again, on the line before. */
    static boolean reloadsOperandOfSwitch(Piece piece, Instruction instruction) {
        return piece.kind == PieceKind.YIELD && instruction.isLoad() && !instruction.startsLine;
    }
}
