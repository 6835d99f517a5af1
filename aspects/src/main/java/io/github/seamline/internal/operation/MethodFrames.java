package io.github.seamline.internal.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** A method, with the stack, the slots, the line and the named variables at each instruction that can be reached. */
public final class MethodFrames {
    public final MethodNode node;

    /** The instructions that can be reached, in order, without labels and line numbers. */
    public final List<AbstractInsnNode> instructions = new ArrayList<>();

    private final Map<AbstractInsnNode, Integer> positions = new HashMap<>();
    private final List<Frame<BasicValue>> frames = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    /** A copy, since matching the source adds names to the method's own table. */
    private final List<LocalVariableNode> variables;

    /** Analyses a method that has code and no subroutines. */
    public MethodFrames(String owner, MethodNode node) {
        this.node = node;
        this.variables = node.localVariables == null ? Collections.emptyList() : new ArrayList<>(node.localVariables);
        @Nullable Frame<BasicValue>[] all;
        try {
            all = new TracingAnalyzer(node.name.equals(MemberUse.CONSTRUCTOR)).analyze(owner, node);
        } catch (AnalyzerException e) {
            throw new IllegalArgumentException("The code of " + owner + "." + node.name + " is not valid", e);
        }
        int index = 0;
        int line = 0;
        for (AbstractInsnNode instruction : node.instructions) {
            Frame<BasicValue> frame = all[index++];
            positions.put(instruction, instructions.size());
            if (instruction instanceof LineNumberNode) {
                line = ((LineNumberNode) instruction).line;
            } else if (instruction.getOpcode() >= 0 && frame != null) {
                instructions.add(instruction);
                frames.add(frame);
                lines.add(line);
            }
        }
    }

    /** Returns the position among {@link #instructions} of an instruction, or of the first one after a label. */
    public int positionOf(AbstractInsnNode instruction) {
        return Objects.requireNonNull(positions.get(instruction));
    }

    /** Returns the stack and the slots before an instruction. */
    public Frame<BasicValue> frameAt(AbstractInsnNode instruction) {
        return frames.get(positionOf(instruction));
    }

    /** Returns a value on the stack before an instruction; depth 0 is the top. */
    public BasicValue operand(AbstractInsnNode instruction, int depth) {
        Frame<BasicValue> frame = frameAt(instruction);
        return frame.getStack(frame.getStackSize() - 1 - depth);
    }

    /** Returns the instruction that pushed a reference on the stack before another, if only one can have. */
    public @Nullable AbstractInsnNode producerOf(AbstractInsnNode instruction, int depth) {
        return TracedValue.producerOf(operand(instruction, depth));
    }

    /** Returns the instruction that pushed the target of an instance call, if only one can have. */
    public @Nullable AbstractInsnNode producerOfTarget(MethodInsnNode call) {
        return producerOf(call, Type.getArgumentCount(call.desc));
    }

    /** Returns the instruction at a distance from another, or null past either end. */
    public @Nullable AbstractInsnNode neighbour(AbstractInsnNode instruction, int distance) {
        int position = positionOf(instruction) + distance;
        return position < 0 || position >= instructions.size() ? null : instructions.get(position);
    }

    public int lineOf(AbstractInsnNode instruction) {
        return lines.get(positionOf(instruction));
    }

    public boolean hasVariableNames() {
        return !variables.isEmpty();
    }

    /** Returns the variables that the source declared and that have a value before an instruction, by slot. */
    public List<LocalVariableNode> variablesAt(AbstractInsnNode instruction) {
        int position = positionOf(instruction);
        return variables.stream()
                .filter(variable -> positionOf(variable.start) <= position && position < positionOf(variable.end))
                .filter(variable -> !isGeneratedName(variable.name))
                .sorted(Comparator.comparingInt(variable -> variable.index))
                .collect(Collectors.toList());
    }

    /** Returns the source's variable that an instruction loads, or null if it has no name or is the compiler's own. */
    public @Nullable LocalVariableNode variableLoadedBy(@Nullable AbstractInsnNode load) {
        if (!(load instanceof VarInsnNode) || load.getOpcode() > Opcodes.ALOAD) {
            return null;
        }
        return variablesAt(load).stream()
                .filter(variable -> variable.index == ((VarInsnNode) load).var)
                .findFirst()
                .orElse(null);
    }

    /** Returns whether slot 0 holds {@code this}, as it also does in a body that AspectJ has moved to a static method. */
    public boolean hasThis() {
        return (node.access & Opcodes.ACC_STATIC) == 0
                || variables.stream().anyMatch(variable -> variable.index == 0 && variable.name.equals("ajc$this"));
    }

    private static boolean isGeneratedName(String name) {
        return name.equals("this")
                || name.equals("thisJoinPoint")
                || name.endsWith("$")
                || name.startsWith("this$")
                || name.startsWith("val$")
                || name.startsWith("ajc$")
                || name.startsWith("$jacoco");
    }
}
