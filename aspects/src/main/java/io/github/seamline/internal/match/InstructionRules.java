package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Which instructions a piece can have been compiled to. It errs towards yes: a wrong no could misplace a gap. */
final class InstructionRules {
    /** What compilers call without the source naming it. */
    private static final Set<String> IMPLICIT = new HashSet<>(Arrays.asList(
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
    private final int endOfPrologue;
    private final BitSet writtenLines = new BitSet();

    InstructionRules(Code code, Routine routine) {
        this.code = code;
        for (Piece piece : routine.pieces) {
            if (piece.isWritten()) {
                piece.lines.stream()
                        .filter(lines -> lines.first <= lines.last)
                        .forEach(lines -> writtenLines.set(lines.first, lines.last + 1));
            }
        }
        this.endOfPrologue = AddedCode.endOfPrologue(code, routine);
    }

    boolean accepts(Piece piece, Instruction instruction) {
        if (piece.kind == Piece.Kind.PROLOGUE || instruction.index < endOfPrologue) {
            return (piece.kind == Piece.Kind.PROLOGUE || piece.kind == Piece.Kind.FOREIGN_HANDLER)
                    && instruction.index < endOfPrologue;
        }
        if (piece.kind == Piece.Kind.SPIN || instruction.opcode == Opcodes.GOTO) {
            return piece.kind == Piece.Kind.SPIN && instruction.opcode == Opcodes.GOTO;
        }
        if (!code.epilogue.isEmpty() && (piece.kind == Piece.Kind.END || code.epilogue.contains(instruction))) {
            return piece.kind == Piece.Kind.TAIL;
        }
        if (piece.isWritten()) {
            return (isOnLines(piece, instruction)
                            || (code.isAdvised && (piece.covers(instruction.line) || keepsPreviousLine(instruction))))
                    && suitsOpcode(piece, instruction)
                    && suitsName(piece, instruction);
        }
        return (code.isAdvised && takesAdvice(piece, instruction)) || isMadeFor(piece, instruction);
    }

    private boolean isOnLines(Piece piece, Instruction instruction) {
        if (isNullTemporary(instruction) || (instruction.previous != null && isNullTemporary(instruction.previous))) {
            // ECJ starts a try-with-resources by clearing two slots, on whatever line it was.
            if (piece.serves != null
                    || (piece.kind == Piece.Kind.PLAIN
                            && piece.assigns == null
                            && !piece.content.branches
                            && !piece.content.hasParts
                            && piece.content.hasEffect)) {
                return piece.serves != null;
            }
        }
        // What follows a switch expression keeps the line of the last case. Operands that were spilled for a try in it
        // are reloaded anywhere.
        boolean reloads = instruction.usesTemporary()
                && (piece.resumes || (instruction.isLoad() && piece.setting.switchExpression() != null));
        return piece.covers(instruction.line)
                || reloads
                || leadsIn(instruction)
                || opensVarargs(piece, instruction)
                || (piece.resumes && !(instruction.startsLine && instruction.pushes()))
                || (instruction.isBranch() && instruction.line == piece.jumpLine);
    }

    /** ECJ lets the line of a switch's closing brace run on into the operands of the next statement. */
    private boolean leadsIn(Instruction instruction) {
        return !writtenLines.get(instruction.line)
                && instruction.next != null
                && instruction.next.stack.length > 0
                && !instruction.usesTemporary();
    }

    /** Where a statement starts with the array for variable arguments, ECJ states its line at the first element. */
    private static boolean opensVarargs(Piece piece, Instruction instruction) {
        Instruction at = instruction;
        while (!at.startsLine && at.next != null && (at.isConstant() || at.opcode == Opcodes.DUP || at.makesArray())) {
            at = at.next;
        }
        return at.startsLine && at.stack.length > 0 && piece.covers(at.line);
    }

    static boolean isNullTemporary(Instruction push) {
        return push.opcode == Opcodes.ACONST_NULL
                && push.stack.length == 0
                && push.next != null
                && push.next.isStore()
                && push.next.usesTemporary();
    }

    private boolean suitsOpcode(Piece piece, Instruction instruction) {
        boolean selects = !piece.switches.isEmpty();
        if (instruction.isBranch()) {
            return piece.kind == Piece.Kind.TEST
                    || piece.kind == Piece.Kind.ASSERT
                    || piece.content.branches
                    || code.isAdvised;
        } else if (instruction.isSwitch()) {
            return selects;
        } else if (instruction.isReturn()) {
            return piece.kind == Piece.Kind.RETURN && !piece.isDeferred;
        } else if (instruction.opcode == Opcodes.ATHROW) {
            return piece.kind == Piece.Kind.THROW
                    || selects
                    || ((piece.kind == Piece.Kind.ASSERT || code.isAdvised) && !endsFinally(instruction));
        } else if (instruction.opcode == Opcodes.MONITORENTER) {
            return piece.kind == Piece.Kind.LOCK;
        }
        return instruction.opcode != Opcodes.MONITOREXIT;
    }

    /** Javac 8 leaves the throw that ends a finally block on the line of the block's last statement. */
    private boolean endsFinally(Instruction rethrow) {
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

    /** Advice before a call is woven ahead of the call's line. */
    private static boolean keepsPreviousLine(Instruction instruction) {
        return instruction.isBeforeAdvice
                || (instruction.isForeign && !instruction.isAfterAdvice && !instruction.startsLine);
    }

    private static boolean takesAdvice(Piece piece, Instruction instruction) {
        if (piece.kind == Piece.Kind.TAIL || piece.kind == Piece.Kind.END) {
            return piece.kind == Piece.Kind.TAIL
                    ? instruction.usesTemporary()
                            || instruction.opcode == Opcodes.DUP
                            || instruction.opcode == Opcodes.DUP2
                    : instruction.isForeign && !instruction.isAfterAdvice;
        }
        return instruction.isForeign || (piece.covers(instruction.line) && instruction.usesTemporary());
    }

    private boolean isMadeFor(Piece piece, Instruction instruction) {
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
                return near && closes(piece, instruction);
            case CLOSE_HANDLER:
                return near && (closes(piece, instruction) || opcode == Opcodes.ATHROW);
            case END:
                return near
                        && (opcode == Opcodes.RETURN
                                || (piece.lines.get(0) == Lines.ALL && endsUnusually(instruction)));
            case TAIL:
                return instruction.isReturn()
                        || instruction.isConstant()
                        || isConversion(instruction)
                        || (temporary && instruction.isLoad());
            default:
                return piece.kind == Piece.Kind.FOREIGN_HANDLER;
        }
    }

    /** A compact constructor assigns the fields at its end, and a lambda for {@code Void} returns null. */
    private boolean endsUnusually(Instruction instruction) {
        if (code.method.name.equals("<init>")) {
            return instruction.isLoad() || instruction.opcode == Opcodes.PUTFIELD;
        }
        return code.method.desc.endsWith(")Ljava/lang/Void;")
                && (instruction.opcode == Opcodes.ACONST_NULL || instruction.opcode == Opcodes.ARETURN);
    }

    private static boolean closes(Piece piece, Instruction instruction) {
        if (instruction.slot() >= 0) {
            // In a lambda, javac 25 lists its own variable for the suppressed exception among the locals.
            return instruction.usesTemporary()
                    || instruction.name().equals("x2")
                    || (instruction.isLoad()
                            && (instruction.name().equals("this") || piece.content.names.contains(instruction.name())));
        }
        return instruction.isBranch()
                || instruction.opcode == Opcodes.ACONST_NULL
                || instruction.opcode == Opcodes.CHECKCAST
                || instruction.calls("close")
                || instruction.calls("addSuppressed")
                || instruction.calls("$closeResource")
                || (instruction.node instanceof FieldInsnNode && piece.content.names.contains(instruction.name()));
    }

    private static boolean isConversion(Instruction instruction) {
        return instruction.opcode == Opcodes.CHECKCAST
                || (instruction.opcode >= Opcodes.I2L && instruction.opcode <= Opcodes.I2S)
                || instruction.calls("valueOf")
                || (instruction.name().endsWith("Value") && IMPLICIT.contains(instruction.name()));
    }
}
