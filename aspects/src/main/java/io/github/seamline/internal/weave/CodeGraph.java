package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.match.Code;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Handler;
import io.github.seamline.internal.match.Instruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;

/** A method as nodes, in the order in which they will be written. */
final class CodeGraph {
    final Code code;

    /** Falls through to the method's first node. */
    final CodeNode start;

    private final List<CodeNode> compiled = new ArrayList<>();
    private final Map<AbstractInsnNode, List<CodeNode>> byInstruction = new HashMap<>();
    private final Map<Integer, Deque<CodeNode>> ahead = new HashMap<>();
    private final List<CodeNode> appendix = new ArrayList<>();
    private final Map<Handler, CodeNode.Catch> catches = new HashMap<>();

    CodeGraph(MethodAnalysis analysis) {
        this.code = analysis.code;
        for (Instruction instruction : code.instructions) {
            LexicalContext setting = analysis.contextOf(instruction);
            CodeNode node = new CodeNode(instruction.node, instruction.line, Collections.emptyList(), setting);
            node.origin = instruction;
            compiled.add(node);
            byInstruction
                    .computeIfAbsent(instruction.node, key -> new ArrayList<>(1))
                    .add(node);
        }
        for (Instruction instruction : code.instructions) {
            CodeNode node = nodeOf(instruction);
            node.next = instruction.next == null ? null : nodeOf(instruction.next);
            instruction.targets.forEach(target -> node.targets.add(nodeOf(target)));
            node.handlers = catchesOf(instruction.handlers);
        }
        start = new CodeNode(new InsnNode(Opcodes.NOP), 0, Collections.emptyList(), null);
        start.next = compiled.get(0);
    }

    CodeNode nodeOf(Instruction instruction) {
        return compiled.get(instruction.index);
    }

    /** Returns the first node of a compiled instruction, or null if that is in another method. */
    @Nullable
    CodeNode find(AbstractInsnNode instruction) {
        return findAll(instruction).stream().findFirst().orElse(null);
    }

    /** Returns the nodes of a compiled instruction: none if it is in another method, two if the matcher has copied it. */
    List<CodeNode> findAll(AbstractInsnNode instruction) {
        return byInstruction.getOrDefault(instruction, Collections.emptyList());
    }

    /**
     * Replaces a compiled instruction with new code, which starts with the first of its nodes. The instruction's own node
     * stays as an empty one, so whatever led to it now leads to the new code.
     */
    void replace(CodeNode compiledNode, List<CodeNode> nodes) {
        compiledNode.instruction = new InsnNode(Opcodes.NOP);
        compiledNode.next = putAhead(Objects.requireNonNull(compiledNode.origin).index + 1, nodes);
    }

    List<CodeNode.Catch> catchesOf(List<Handler> handlers) {
        List<CodeNode.Catch> list = new ArrayList<>(handlers.size());
        handlers.forEach(handler ->
                list.add(catches.computeIfAbsent(handler, key -> new CodeNode.Catch(nodeOf(key.entry), key.type))));
        return list;
    }

    /**
     * Puts nodes ahead of a compiled instruction, and ahead of all that was put there before. A forward jump to the
     * instruction is then a forward jump to them too. That matters because the verifier allows no backward jump while
     * an object awaits its constructor.
     */
    CodeNode putAhead(int index, List<CodeNode> nodes) {
        Deque<CodeNode> there = ahead.computeIfAbsent(index, key -> new ArrayDeque<>());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            there.addFirst(nodes.get(i));
        }
        return nodes.get(0);
    }

    /** Puts nodes at the method's end. */
    CodeNode append(List<CodeNode> nodes) {
        appendix.addAll(nodes);
        return nodes.get(0);
    }

    /** Sends an edge to a node. The probes on the edge are copied ahead of it, as other edges may share them. */
    void redirect(Edge edge, CodeNode target) {
        CodeNode first = target;
        for (int i = edge.via.size() - 1; i >= 0; i--) {
            if (edge.via.get(i).opcode != Opcodes.GOTO) {
                CodeNode copy = nodeOf(edge.via.get(i)).copy();
                copy.next = first;
                first = putAhead(edge.to.index, Collections.singletonList(copy));
            }
        }
        CodeNode from = edge.from == null ? start : nodeOf(edge.from);
        if (edge.branch == Edge.FALL_THROUGH) {
            from.next = first;
        } else {
            from.targets.set(edge.branch, first);
        }
    }

    /** Returns the nodes that can run, in order, once all are built. */
    List<CodeNode> reachable() {
        Set<CodeNode> seen = new HashSet<>();
        Deque<CodeNode> open = new ArrayDeque<>(Collections.singletonList(start));
        while (!open.isEmpty()) {
            CodeNode node = open.pop();
            if (seen.add(node)) {
                open.addAll(node.successors());
            }
        }
        List<CodeNode> order = inOrder();
        order.removeIf(node -> !seen.contains(node));
        return order;
    }

    /** Returns all the nodes that there are so far, in order. */
    List<CodeNode> inOrder() {
        List<CodeNode> order = new ArrayList<>(Collections.singletonList(start));
        for (int index = 0; index <= compiled.size(); index++) {
            order.addAll(ahead.getOrDefault(index, new ArrayDeque<>()));
            order.addAll(index < compiled.size() ? Collections.singletonList(compiled.get(index)) : appendix);
        }
        return order;
    }
}
