package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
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
}
