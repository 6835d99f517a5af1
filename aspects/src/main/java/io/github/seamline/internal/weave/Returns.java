package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.match.Instruction;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnNode;

/** The ends of a method: the join points of its exit, and the way that an injected return takes there. */
final class Returns {
    private final MethodAnalysis subject;
    private final CodeGraph graph;
    private final JoinPointCode joinPoints;
    private final List<JoinPointPlan> exits;
    private final Type type;
    private final Map<Map<Local, Integer>, CodeNode> built = new HashMap<>();

    /** The exits are those of {@link JoinPointPlanner#ofExit}, or none if the exit is not to be woven. */
    Returns(MethodAnalysis subject, CodeGraph graph, JoinPointCode joinPoints, List<JoinPointPlan> exits) {
        this.subject = subject;
        this.graph = graph;
        this.joinPoints = joinPoints;
        this.exits = exits;
        this.type = Type.getReturnType(subject.method.desc);
    }

    void weaveExits() {
        List<Instruction> instructions = exits.isEmpty() ? Collections.emptyList() : subject.returns();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            CodeNode node = graph.nodeOf(instruction);
            CodeSequence code = new CodeSequence(node.line, Collections.emptyList(), node.setting);
            exitAndReturn(
                    code, exits.get(i), exits.get(i).slots(subject.locals().at(instruction)));
            node.instruction = new InsnNode(Opcodes.NOP);
            node.next = graph.append(code.nodes);
        }
    }

    /** Returns the node that returns the result of the hit on the stack, from a place where some variables are held. */
    CodeNode injected(Map<Local, Integer> held) {
        JoinPointPlan exit = exits.isEmpty() ? null : exits.get(exits.size() - 1);
        return built.computeIfAbsent(exit == null ? Collections.emptyMap() : exit.slots(held), slots -> {
            CodeSequence code = new CodeSequence(subject.match.routine.lines.last, Collections.emptyList(), null);
            JoinPointCode.result(code, type);
            if (graph.code.epilogue.isEmpty()) {
                exitAndReturn(code, exit, slots);
            } else {
                enterAdvice(code, graph.code.epilogue.get(0), slots);
            }
            return graph.append(code.nodes);
        });
    }

    /** Comes to the advice behind the body as its own returns do: with the value on the stack, in a slot, or both. */
    private void enterAdvice(CodeSequence code, Instruction start, Map<Local, Integer> held) {
        Instruction store = graph.code.edges.stream()
                .filter(edge ->
                        edge.from != null && edge.from.isStore() && (edge.to == start || edge.via.contains(start)))
                .map(edge -> edge.from)
                .findFirst()
                .orElse(null);
        if (type.getSort() != Type.VOID && store != null) {
            if (start.stack.length > 0) {
                code.op(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
            }
            code.store(type, store.slot());
        }
        if (!exits.isEmpty()) {
            // The exit lies behind the advice, and carries variables that this return comes too early for.
            JoinPointPlan exit = exits.get(0);
            Map<Local, Integer> slots =
                    exit.slots(subject.locals().at(subject.returns().get(0)));
            for (int index : exit.layout.carried()) {
                Local local = exit.locals.get(index);
                if (!held.containsKey(local)) {
                    code.pushZero(exit.typeOf(index));
                    code.store(exit.typeOf(index), Objects.requireNonNull(slots.get(local)));
                    code.load(joinPoints.bypassed);
                    code.push(local.id);
                    code.onJoinPoints("bypass", "(Ljava/util/BitSet;I)Ljava/util/BitSet;");
                    code.store(joinPoints.bypassed);
                }
            }
        }
        code.then(graph.nodeOf(start));
    }

    /** Returns the value on the stack, unless the exit's join point, if there is one, has another. */
    private void exitAndReturn(CodeSequence code, @Nullable JoinPointPlan exit, Map<Local, Integer> slots) {
        CodeNode unchanged = new CodeNode(
                new InsnNode(type.getOpcode(Opcodes.IRETURN)),
                code.first().line,
                Collections.emptyList(),
                code.first().setting);
        if (exit != null) {
            joinPoints.write(code, exit, slots, unchanged);
            code.onHit("leave", "()Z");
            code.branch(Opcodes.IFEQ).targets.add(unchanged);
            code.pop(type.getSort() == Type.VOID ? new int[0] : new int[] {type.getSize()});
            code.load(joinPoints.scratch);
            JoinPointCode.result(code, type);
        }
        code.then(unchanged);
        code.nodes.add(unchanged);
    }
}
