package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import org.objectweb.asm.Opcodes;

/**
 * Says which instructions can belong to a piece that has no text of its own. The compiler writes such code after a
 * fixed pattern, so each kind of piece has a short list. In {@code for (Item item : items)}, for example, the piece
 * {@code HAS_NEXT} may load an unnamed slot, call {@code hasNext()} and branch, but may not call {@code next()} or
 * store a value: that is the piece {@code NEXT}.
 */
final class UnwrittenCodeRules {
    private final Code code;

    UnwrittenCodeRules(Code code) {
        this.code = code;
    }

    boolean accepts(Piece piece, Instruction instruction) {
        return (code.isAdvised && mayBeAdviceOn(piece, instruction)) || fitsPattern(piece, instruction);
    }

    private static boolean mayBeAdviceOn(Piece piece, Instruction instruction) {
        if (piece.kind == PieceKind.TAIL || piece.kind == PieceKind.END) {
            return piece.kind == PieceKind.TAIL
                    ? instruction.usesTemporary()
                            || instruction.opcode == Opcodes.DUP
                            || instruction.opcode == Opcodes.DUP2
                    : instruction.isForeign && !instruction.isAfterAdvice;
        }
        return instruction.isForeign || (piece.covers(instruction.line) && instruction.usesTemporary());
    }

    private boolean fitsPattern(Piece piece, Instruction instruction) {
        int opcode = instruction.opcode;
        boolean near = piece.covers(instruction.line) || !instruction.startsLine;
        boolean temporary = instruction.usesTemporary();
        switch (piece.kind) {
            case IMPLICIT_SUPER:
                return instruction.calls("<init>")
                        || instruction.isLoad()
                        || instruction.isPop()
                        || opcode == Opcodes.DUP
                        || opcode == Opcodes.ACONST_NULL
                        || opcode == Opcodes.CHECKCAST
                        // The superclass's constructor may take variable arguments.
                        || opcode == Opcodes.ICONST_0
                        || instruction.makesArray()
                        || instruction.name().contains("$")
                        || instruction.calls("getClass")
                        || instruction.calls("requireNonNull");
            case HAS_NEXT:
                return near
                        && ((temporary && !instruction.isStore())
                                || instruction.isBranch()
                                || instruction.calls("hasNext")
                                || opcode == Opcodes.ARRAYLENGTH);
            case NEXT:
                return near
                        && (temporary
                                || opcode == Opcodes.ICONST_0
                                || instruction.isStore()
                                || instruction.isPop()
                                || instruction.calls("next")
                                || isConversion(instruction)
                                || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD));
            case CATCH:
                return piece.covers(instruction.line) && (opcode == Opcodes.ASTORE || opcode == Opcodes.POP);
            case SAVE:
                return near && ((temporary && opcode == Opcodes.ASTORE) || opcode == Opcodes.POP);
            case RETHROW:
                return (temporary && opcode == Opcodes.ALOAD) || opcode == Opcodes.ATHROW;
            case UNLOCK:
                return (temporary && opcode == Opcodes.ALOAD) || opcode == Opcodes.MONITOREXIT;
            case UNLOCK_HANDLER:
                return temporary || opcode == Opcodes.MONITOREXIT || opcode == Opcodes.ATHROW;
            case CLOSE:
                return near && ResourceCode.mayClose(piece, instruction);
            case CLOSE_HANDLER:
                return near && (ResourceCode.mayClose(piece, instruction) || opcode == Opcodes.ATHROW);
            case END:
                return near
                        && (opcode == Opcodes.RETURN
                                || (piece.lines.get(0) == Lines.ALL && isUnwrittenEnding(instruction)));
            case TAIL:
                return instruction.isReturn()
                        || instruction.isConstant()
                        || isConversion(instruction)
                        || (temporary && instruction.isLoad());
            default:
                return piece.kind == PieceKind.FOREIGN_HANDLER;
        }
    }

    /** A compact constructor assigns the fields at its end, and a lambda for {@code Void} returns null. */
    private boolean isUnwrittenEnding(Instruction instruction) {
        if (code.method.name.equals("<init>")) {
            return instruction.isLoad() || instruction.opcode == Opcodes.PUTFIELD;
        }
        return code.method.desc.endsWith(")Ljava/lang/Void;")
                && (instruction.opcode == Opcodes.ACONST_NULL || instruction.opcode == Opcodes.ARETURN);
    }

    private static boolean isConversion(Instruction instruction) {
        return instruction.opcode == Opcodes.CHECKCAST
                || (instruction.opcode >= Opcodes.I2L && instruction.opcode <= Opcodes.I2S)
                || instruction.calls("valueOf")
                || (instruction.name().endsWith("Value") && InstructionRules.IMPLICIT.contains(instruction.name()));
    }
}
