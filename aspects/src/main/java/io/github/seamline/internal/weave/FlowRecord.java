package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.match.LocalFlow;
import io.github.seamline.internal.report.FlowVertex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodInsnNode;

/** Records the reads, writes and branches of a rewritten method, so that a jump can be checked when a test takes it. */
final class FlowRecord {
    private FlowRecord() {}

    static void add(List<CodeNode> nodes, LocalFlow locals, List<FlowVertex> flow) {
        Map<CodeNode, Integer> indexes = new HashMap<>();
        nodes.forEach(node -> indexes.put(node, flow.size() + indexes.size()));
        Function<CodeNode, Integer> index = node -> Objects.requireNonNull(indexes.get(node));
        for (CodeNode node : nodes) {
            FlowVertex vertex = new FlowVertex();
            vertex.lands = node.lands;
            Instruction origin = node.origin;
            Local local = origin == null ? null : locals.accessedBy(origin);
            if (origin != null && local != null) {
                vertex.reads = origin.isStore() ? FlowVertex.NONE : local.id;
                vertex.writes = origin.isStore() ? local.id : FlowVertex.NONE;
            }
            boolean closes = node.instruction instanceof MethodInsnNode
                    && ((MethodInsnNode) node.instruction).name.equals("close");
            if (node.decides != null || closes || (origin != null && origin.mayThrow())) {
                vertex.handlers = node.handlers.stream()
                        .mapToInt(handler -> index.apply(handler.entry))
                        .toArray();
            }
            if (node.decides != null) {
                describeDecision(node, node.decides, vertex, index);
            } else {
                vertex.next = Stream.concat(
                                node.next == null ? Stream.empty() : Stream.of(node.next), node.targets.stream())
                        .mapToInt(index::apply)
                        .toArray();
            }
            if (node.checksSwitch) {
                // The search follows a join point as if it were on, and asks the registered injections what happens
                // there.
                vertex.next = new int[] {index.apply(Objects.requireNonNull(node.next))};
            }
            if (node.resumption != null) {
                // Shared code leads back only to the join point that entered it.
                vertex.next = new int[] {index.apply(node.resumption)};
            }
            flow.add(vertex);
        }
    }

    private static void describeDecision(
            CodeNode node, JoinPointCopy joinPoint, FlowVertex vertex, Function<CodeNode, Integer> index) {
        vertex.decides = joinPoint.passage.step.gap;
        boolean jumps = !joinPoint.landings.isEmpty();
        vertex.next = new int[] {index.apply(jumps ? node.targets.get(2) : Objects.requireNonNull(node.next))};
        vertex.returns = index.apply(node.targets.get(jumps ? 1 : 0));
        vertex.jumps = new int[2 * joinPoint.landings.size()];
        for (int i = 0; i < joinPoint.landings.size(); i++) {
            vertex.jumps[2 * i] = joinPoint.landings.get(i);
            vertex.jumps[2 * i + 1] = index.apply(node.targets.get(3 + i));
        }
    }
}
