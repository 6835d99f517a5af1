package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.report.FlowVertex;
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
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts join points on the edges of one method, with the ways by which an injection returns or jumps from them. */
final class MethodRewriter {
    private final MethodAnalysis subject;
    private final CodeGraph graph;
    private final JoinPointCode joinPoints;
    private final CleanUps cleanUps;
    private final Map<Integer, JoinPointPlan> sites;
    private final Map<Integer, SortedSet<Integer>> jumps;
    private final Returns returns;
    private final @Nullable SharedJoinPointCode carriers;
    private final Map<Integer, List<JoinPointCopy>> stops = new HashMap<>();
    private List<CodeNode> order = Collections.emptyList();
    private int size;

    /**
     * Prepares to rewrite a method.
     *
     * @param sites the join point of each gap to weave
     * @param jumps the gaps that each gap jumps to
     * @param exits the join points of the method's exit; empty if that is not to be woven
     * @param compact whether the join points are to share their code, which makes them smaller and slower
     */
    MethodRewriter(
            ClassNode owner,
            MethodAnalysis subject,
            Map<Integer, JoinPointPlan> sites,
            Map<Integer, SortedSet<Integer>> jumps,
            List<JoinPointPlan> exits,
            boolean compact) {
        this.subject = subject;
        this.graph = new CodeGraph(subject.match);
        this.joinPoints = new JoinPointCode(
                owner, subject.method, !jumps.isEmpty() || (!exits.isEmpty() && !graph.code.epilogue.isEmpty()));
        this.cleanUps = new CleanUps(subject, graph, joinPoints);
        this.sites = sites;
        this.jumps = jumps;
        this.returns = new Returns(subject, graph, joinPoints, exits);
        this.carriers = compact ? new SharedJoinPointCode(graph, joinPoints, subject.match.routine.lines.first) : null;
    }

    /** Returns the rewritten method, without frames or annotations. */
    MethodNode rewrite() {
        Map<List<Object>, CodeNode> shared = new HashMap<>();
        for (Edge edge : graph.code.edges) {
            CodeNode first = graph.nodeOf(edge.to);
            for (int i = edge.gaps.size() - 1; i >= 0; i--) {
                GapStep step = edge.gaps.get(i);
                JoinPointPlan site = sites.get(step.gap);
                if (site != null) {
                    Map<Local, Integer> slots = site.slots(subject.locals().on(edge));
                    CodeNode next = first;
                    // Edges that meet share the join points from there on, which keeps the code linear in the labels.
                    first = shared.computeIfAbsent(
                            Arrays.asList(step, slots, next),
                            key -> stop(new MethodAnalysis.Passage(subject, edge, step), site, slots, next));
                }
            }
            if (first != graph.nodeOf(edge.to)) {
                graph.redirect(edge, first);
            }
        }
        if (carriers != null) {
            carriers.write();
        }
        returns.weaveExits();
        if (joinPoints.tracksBypassed) {
            trackBypassedVariables();
        }
        order = graph.reachable();
        GraphWriter writer = new GraphWriter(graph, order);
        MethodNode method = writer.write(joinPoints.maxLocals());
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
            FlowRecord.add(order, subject.locals(), flow);
        }
    }

    private CodeNode stop(
            MethodAnalysis.Passage passage, JoinPointPlan site, Map<Local, Integer> slots, CodeNode next) {
        int gap = passage.step.gap;
        JoinPointCopy stop =
                new JoinPointCopy(passage, site, slots, new ArrayList<>(jumps.getOrDefault(gap, new TreeSet<>())));
        stops.computeIfAbsent(gap, key -> new ArrayList<>()).add(stop);
        CodeSequence code = sequenceAt(stop, stop.setting());
        if (carriers != null && SharedJoinPointCode.canServe(stop)) {
            stop.door = joinPoints.guard(code, site, next);
            carriers.serve(code, stop);
        } else {
            stop.door = joinPoints.write(code, site, slots, next);
        }
        CodeNode returning =
                site.layout.whyNoReturn != null ? next : later(stop, () -> leave(stop, null, returns.injected(slots)));
        CodeNode decision;
        if (stop.landings.isEmpty()) {
            code.onHit("leave", "()Z");
            decision = code.branch(Opcodes.IFNE);
            decision.targets.add(returning);
            code.then(next);
        } else {
            code.onHit("leaveOrJump", "()I");
            int[] keys = IntStream.concat(
                            IntStream.of(-1, 0), stop.landings.stream().mapToInt(landing -> landing + 1))
                    .toArray();
            decision = code.add(new LookupSwitchInsnNode(new LabelNode(), keys, new LabelNode[0]));
            decision.targets.addAll(Arrays.asList(code.mark(), returning, next));
            stop.landings.forEach(landing -> decision.targets.add(later(stop, () -> jump(stop, landing))));
            code.load(joinPoints.scratch);
            code.onHit("stale", "()Ljava/lang/Throwable;");
            code.op(Opcodes.ATHROW);
        }
        decision.decides = stop;
        return graph.putAhead(passage.edge.to.index, code.nodes);
    }

    private CodeSequence sequenceAt(JoinPointCopy stop, LexicalContext setting) {
        return new CodeSequence(
                stop.site.line, graph.catchesOf(subject.guards().around(setting.guard, stop.passage.edge)), setting);
    }

    /** A way out may copy a finally block, whose join points must all be in place by then. */
    private CodeNode later(JoinPointCopy stop, Supplier<CodeNode> way) {
        CodeNode start = graph.append(sequenceAt(stop, stop.setting()).nodes);
        start.completion = () -> {
            start.next = way.get();
        };
        return start;
    }

    private CodeNode leave(JoinPointCopy stop, @Nullable LexicalContext destination, CodeNode after) {
        CodeSequence code = sequenceAt(stop, stop.setting());
        code.pop(stop.stack());
        code.load(joinPoints.scratch);
        CodeNode first = graph.append(code.nodes);
        code.then(cleanUps.between(stop, destination, after));
        return first;
    }

    private CodeNode jump(JoinPointCopy from, int gap) {
        if (gap == WeaveReport.END) {
            return leave(from, null, returns.injected(from.slots));
        }
        JoinPointCopy to = JumpRules.landingFor(
                from,
                stops.getOrDefault(from.passage.step.gap, Collections.emptyList()),
                stops.getOrDefault(gap, Collections.emptyList()));
        CodeSequence departure = sequenceAt(from, from.setting());
        // The handlers that the jump enters expect the variables that it has yet to give a value.
        Guard shared = from.setting().guard;
        while (shared != null && !to.setting().isWithin(shared)) {
            shared = shared.outside.guard;
        }
        CodeSequence arrival = new CodeSequence(
                to.site.line, graph.catchesOf(subject.guards().around(shared, to.passage.edge)), to.setting());
        departure.load(joinPoints.scratch);
        departure.onHit("bypassed", "()Ljava/util/BitSet;");
        departure.store(joinPoints.bypassed);
        arrival.onHit("landing", "()L" + CodeSequence.DOOR + ";").lands = gap;
        arrival.store(joinPoints.scratch);
        for (int index : to.site.layout.carried()) {
            Local local = to.site.locals.get(index);
            if (!from.slots.containsKey(local)) {
                // The verifier wants a value, which nothing reads unless the test supplies it. A variable that is in
                // scope already has its slot to itself, and a finally block on the way may assign it.
                CodeSequence code = from.site.locals.contains(local) ? departure : arrival;
                code.pushZero(to.site.typeOf(index));
                code.store(to.site.typeOf(index), Objects.requireNonNull(to.slots.get(local)));
            }
        }
        arrival.then(Objects.requireNonNull(to.door));
        if (to.stack().length > 0) {
            departure.load(joinPoints.scratch);
            departure.then(cleanUps.between(from, to.setting(), arrival.first()));
            graph.putAhead(to.passage.edge.to.index, arrival.nodes);
            return graph.putAhead(to.passage.edge.to.index, departure.nodes);
        }
        graph.append(departure.nodes);
        departure.then(leave(from, to.setting(), arrival.first()));
        graph.append(arrival.nodes);
        return departure.first();
    }

    /** Has each store to a variable that a jump can bypass say that it has a value again. */
    private void trackBypassedVariables() {
        Set<Local> bypassable = new HashSet<>();
        jumps.forEach((from, landings) -> landings.stream()
                .filter(landing -> landing != WeaveReport.END)
                .forEach(landing -> {
                    Set<Local> needed = new HashSet<>(
                            Objects.requireNonNull(sites.get(landing)).carried());
                    needed.removeAll(Objects.requireNonNull(sites.get(from)).carried());
                    bypassable.addAll(needed);
                }));
        for (Instruction instruction : graph.code.instructions) {
            Local local = instruction.isStore() ? subject.locals().accessedBy(instruction) : null;
            if (local != null && bypassable.contains(local)) {
                CodeNode store = graph.nodeOf(instruction);
                CodeSequence code = new CodeSequence(store.line, store.handlers, store.setting);
                code.load(joinPoints.bypassed);
                code.push(local.id);
                code.onJoinPoints("assigned", "(Ljava/util/BitSet;I)V");
                code.then(Objects.requireNonNull(store.next));
                store.next = graph.putAhead(instruction.index + 1, code.nodes);
            }
        }
        CodeSequence code = new CodeSequence(0, Collections.emptyList(), null);
        code.op(Opcodes.ACONST_NULL);
        code.store(joinPoints.bypassed);
        code.then(Objects.requireNonNull(graph.start.next));
        graph.start.next = graph.putAhead(0, code.nodes);
    }
}
