package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Setting;
import io.github.seamline.internal.match.Code;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Handler;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.match.MethodMatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;

/** A method as nodes, in the order in which they will be written. */
final class Graph {
    final Code code;

    /** Falls through to the method's first node. */
    final Node start;

    private final List<Node> compiled = new ArrayList<>();
    private final Map<Integer, Deque<Node>> ahead = new HashMap<>();
    private final List<Node> appendix = new ArrayList<>();
    private final Map<Handler, Node.Catch> catches = new HashMap<>();

    Graph(MethodMatch match) {
        this.code = match.code;
        for (Instruction instruction : code.instructions) {
            Setting setting = match.ownersOf(instruction).stream()
                    .findFirst()
                    .map(piece -> piece.setting)
                    .orElse(null);
            Node node = new Node(instruction.node, instruction.line, List.of(), setting);
            node.origin = instruction;
            compiled.add(node);
        }
        for (Instruction instruction : code.instructions) {
            Node node = nodeOf(instruction);
            node.next = instruction.next == null ? null : nodeOf(instruction.next);
            instruction.targets.forEach(target -> node.targets.add(nodeOf(target)));
            node.handlers = catchesOf(instruction.handlers);
        }
        start = new Node(new InsnNode(Opcodes.NOP), 0, List.of(), null);
        start.next = compiled.get(0);
    }

    Node nodeOf(Instruction instruction) {
        return compiled.get(instruction.index);
    }

    List<Node.Catch> catchesOf(List<Handler> handlers) {
        List<Node.Catch> list = new ArrayList<>(handlers.size());
        handlers.forEach(handler ->
                list.add(catches.computeIfAbsent(handler, key -> new Node.Catch(nodeOf(key.entry), key.type))));
        return list;
    }

    /**
     * Puts nodes ahead of a compiled instruction, and of all that was put there before. Jumps to them then go the same
     * way as jumps to the instruction, which matters to the verifier while an object awaits its constructor.
     */
    Node putAhead(int index, List<Node> nodes) {
        Deque<Node> there = ahead.computeIfAbsent(index, key -> new ArrayDeque<>());
        for (int i = nodes.size() - 1; i >= 0; i--) {
            there.addFirst(nodes.get(i));
        }
        return nodes.get(0);
    }

    /** Puts nodes at the method's end. */
    Node append(List<Node> nodes) {
        appendix.addAll(nodes);
        return nodes.get(0);
    }

    /** Sends an edge to a node. The probes on the edge are copied ahead of it, as other edges may share them. */
    void redirect(Edge edge, Node target) {
        Node first = target;
        for (int i = edge.via.size() - 1; i >= 0; i--) {
            if (edge.via.get(i).opcode != Opcodes.GOTO) {
                Node copy = nodeOf(edge.via.get(i)).copy();
                copy.next = first;
                first = putAhead(edge.to.index, List.of(copy));
            }
        }
        Node from = edge.from == null ? start : nodeOf(edge.from);
        if (edge.branch == Edge.FALL_THROUGH) {
            from.next = first;
        } else {
            from.targets.set(edge.branch, first);
        }
    }

    /** Returns the nodes that can run, in order, once all are built. */
    List<Node> reachable() {
        Set<Node> seen = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (seen.add(node)) {
                open.addAll(node.successors());
            }
        }
        List<Node> order = new ArrayList<>(List.of(start));
        for (int index = 0; index < compiled.size(); index++) {
            order.addAll(ahead.getOrDefault(index, new ArrayDeque<>()));
            order.add(compiled.get(index));
        }
        order.addAll(appendix);
        order.removeIf(node -> !seen.contains(node));
        return order;
    }
}
