package io.github.seamline.internal.weave;

import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.report.FlowVertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites one method. It turns the code into a graph, has each kind of anchor woven by its writer, and writes it out. */
final class MethodRewriter {
    /** The slots for a result, beyond those for the operand stack. */
    private static final int RESULT_SLOTS = 2;

    /** The internal name of the class that the method is in. */
    final String className;

    final MethodAnalysis analysis;
    final CodeGraph graph;
    final JoinPointCode emitter;
    final Returns returns;

    /** Whether the method is short of room, so that its join points have to be smaller and can do less or are slower. */
    final boolean compact;

    private final Map<Integer, JoinPointPlan> gaps = new HashMap<>();
    private final List<JoinPointPlan> exits = new ArrayList<>();
    private final List<OperationPlan> operations = new ArrayList<>();
    private final Map<Integer, SortedSet<Integer>> jumps;
    private List<CodeNode> order = Collections.emptyList();
    private int size;

    /**
     * Prepares to rewrite a method.
     *
     * @param declaringClass the class in which the join points look up names
     * @param jumps the gaps that each gap jumps to
     */
    MethodRewriter(
            ClassNode owner,
            String declaringClass,
            MethodAnalysis analysis,
            Map<Anchor, List<JoinPointPlan>> joinPoints,
            Map<Integer, SortedSet<Integer>> jumps,
            SwitchRead switchRead,
            boolean compact) {
        joinPoints.forEach(this::sort);
        this.className = owner.name;
        this.analysis = analysis;
        this.jumps = jumps;
        this.compact = compact;
        this.graph = new CodeGraph(analysis);
        boolean tracksBypassed = !jumps.isEmpty() || (!exits.isEmpty() && !graph.code.epilogue.isEmpty());
        int operandSlots = !operations.isEmpty()
                ? analysis.method.maxStack + RESULT_SLOTS + slotsForUpdates()
                : exits.isEmpty() ? 0 : RESULT_SLOTS;
        this.emitter = new JoinPointCode(
                declaringClass,
                analysis.method,
                compact ? switchRead.smallest() : switchRead,
                tracksBypassed,
                operandSlots);
        this.returns = new Returns(analysis, graph, emitter, exits);
    }

    private int slotsForUpdates() {
        return operations.stream()
                .map(plan -> plan.operation.update)
                .mapToInt(update -> update == null ? 0 : update.locals() + update.stack())
                .max()
                .orElse(0);
    }

    private void sort(Anchor anchor, List<JoinPointPlan> plans) {
        switch (anchor.kind) {
            case GAP:
                gaps.put(anchor.index, plans.get(0));
                break;
            case EXIT:
                exits.addAll(plans);
                break;
            case OPERATION:
                plans.forEach(plan -> operations.add((OperationPlan) plan));
                break;
        }
    }

    /** Returns the rewritten method, without frames or annotations. */
    MethodNode rewrite() {
        // Gaps come first: they redirect the edges that leave an instruction, and the others then replace the
        // instruction.
        GapWriter gapWriter = new GapWriter(this, gaps, jumps);
        gapWriter.write();
        returns.weaveExits();
        new OperationWriter(this, gapWriter.bypassable()).write(operations);

        order = graph.reachable();
        GraphWriter writer = new GraphWriter(graph, order);
        MethodNode method = writer.write(emitter.maxLocals());
        size = writer.size();
        return method;
    }

    /** Returns a bound on the size of the rewritten code, once it is woven. */
    int size() {
        return size;
    }

    /** Adds the rewritten method to a class's flow, if it has jumps. */
    void describe(List<FlowVertex> flow) {
        if (!jumps.isEmpty()) {
            FlowRecord.add(order, analysis.locals(), flow);
        }
    }
}
