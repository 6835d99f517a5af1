package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.report.WeaveReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;

/** Weaves the join points of gaps. Each stands on the edges of its gap, with the code by which it returns or jumps. */
final class GapWriter {
    private final MethodAnalysis analysis;
    private final CodeGraph graph;
    private final JoinPointCode emitter;
    private final CleanUps cleanUps;
    private final Map<Integer, JoinPointPlan> plans;
    private final Map<Integer, SortedSet<Integer>> jumps;
    private final Returns returns;
    private final @Nullable SharedJoinPointCode sharedCode;
    private final Map<Integer, List<JoinPointCopy>> copies = new HashMap<>();

    /**
     * Prepares to weave the gaps of a method.
     *
     * @param plans the join point of each gap
     * @param jumps the gaps that each gap jumps to
     */
    GapWriter(MethodRewriter method, Map<Integer, JoinPointPlan> plans, Map<Integer, SortedSet<Integer>> jumps) {
        this.analysis = method.analysis;
        this.graph = method.graph;
        this.emitter = method.emitter;
        this.returns = method.returns;
        this.cleanUps = new CleanUps(analysis, graph, emitter);
        this.plans = plans;
        this.jumps = jumps;
        this.sharedCode = method.compact && !plans.isEmpty()
                ? new SharedJoinPointCode(graph, emitter, analysis.match().routine.lines.first)
                : null;
    }

    void write() {
        Map<List<Object>, CodeNode> shared = new HashMap<>();
        for (Edge edge : graph.code.edges) {
            CodeNode first = graph.nodeOf(edge.to);
            for (int i = edge.gaps.size() - 1; i >= 0; i--) {
                GapStep step = edge.gaps.get(i);
                JoinPointPlan plan = plans.get(step.gap);
                if (plan != null) {
                    Map<Local, Integer> slots = plan.slots(analysis.locals().on(edge));
                    CodeNode next = first;
                    // Edges that meet share the join points from there on, which keeps the code linear in the labels.
                    first = shared.computeIfAbsent(
                            Arrays.asList(step, slots, next),
                            key -> joinPoint(new MethodAnalysis.Passage(analysis, edge, step), plan, slots, next));
                }
            }
            if (first != graph.nodeOf(edge.to)) {
                graph.redirect(edge, first);
            }
        }
        if (sharedCode != null) {
            sharedCode.write();
        }
        if (emitter.tracksBypassed) {
            trackBypassedVariables();
        }
    }

    /** Returns the locals that some jump leaves without a value. */
    Set<Local> bypassable() {
        Set<Local> bypassable = new HashSet<>();
        jumps.forEach((from, landings) -> landings.stream()
                .filter(landing -> landing != WeaveReport.END)
                .forEach(landing -> {
                    Set<Local> needed = new HashSet<>(
                            Objects.requireNonNull(plans.get(landing)).carried());
                    needed.removeAll(Objects.requireNonNull(plans.get(from)).carried());
                    bypassable.addAll(needed);
                }));
        return bypassable;
    }

    private CodeNode joinPoint(
            MethodAnalysis.Passage passage, JoinPointPlan plan, Map<Local, Integer> slots, CodeNode next) {
        int gap = passage.step.gap;
        JoinPointCopy joinPoint =
                new JoinPointCopy(passage, plan, slots, new ArrayList<>(jumps.getOrDefault(gap, new TreeSet<>())));
        copies.computeIfAbsent(gap, key -> new ArrayList<>()).add(joinPoint);
        CodeSequence code = sequenceAt(joinPoint, joinPoint.setting());
        joinPoint.pastSwitch = emitter.checkSwitch(code, plan, next);
        if (sharedCode != null && SharedJoinPointCode.canServe(joinPoint)) {
            sharedCode.serve(code, joinPoint);
        } else {
            emitter.hit(code, plan, slots);
        }
        CodeNode returning = plan.layout.whyNoReturn != null
                ? next
                : later(joinPoint, () -> leave(joinPoint, null, returns.injected(slots)));
        CodeNode decision;
        if (joinPoint.landings.isEmpty()) {
            code.onHit("leave", "()Z");
            decision = code.branch(Opcodes.IFNE);
            decision.targets.add(returning);
            code.then(next);
        } else {
            code.onHit("leaveOrJump", "()I");
            int[] keys = IntStream.concat(
                            IntStream.of(-1, 0), joinPoint.landings.stream().mapToInt(landing -> landing + 1))
                    .toArray();
            decision = code.add(new LookupSwitchInsnNode(new LabelNode(), keys, new LabelNode[0]));
            decision.targets.addAll(Arrays.asList(code.mark(), returning, next));
            joinPoint.landings.forEach(
                    landing -> decision.targets.add(later(joinPoint, () -> jump(joinPoint, landing))));
            code.load(emitter.scratch);
            code.onHit("stale", "()Ljava/lang/Throwable;");
            code.op(Opcodes.ATHROW);
        }
        decision.decides = joinPoint;
        return graph.putAhead(passage.edge.to.index, code.nodes);
    }

    private CodeSequence sequenceAt(JoinPointCopy joinPoint, LexicalContext setting) {
        return new CodeSequence(
                joinPoint.plan.line,
                graph.catchesOf(analysis.guards().around(setting.guard, joinPoint.passage.edge)),
                setting);
    }

    /** Puts off building a return or a jump: it may copy a {@code finally} block, whose join points must be in place first. */
    private CodeNode later(JoinPointCopy joinPoint, Supplier<CodeNode> way) {
        CodeNode start = graph.append(sequenceAt(joinPoint, joinPoint.setting()).nodes);
        start.completion = () -> {
            start.next = way.get();
        };
        return start;
    }

    private CodeNode leave(JoinPointCopy joinPoint, @Nullable LexicalContext destination, CodeNode after) {
        CodeSequence code = sequenceAt(joinPoint, joinPoint.setting());
        code.pop(joinPoint.stack());
        code.load(emitter.scratch);
        CodeNode first = graph.append(code.nodes);
        code.then(cleanUps.between(joinPoint, destination, after));
        return first;
    }

    private CodeNode jump(JoinPointCopy from, int gap) {
        if (gap == WeaveReport.END) {
            return leave(from, null, returns.injected(from.slots));
        }
        JoinPointCopy to = JumpRules.landingFor(
                from,
                copies.getOrDefault(from.passage.step.gap, Collections.emptyList()),
                copies.getOrDefault(gap, Collections.emptyList()));
        CodeSequence departure = sequenceAt(from, from.setting());
        // The arrival runs only under the handlers that both ends share. Those that the jump enters expect variables
        // which it has yet to give a value.
        Guard shared = from.setting().guard;
        while (shared != null && !to.setting().isWithin(shared)) {
            shared = shared.outside.guard;
        }
        CodeSequence arrival = new CodeSequence(
                to.plan.line, graph.catchesOf(analysis.guards().around(shared, to.passage.edge)), to.setting());
        departure.load(emitter.scratch);
        departure.onHit("bypassed", "()Ljava/util/BitSet;");
        departure.store(emitter.bypassed);
        arrival.onHit("landing", "()L" + CodeSequence.HIT_FACTORY + ";").lands = gap;
        arrival.store(emitter.scratch);
        for (int index : to.plan.layout.carried()) {
            Local local = to.plan.locals.get(index);
            if (!from.slots.containsKey(local)) {
                // The verifier wants a value, which nothing reads unless the test supplies it. A variable that is in
                // scope already has its slot to itself, and a finally block on the way may assign it.
                CodeSequence code = from.plan.locals.contains(local) ? departure : arrival;
                code.pushZero(to.plan.typeOf(index));
                code.store(to.plan.typeOf(index), Objects.requireNonNull(to.slots.get(local)));
            }
        }
        analysis.loops().updateFor(to.passage.edge, gap).forEach(arrival::add);
        arrival.then(Objects.requireNonNull(to.pastSwitch));
        if (to.stack().length > 0) {
            departure.load(emitter.scratch);
            departure.then(cleanUps.between(from, to.setting(), arrival.first()));
            graph.putAhead(to.passage.edge.to.index, arrival.nodes);
            return graph.putAhead(to.passage.edge.to.index, departure.nodes);
        }
        graph.append(departure.nodes);
        departure.then(leave(from, to.setting(), arrival.first()));
        graph.append(arrival.nodes);
        return departure.first();
    }

    /** Makes each store to a variable that a jump can bypass take it off the set of bypassed variables. */
    private void trackBypassedVariables() {
        Set<Local> bypassable = bypassable();
        for (Instruction instruction : graph.code.instructions) {
            Local local = instruction.isStore() ? analysis.locals().accessedBy(instruction) : null;
            if (local != null && bypassable.contains(local)) {
                CodeNode store = graph.nodeOf(instruction);
                CodeSequence code = new CodeSequence(store.line, store.handlers, store.setting);
                code.load(emitter.bypassed);
                code.push(local.id);
                code.onJoinPoints("assigned", "(Ljava/util/BitSet;I)V");
                code.then(Objects.requireNonNull(store.next));
                store.next = graph.putAhead(instruction.index + 1, code.nodes);
            }
        }
        CodeSequence code = new CodeSequence(0, Collections.emptyList(), null);
        code.op(Opcodes.ACONST_NULL);
        code.store(emitter.bypassed);
        code.then(Objects.requireNonNull(graph.start.next));
        graph.start.next = graph.putAhead(0, code.nodes);
    }
}
