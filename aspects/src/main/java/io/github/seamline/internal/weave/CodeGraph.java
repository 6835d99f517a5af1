package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.match.Code;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Handler;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.match.MethodMatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;

/** A method as nodes, in the order in which they will be written. */
final class CodeGraph {
    final Code code;

    /** Falls through to the method's first node. */
    final CodeNode start;

    private final List<CodeNode> compiled = new ArrayList<>();
    private final Map<Integer, Deque<CodeNode>> ahead = new HashMap<>();
    private final List<CodeNode> appendix = new ArrayList<>();
    private final Map<Handler, CodeNode.Catch> catches = new HashMap<>();

    CodeGraph(MethodMatch match) {
        this.code = match.code;
        for (Instruction instruction : code.instructions) {
            LexicalContext setting = match.ownersOf(instruction).stream()
                    .findFirst()
                    .map(piece -> piece.setting)
                    .orElse(null);
            CodeNode node = new CodeNode(instruction.node, instruction.line, Collections.emptyList(), setting);
            node.origin = instruction;
            compiled.add(node);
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

    List<CodeNode.Catch> catchesOf(List<Handler> handlers) {
        List<CodeNode.Catch> list = new ArrayList<>(handlers.size());
        handlers.forEach(handler ->
                list.add(catches.computeIfAbsent(handler, key -> new CodeNode.Catch(nodeOf(key.entry), key.type))));
        return list;
    }

    /**
     * Puts nodes ahead of a compiled instruction, and of all that was put there before. Jumps to them then go the same
     * way as jumps to the instruction, which matters to the verifier while an object awaits its constructor.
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
        List<CodeNode> order = new ArrayList<>(Collections.singletonList(start));
        for (int index = 0; index < compiled.size(); index++) {
            order.addAll(ahead.getOrDefault(index, new ArrayDeque<>()));
            order.add(compiled.get(index));
        }
        order.addAll(appendix);
        order.removeIf(node -> !seen.contains(node));
        return order;
    }
}
