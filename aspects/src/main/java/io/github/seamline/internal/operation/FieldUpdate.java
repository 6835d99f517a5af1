package io.github.seamline.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The call of an accessor that both reads and writes a field. For Java 10 and older, javac compiles {@code other.total +=
 * 5} to {@code access$012(other, 5)} if the field is private to another nested class. The two operations belong to the
 * caller, with its locals and its way of returning, so this class gives the accessor's code in a form that can run there.
 */
public final class FieldUpdate {
    /** The instructions of a JaCoCo probe, the last of which is a {@code bastore}. */
    private static final int PROBE_LENGTH = 4;

    /** The read and the write, in that order. */
    public final List<FieldInsnNode> accesses;

    private final MethodNode accessor;

    /** The accessor's code, which has no branches, without its return. */
    private final List<AbstractInsnNode> body = new ArrayList<>();

    private FieldUpdate(MethodNode accessor) {
        this.accessor = accessor;
        for (AbstractInsnNode instruction : accessor.instructions) {
            int opcode = instruction.getOpcode();
            if (opcode >= 0 && (opcode < Opcodes.IRETURN || opcode > Opcodes.RETURN)) {
                body.add(instruction);
                dropProbe();
            }
        }
        this.accesses = body.stream()
                .filter(FieldInsnNode.class::isInstance)
                .map(FieldInsnNode.class::cast)
                .collect(Collectors.toList());
    }

    /** Returns the update that an accessor makes, or null if it does something else. */
    static @Nullable FieldUpdate of(MethodNode accessor) {
        FieldUpdate update = new FieldUpdate(accessor);
        return update.accesses.size() == 2 ? update : null;
    }

    /** Returns how many slots its code needs for variables. */
    public int locals() {
        return accessor.maxLocals;
    }

    /** Returns how much its code adds to the operand stack, at most. */
    public int stack() {
        return accessor.maxStack;
    }

    /** Returns the code that takes the place of the call. It keeps the accessor's variables from a given slot on. */
    public List<AbstractInsnNode> code(int firstSlot) {
        List<AbstractInsnNode> code = new ArrayList<>();
        int slot = firstSlot;
        for (Type parameter : Type.getArgumentTypes(accessor.desc)) {
            code.add(0, new VarInsnNode(parameter.getOpcode(Opcodes.ISTORE), slot));
            slot += parameter.getSize();
        }
        for (AbstractInsnNode instruction : body) {
            code.add(
                    instruction instanceof VarInsnNode
                            ? new VarInsnNode(instruction.getOpcode(), firstSlot + ((VarInsnNode) instruction).var)
                            : instruction);
        }
        return code;
    }

    /** Returns the stack and the slots before one of the accesses, given those before the call. */
    Frame<BasicValue> frameAt(FieldInsnNode access, Frame<BasicValue> atCall) {
        Frame<BasicValue> frame = new Frame<>(atCall.getLocals() + locals(), atCall.getStackSize() + stack());
        for (int slot = 0; slot < frame.getLocals(); slot++) {
            frame.setLocal(slot, slot < atCall.getLocals() ? atCall.getLocal(slot) : BasicValue.UNINITIALIZED_VALUE);
        }
        for (int i = 0; i < atCall.getStackSize(); i++) {
            frame.push(atCall.getStack(i));
        }
        List<AbstractInsnNode> code = code(atCall.getLocals());
        try {
            for (AbstractInsnNode instruction : code.subList(0, code.indexOf(access))) {
                frame.execute(instruction, new BasicInterpreter());
            }
        } catch (AnalyzerException e) {
            throw new IllegalArgumentException("The code of " + accessor.name + " is not valid", e);
        }
        return frame;
    }

    /** A class that JaCoCo has instrumented on disk gets its probes from a private method, which the caller cannot use. */
    private void dropProbe() {
        int size = body.size();
        AbstractInsnNode previous = size < 2 ? null : body.get(size - 2);
        if (previous instanceof MethodInsnNode && ((MethodInsnNode) previous).name.startsWith("$jacoco")) {
            body.subList(size - 2, size).clear();
        } else if (body.get(size - 1).getOpcode() == Opcodes.BASTORE) {
            body.subList(size - PROBE_LENGTH, size).clear();
        }
    }
}
