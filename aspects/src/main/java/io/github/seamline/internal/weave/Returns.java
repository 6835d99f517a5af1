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

/** Weaves the join points of a method's exit, and builds the code that ends every injected return. */
final class Returns {
    private final MethodAnalysis analysis;
    private final CodeGraph graph;
    private final JoinPointCode emitter;
    private final List<JoinPointPlan> exits;
    private final Type type;
    private final Map<Map<Local, Integer>, CodeNode> built = new HashMap<>();

    /**
     * Takes the join points of the exit from {@link SourceLayouts#ofExit}. There are none if the exit is not to be
     * woven.
     */
    Returns(MethodAnalysis analysis, CodeGraph graph, JoinPointCode emitter, List<JoinPointPlan> exits) {
        this.analysis = analysis;
        this.graph = graph;
        this.emitter = emitter;
        this.exits = exits;
        this.type = Type.getReturnType(analysis.method.desc);
    }

    void weaveExits() {
        List<Instruction> instructions = exits.isEmpty() ? Collections.emptyList() : analysis.returns();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            CodeNode node = graph.nodeOf(instruction);
            CodeSequence code = new CodeSequence(
                    node.line, instruction.isReturn() ? Collections.emptyList() : node.handlers, node.setting);
            exitAndReturn(
                    code, exits.get(i), exits.get(i).slots(analysis.locals().at(instruction)), node.next);
            node.instruction = new InsnNode(Opcodes.NOP);
            node.next = graph.append(code.nodes);
        }
    }

    /** Returns the code of {@link #injected} for the locals that have a value at an instruction. */
    CodeNode injectedAt(Instruction instruction) {
        return injected(
                exits.isEmpty() ? Collections.emptyMap() : analysis.locals().at(instruction));
    }

    /**
     * Returns the code that takes a hit from the stack and returns its result from the method.
     *
     * @param held the slots of the locals that have a value where the return comes from
     */
    CodeNode injected(Map<Local, Integer> held) {
        JoinPointPlan exit = exits.isEmpty() ? null : exits.get(exits.size() - 1);
        return built.computeIfAbsent(exit == null ? Collections.emptyMap() : exit.slots(held), slots -> {
            CodeNode end = analysis.endsAheadOfEpilogue()
                    ? graph.nodeOf(analysis.returns().get(0))
                    : null;
            CodeSequence code = new CodeSequence(
                    exit == null ? lastLine() : analysis.match().routine.lines.last,
                    end == null ? Collections.emptyList() : end.handlers,
                    null);
            JoinPointCode.result(code, type);
            if (graph.code.epilogue.isEmpty() || end != null) {
                exitAndReturn(code, exit, slots, end == null ? null : graph.nodeOf(graph.code.epilogue.get(0)));
            } else {
                enterAdvice(code, graph.code.epilogue.get(0), slots);
            }
            return graph.append(code.nodes);
        });
    }

    private int lastLine() {
        return graph.code.instructions.stream()
                .mapToInt(instruction -> instruction.line)
                .max()
                .orElse(0);
    }

    /**
     * Continues in the project's after advice. That expects the result where the method's own returns leave it: on the
     * stack, in a slot, or in both.
     */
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
            // The advice leads on to the exit's join point, which reads locals that this early return may not have
            // assigned.
            JoinPointPlan exit = exits.get(0);
            Map<Local, Integer> slots =
                    exit.slots(analysis.locals().at(analysis.returns().get(0)));
            for (Local local : exit.carried()) {
                int index = exit.locals.indexOf(local);
                if (!held.containsKey(local)) {
                    code.pushZero(exit.typeOf(index));
                    code.store(exit.typeOf(index), Objects.requireNonNull(slots.get(local)));
                    code.load(emitter.bypassed);
                    code.push(local.id);
                    code.onJoinPoints("bypass", "(Ljava/util/BitSet;I)Ljava/util/BitSet;");
                    code.store(emitter.bypassed);
                }
            }
        }
        code.then(graph.nodeOf(start));
    }

    /**
     * Returns the value on the stack from the method, by way of the exit's join point if there is one.
     *
     * @param epilogue another tool's code that takes the value and returns it, or null
     */
    private void exitAndReturn(
            CodeSequence code, @Nullable JoinPointPlan exit, Map<Local, Integer> slots, @Nullable CodeNode epilogue) {
        CodeNode unchanged = new CodeNode(
                new InsnNode(epilogue == null ? type.getOpcode(Opcodes.IRETURN) : Opcodes.NOP),
                code.first().line,
                Collections.emptyList(),
                code.first().setting);
        unchanged.next = epilogue;
        if (exit != null) {
            emitter.checkSwitch(code, exit, unchanged);
            boolean hasResult = type.getSort() != Type.VOID;
            if (hasResult) {
                code.store(type, emitter.operands);
            }
            emitter.hit(code, exit, slots);
            code.onHit("leave", "()Z");
            CodeNode continues = code.branch(Opcodes.IFEQ);
            if (hasResult) {
                code.load(emitter.scratch);
                JoinPointCode.result(code, type);
                code.store(type, emitter.operands);
            }
            continues.targets.add(code.mark());
            if (hasResult) {
                code.load(type, emitter.operands);
            }
        }
        code.then(unchanged);
        code.nodes.add(unchanged);
    }
}
