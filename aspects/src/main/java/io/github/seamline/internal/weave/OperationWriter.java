package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.operation.FieldUpdate;
import io.github.seamline.internal.operation.Operation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * Weaves the join points of calls and field accesses. At rest the instruction runs as it was compiled. While the join
 * point is on, a second copy of it runs between two dispatches. For {@code 1 + dao.count(id)} that is:
 *
 * <pre>{@code
 * int below = 1; Dao target = dao; long first = id; int result = 0;    // the stack goes into slots
 * Hit hit = factory.open(Foo.class).put(first).put(result).put(locals...).put(target);
 * JoinPoints.reach(hit);                                               // the injections at the call
 * if (hit.proceeds()) {
 *     if (hit.rewind()) first = hit.takeLong();
 *     try { result = target.count(first); hit.completed().put(result); }
 *     catch (Throwable thrown) { hit.threw(thrown); }
 * }
 * JoinPoints.reach(hit);                                               // the injections after it
 * if (hit.rewind()) { result = hit.takeInt(); locals = ...; }
 * if (hit.leave()) return;                                             // or throws
 * below + result
 * }</pre>
 *
 * <p>The whole stack is put into slots, because an exception empties it and an injection after the call may still answer.
 * The locals are taken back only once, since nothing can read them while the call runs.
 */
final class OperationWriter {
    private final MethodRewriter method;
    private final CodeGraph graph;
    private final JoinPointCode emitter;
    private final Set<Local> bypassable;

    /**
     * Prepares to weave the operations of a method.
     *
     * @param bypassable the locals that a jump in the method can leave without a value
     */
    OperationWriter(MethodRewriter method, Set<Local> bypassable) {
        this.method = method;
        this.graph = method.graph;
        this.emitter = method.emitter;
        this.bypassable = bypassable;
    }

    /** Weaves the given join points, leaving out those that lie in other methods. */
    void write(List<OperationPlan> plans) {
        // A read of a field that holds a method reference may be a join point too, which then replaces the read alone.
        for (OperationPlan plan : plans) {
            if (plan.forwarder != null) {
                plan.forwarder.redirect(plan, graph, emitter);
            }
        }
        Map<CodeNode, List<OperationPlan>> byNode = new LinkedHashMap<>();
        for (OperationPlan plan : plans) {
            CodeNode node = graph.find(plan.operation.instruction);
            if (node != null) {
                byNode.computeIfAbsent(node, key -> new ArrayList<>()).add(plan);
            }
        }
        if (byNode.isEmpty()) {
            return;
        }
        Unwinding unwinding =
                new Unwinding(method, byNode.values().iterator().next().get(0).operation.method);
        byNode.forEach((node, own) -> {
            FieldUpdate update = own.get(0).operation.update;
            graph.replace(
                    node,
                    update == null
                            ? joinPoint(own.get(0), node, Objects.requireNonNull(node.next), unwinding)
                            : inline(update, own, node, unwinding));
        });
        unwinding.finish();
    }

    /** Returns code that calls an accessor at rest, and runs a copy of it while the read's or the write's join point is on. */
    private List<CodeNode> inline(FieldUpdate update, List<OperationPlan> plans, CodeNode call, Unwinding unwinding) {
        List<CodeNode> nodes = new ArrayList<>();
        CodeSequence copy = CodeSequence.beside(call);
        CodeSequence atRest = CodeSequence.beside(call);
        for (OperationPlan plan : plans) {
            CodeSequence check = atRest;
            atRest = CodeSequence.beside(call);
            emitter.checkSwitch(check, plan, atRest.first());
            check.then(copy.first());
            nodes.addAll(check.nodes);
        }
        atRest.add(call.instruction);
        atRest.then(Objects.requireNonNull(call.next));
        nodes.addAll(atRest.nodes);

        for (AbstractInsnNode instruction : update.code(emitter.operands)) {
            Optional<OperationPlan> plan = plans.stream()
                    .filter(candidate -> instruction.equals(candidate.operation.accessIn(update)))
                    .findFirst();
            if (plan.isPresent()) {
                CodeSequence rest = CodeSequence.beside(call);
                List<CodeNode> joinPoint = joinPoint(plan.get(), call, rest.first(), unwinding);
                copy.then(joinPoint.get(0));
                nodes.addAll(copy.nodes);
                nodes.addAll(joinPoint);
                copy = rest;
            } else if (instruction instanceof FieldInsnNode) {
                ReflectiveAccess.write(copy, (FieldInsnNode) instruction, method.className);
            } else {
                copy.add(instruction);
            }
        }
        copy.then(call.next);
        nodes.addAll(copy.nodes);
        return nodes;
    }

    /** Returns the code of one join point, which goes on at {@code next}. */
    private List<CodeNode> joinPoint(OperationPlan plan, CodeNode node, CodeNode next, Unwinding unwinding) {
        CodeSequence before = CodeSequence.beside(node);
        CodeSequence caught = CodeSequence.beside(node);
        CodeSequence after = CodeSequence.beside(node);
        CodeSequence atRest = CodeSequence.beside(node);
        OperandSlots slots = new OperandSlots(plan, emitter.operands);
        int arguments = plan.operation.use.parameterTypes().length;
        IntPredicate isCarried = index -> !method.compact || !plan.localSlots.containsKey(index);

        emitter.checkSwitch(before, plan, atRest.first());
        slots.storeStack(before);
        startHit(before, plan, node, slots, isCarried);
        before.load(emitter.scratch);
        before.onOperationHit("proceeds", "()Z");
        before.branch(Opcodes.IFEQ).targets.add(after.first());
        emitter.takeBack(before, plan, slots::ofVariable, index -> index < arguments);
        CodeNode operation = carryOut(before, plan, slots);
        before.then(after.first());

        if (plan.details().isCall) {
            operation.handlers = new ArrayList<>(node.handlers);
            operation.handlers.add(0, new CodeNode.Catch(caught.first(), "java/lang/Throwable"));
            caught.load(emitter.scratch);
            caught.op(Opcodes.SWAP);
            caught.onOperationHit("threw", "(Ljava/lang/Throwable;)V");
            caught.then(after.first());
            after.load(emitter.scratch);
            emitter.reach(after);
        }
        emitter.takeBack(after, plan, slots::ofVariable, index -> index >= arguments && isCarried.test(index));
        after.load(emitter.scratch);
        after.onHit("leave", "()Z");
        List<CodeNode> returning = Collections.emptyList();
        if (plan.layout.whyNoReturn == null) {
            returning = unwinding.start(node);
            after.branch(Opcodes.IFNE).targets.add(returning.get(0));
        } else {
            after.op(Opcodes.POP);
        }
        slots.restoreStack(after);
        after.then(next);

        perform(atRest, plan.operation);
        atRest.then(next);
        List<CodeNode> nodes = before.nodes;
        nodes.addAll(caught.nodes);
        nodes.addAll(after.nodes);
        nodes.addAll(returning);
        nodes.addAll(atRest.nodes);
        return nodes;
    }

    /** Makes the hit, fills it and dispatches it. */
    private void startHit(
            CodeSequence code, OperationPlan plan, CodeNode node, OperandSlots slots, IntPredicate isCarried) {
        emitter.open(code);
        emitter.putContext(code, plan);
        emitter.put(code, plan, slots::ofVariable, isCarried);
        if (method.compact) {
            code.onOperationHit("withoutLocals", "(" + JoinPointCode.RETURNS_HIT);
        } else if (!bypassable.isEmpty()) {
            Map<Local, Integer> held = method.analysis.locals().at(Objects.requireNonNull(node.origin));
            plan.localSlots.forEach((index, slot) -> bypassable.stream()
                    .filter(local -> slot.equals(held.get(local)))
                    .forEach(local -> {
                        code.load(emitter.bypassed);
                        code.push(local.id);
                        code.push(index);
                        code.onOperationHit("tracking", "(Ljava/util/BitSet;II" + JoinPointCode.RETURNS_HIT);
                    }));
        }
        emitter.reach(code);
    }

    /** Writes the call or the access itself, and returns its last node. */
    private CodeNode perform(CodeSequence code, Operation operation) {
        if (operation.update == null) {
            return code.add(operation.instruction);
        }
        ReflectiveAccess.write(code, operation.accessIn(operation.update), method.className);
        return code.mark();
    }

    /** Writes the second copy of the instruction, gives its result to the hit, and returns the copy. */
    private CodeNode carryOut(CodeSequence code, OperationPlan plan, OperandSlots slots) {
        slots.loadOperands(code);
        CodeNode operation = perform(code, plan.operation);
        slots.storeResult(code);
        code.load(emitter.scratch);
        code.onOperationHit("completed", "(" + JoinPointCode.RETURNS_HIT);
        int result = plan.details().result;
        if (result >= 0) {
            code.load(plan.typeOf(result), slots.ofVariable(result));
            JoinPointCode.put(code, plan.typeOf(result));
        }
        code.op(Opcodes.POP);
        return operation;
    }
}
