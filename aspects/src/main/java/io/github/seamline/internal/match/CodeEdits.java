package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Piece;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Adds instructions to a method's graph, in place of code that the compiler left out. They go at the method's end. */
final class CodeEdits {
    private final Code code;
    private final List<Instruction> instructions;
    private final List<Edge> edges;

    CodeEdits(Code code) {
        this.code = code;
        this.instructions = code.instructions;
        this.edges = code.edges;
    }

    /** Starts a method with a NOP, unless it does already. The way into the method can then be led elsewhere. */
    static void startWithNop(MethodNode method) {
        AbstractInsnNode first = method.instructions.getFirst();
        if (first.getNext() == null || first.getNext().getOpcode() != Opcodes.NOP) {
            LabelNode start = new LabelNode();
            method.localVariables.stream()
                    .filter(variable -> variable.start == first)
                    .forEach(variable -> variable.start = start);
            method.instructions.insert(new InsnNode(Opcodes.NOP));
            method.instructions.insert(start);
        }
    }

    /** Adds straight-line code at the method's end, and returns its first instruction. */
    Instruction append(List<AbstractInsnNode> nodes) {
        int first = instructions.size();
        for (AbstractInsnNode node : nodes) {
            Instruction added = new Instruction(instructions.size(), node);
            added.isRestored = true;
            if (added.index > first) {
                Instruction previous = instructions.get(added.index - 1);
                previous.next = added;
                added.previous = previous;
                previous.edges.add(Code.edge(previous, Edge.FALL_THROUGH, added));
                edges.addAll(previous.edges);
            }
            instructions.add(added);
        }
        return instructions.get(first);
    }

    /**
     * Makes an edge lead through a test, both of whose outcomes go on where the edge did.
     *
     * @param replaced the instruction that the edge leads to, if the test takes its place; else null
     */
    void insertTest(Edge edge, List<AbstractInsnNode> nodes, Piece test, @Nullable Instruction replaced) {
        Instruction first = append(nodes);
        Instruction jump = instructions.get(instructions.size() - 1);
        for (Instruction added : instructions.subList(first.index, instructions.size())) {
            added.restoredTest = test;
            added.line = test.lines.get(0).first;
            // Nothing is woven within a test, so it only matters that the stack is not empty there.
            added.stack = added == first ? edge.to.stack : new int[] {1};
        }
        Instruction onward = redirect(edge, first);
        if (replaced != null) {
            onward = Objects.requireNonNull(replaced.next);
            replaced.isTransparent = true;
            edges.removeAll(replaced.edges);
        }
        jump.next = onward;
        jump.targets.add(onward);
        code.addEdgesOf(jump);
    }

    /** Makes an edge end in a NOP that is not transparent, and goes on from there. The gaps stay ahead of it. */
    Instruction insertNop(Edge edge) {
        Instruction nop = append(Collections.singletonList(new InsnNode(Opcodes.NOP)));
        nop.stack = edge.to.stack;
        nop.next = redirect(edge, nop);
        code.addEdgesOf(nop);
        return nop;
    }

    /** Leads an edge to a new instruction, and returns the instruction that it started towards before. */
    private Instruction redirect(Edge edge, Instruction target) {
        // The way into the method is led off at its first instruction, the NOP of startWithNop.
        Instruction from = edge.from == null ? instructions.get(0) : edge.from;
        Instruction onward;
        if (edge.branch == Edge.FALL_THROUGH) {
            onward = Objects.requireNonNull(from.next);
            from.next = target;
            target.previous = from;
        } else {
            onward = from.targets.set(edge.branch, target);
        }
        Edge entering = Code.edge(edge.from, edge.branch, edge.from == null ? from : target);
        Collections.replaceAll(edges, edge, entering);
        Collections.replaceAll(from.edges, edge, entering);
        entering.gaps = edge.gaps;
        return onward;
    }
}
