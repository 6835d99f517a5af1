package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.match.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Writes nodes that follow each other, on one line and under the same handlers. */
final class CodeSequence {
    static final String HIT_FACTORY = "io/github/seamline/internal/bridge/HitFactory";
    static final String HIT = "io/github/seamline/internal/bridge/Hit";
    static final String OPERATION_HIT = "io/github/seamline/internal/bridge/OperationHit";
    static final String INJECTED_RETURN = "io/github/seamline/internal/bridge/InjectedReturn";
    static final String JOIN_POINTS = "io/github/seamline/internal/bridge/JoinPoints";

    final List<CodeNode> nodes = new ArrayList<>();

    private final int line;
    private final List<CodeNode.Catch> handlers;
    private final @Nullable LexicalContext setting;

    CodeSequence(int line, List<CodeNode.Catch> handlers, @Nullable LexicalContext setting) {
        this.line = line;
        this.handlers = handlers;
        this.setting = setting;
        mark();
    }

    /** Starts a sequence on a node's line and under its handlers. */
    static CodeSequence beside(CodeNode node) {
        return new CodeSequence(node.line, node.handlers, node.setting);
    }

    CodeNode first() {
        return nodes.get(0);
    }

    CodeNode add(AbstractInsnNode instruction) {
        CodeNode node = new CodeNode(instruction, line, handlers, setting);
        if (!nodes.isEmpty()) {
            then(node);
        }
        nodes.add(node);
        return node;
    }

    /** Adds a node that is only a place to jump to. */
    CodeNode mark() {
        return op(Opcodes.NOP);
    }

    /** Makes the last node fall through to another, if it falls through at all. */
    void then(CodeNode next) {
        CodeNode last = nodes.get(nodes.size() - 1);
        last.next = Code.fallsThrough(last.instruction.getOpcode()) ? next : null;
    }

    CodeNode op(int opcode) {
        return add(new InsnNode(opcode));
    }

    /** Adds a conditional jump; its target is for the caller to add. */
    CodeNode branch(int opcode) {
        return add(new JumpInsnNode(opcode, new LabelNode()));
    }

    void load(int slot) {
        add(new VarInsnNode(Opcodes.ALOAD, slot));
    }

    void store(int slot) {
        add(new VarInsnNode(Opcodes.ASTORE, slot));
    }

    void load(Type type, int slot) {
        add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
    }

    void store(Type type, int slot) {
        add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
    }

    void push(int value) {
        add(
                value == (short) value
                        ? new IntInsnNode(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value)
                        : new LdcInsnNode(value));
    }

    void pushZero(Type type) {
        int[] zeros = {Opcodes.ICONST_0, Opcodes.LCONST_0, Opcodes.FCONST_0, Opcodes.DCONST_0, Opcodes.ACONST_NULL};
        op(zeros[kindOf(type)]);
    }

    /** Empties an operand stack, given as the size of each value from the bottom. */
    void pop(int[] stack) {
        for (int i = stack.length - 1; i >= 0; i--) {
            op(stack[i] == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
    }

    void cast(Type type) {
        if (type.getSort() >= Type.ARRAY && !type.getInternalName().equals("java/lang/Object")) {
            add(new TypeInsnNode(Opcodes.CHECKCAST, type.getInternalName()));
        }
    }

    CodeNode onHit(String method, String descriptor) {
        return add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, HIT, method, descriptor, false));
    }

    CodeNode onOperationHit(String method, String descriptor) {
        return add(new MethodInsnNode(Opcodes.INVOKEINTERFACE, OPERATION_HIT, method, descriptor, true));
    }

    CodeNode onJoinPoints(String method, String descriptor) {
        return onClass(JOIN_POINTS, method, descriptor);
    }

    CodeNode onClass(String owner, String method, String descriptor) {
        return add(new MethodInsnNode(Opcodes.INVOKESTATIC, owner, method, descriptor, false));
    }

    /** Returns 0 to 4 for int, long, float, double and references, as the JVM orders its instructions. */
    static int kindOf(Type type) {
        return type.getOpcode(Opcodes.ILOAD) - Opcodes.ILOAD;
    }
}
