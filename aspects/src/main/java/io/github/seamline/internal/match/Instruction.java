package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One reachable instruction of a method, with what is known of it before any source is read. */
public final class Instruction {
    public final int index;
    public final AbstractInsnNode node;
    public final int opcode;

    /** Its source line, or 0. */
    public int line;

    /** The operand stack before it, from the bottom, as the size of each value. */
    public int[] stack = {};

    /** The handlers that cover it, in the order in which they are tried. */
    public List<Handler> handlers = Collections.emptyList();

    /** The instruction that it falls through to, if it does. */
    public @Nullable Instruction next;

    /** Where it jumps; for a switch, the default and then each key's target. */
    public final List<Instruction> targets = new ArrayList<>(0);

    /** Whether no source stands behind it and no place depends on it: a jump, or a coverage probe. */
    public boolean isTransparent;

    /** The edges that leave it, unless it is transparent. */
    public final List<Edge> edges = new ArrayList<>(1);

    /** The variable that it reads or writes, as the debug information has it. */
    @Nullable
    LocalVariableNode variable;

    /** Whether the table of line numbers has an entry for it. If not, its line is that of the instruction before. */
    boolean startsLine;

    /** Whether {@link Advice} knows it, by the names that it uses, as the work of a tool. */
    boolean isForeign;

    /** Whether it is part of a call of before advice, which belongs to the code that follows. */
    boolean isBeforeAdvice;

    boolean isAfterAdvice;

    /** Whether {@link MatchTransfer} has found that the class file on disk does not have it. */
    boolean isAdded;

    /** Whether Seamline has made it, in place of code that the compiler left out. */
    boolean isRestored;

    /** The test that {@link DroppedTests} has made it for, or null. */
    @Nullable
    Piece restoredTest;

    /** The instruction that falls through to it, if one does. */
    @Nullable
    Instruction previous;

    Instruction(int index, AbstractInsnNode node) {
        this.index = index;
        this.node = node;
        this.opcode = node.getOpcode();
    }

    /** Returns the slot that it reads or writes, or -1. */
    public int slot() {
        return node instanceof VarInsnNode
                ? ((VarInsnNode) node).var
                : node instanceof IincInsnNode ? ((IincInsnNode) node).var : -1;
    }

    public boolean isLoad() {
        return opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD;
    }

    public boolean isStore() {
        return opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
    }

    public boolean isReturn() {
        return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
    }

    /** Returns whether it can throw, the errors of the JVM itself aside. */
    public boolean mayThrow() {
        return (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.MULTIANEWARRAY && opcode != Opcodes.INSTANCEOF)
                || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
                || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
                || opcode == Opcodes.IDIV
                || opcode == Opcodes.LDIV
                || opcode == Opcodes.IREM
                || opcode == Opcodes.LREM;
    }

    /** Returns the instruction that it falls through to, if any, and then its targets. */
    List<Instruction> successors() {
        List<Instruction> successors = new ArrayList<>(targets);
        if (next != null) {
            successors.add(0, next);
        }
        return successors;
    }

    /** Returns the name of the method, field or variable that it uses, or "". */
    String name() {
        if (node instanceof MethodInsnNode) {
            return ((MethodInsnNode) node).name;
        }
        return node instanceof FieldInsnNode ? ((FieldInsnNode) node).name : variable == null ? "" : variable.name;
    }

    /** Returns whether it uses a temporary: a slot that holds no variable of the source. */
    boolean usesTemporary() {
        return slot() >= 0 && (variable == null || variable.name.contains("$"));
    }

    boolean calls(String method) {
        return node instanceof MethodInsnNode && name().equals(method);
    }

    boolean isBranch() {
        return node instanceof JumpInsnNode && opcode != Opcodes.GOTO;
    }

    boolean isSwitch() {
        return opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH;
    }

    /** Returns whether it can be the first of an expression. */
    boolean pushes() {
        return isConstant()
                || isLoad()
                || opcode == Opcodes.IINC
                || opcode == Opcodes.GETSTATIC
                || opcode == Opcodes.NEW
                || ((opcode == Opcodes.INVOKESTATIC || opcode == Opcodes.INVOKEDYNAMIC)
                        && next != null
                        && next.stack.length >= stack.length
                        && (node instanceof MethodInsnNode
                                        ? ((MethodInsnNode) node).desc
                                        : ((InvokeDynamicInsnNode) node).desc)
                                .startsWith("()"));
    }

    boolean makesArray() {
        return opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY;
    }

    boolean isPop() {
        return opcode == Opcodes.POP || opcode == Opcodes.POP2;
    }

    boolean isConstant() {
        return opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.LDC;
    }

    /** Returns whether it ends a statement: it stores into the heap, or calls a method that returns nothing. */
    boolean isFinalEffect() {
        return opcode == Opcodes.PUTFIELD
                || opcode == Opcodes.PUTSTATIC
                || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
                || (node instanceof MethodInsnNode && ((MethodInsnNode) node).desc.endsWith(")V"));
    }

    /** Returns the number or string that it pushes or adds, or null. */
    @Nullable
    Object constant() {
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return opcode - Opcodes.ICONST_0;
        } else if (opcode >= Opcodes.LCONST_0 && opcode <= Opcodes.DCONST_1) {
            return opcode
                    - (opcode >= Opcodes.DCONST_0
                            ? Opcodes.DCONST_0
                            : opcode >= Opcodes.FCONST_0 ? Opcodes.FCONST_0 : Opcodes.LCONST_0);
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            return ((IntInsnNode) node).operand;
        }
        return node instanceof LdcInsnNode
                ? ((LdcInsnNode) node).cst
                : node instanceof IincInsnNode ? (Object) ((IincInsnNode) node).incr : null;
    }
}
