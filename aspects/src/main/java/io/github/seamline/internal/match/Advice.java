package io.github.seamline.internal.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Recognises the code that AspectJ has woven into a method, and the like from Mockito and IntelliJ's null checks. It is
 * known by the names that it uses. Before advice on {@code dao.save(order)} looks like this:
 *
 * <pre>{@code
 * Tracing.aspectOf().ajc$before$Tracing$1$4a2f();
 * dao.save(order);
 * }</pre>
 *
 * Ajc weaves at compile time, so its advice is in the class file on disk too, and must be matched along with the source.
 */
final class Advice {
    private static final String BEFORE = "Lorg/aspectj/lang/annotation/Before;";

    private Advice() {}

    /** Marks the instructions that call advice, and returns whether there are any. */
    static boolean mark(Code code, ClassFiles classes) {
        boolean advised = false;
        for (Instruction instruction : code.instructions) {
            if (isForeign(instruction)) {
                advised = true;
                instruction.isForeign = true;
            }
            if (instruction.calls("aspectOf") && instruction.opcode == Opcodes.INVOKESTATIC) {
                markCall(instruction, classes);
            }
        }
        return advised;
    }

    /**
     * Returns the instructions from where the body ends to the method's one return, if after advice on its execution
     * stands there. AspectJ sends every return of the body that way.
     */
    static List<Instruction> epilogueOf(Code code) {
        List<Instruction> returns =
                code.instructions.stream().filter(Instruction::isReturn).collect(Collectors.toList());
        Map<Instruction, List<Instruction>> predecessors = new HashMap<>();
        for (Instruction instruction : code.instructions) {
            for (Instruction next : instruction.successors()) {
                predecessors.computeIfAbsent(next, key -> new ArrayList<>()).add(instruction);
            }
        }
        Deque<Instruction> tail = new ArrayDeque<>();
        Instruction at = returns.size() == 1 ? returns.get(0) : null;
        while (at != null && mayBeInEpilogue(at) && !at.isBeforeAdvice) {
            tail.addFirst(at);
            List<Instruction> before = predecessors.getOrDefault(at, Collections.emptyList());
            // In a void method, the epilogue starts where the line of the original return does.
            boolean starts = at.startsLine && returns.get(0).opcode == Opcodes.RETURN && at.stack.length == 0;
            at = before.size() == 1 && !starts ? before.get(0) : null;
            if (at != null && endsAdvisedCall(at, code)) {
                // This is advice on the body's last call, and not on the method. AspectJ ends it with a NOP.
                tail.removeFirst();
                while (!tail.isEmpty() && tail.getFirst().opcode != Opcodes.NOP) {
                    tail.removeFirst();
                }
                at = null;
            }
        }
        boolean returnsValue = !tail.isEmpty() && tail.getLast().opcode != Opcodes.RETURN;
        // The epilogue starts where the returned value is taken over. What comes before still computes that value.
        while (returnsValue && !tail.isEmpty() && !takesValue(tail.getFirst(), predecessors)) {
            tail.removeFirst();
        }
        return tail.stream().anyMatch(instruction -> instruction.isAfterAdvice)
                ? new ArrayList<>(tail)
                : Collections.emptyList();
    }

    /** Returns whether an instruction can be the first that deals with the value that the body returns. */
    private static boolean takesValue(Instruction instruction, Map<Instruction, List<Instruction>> predecessors) {
        boolean keeps =
                instruction.opcode == Opcodes.DUP || instruction.opcode == Opcodes.DUP2 || instruction.isStore();
        boolean joins =
                predecessors.getOrDefault(instruction, Collections.emptyList()).size() > 1;
        return instruction.stack.length == 1
                ? keeps || joins
                : instruction.stack.length == 0 && joins && followsStores(instruction, predecessors);
    }

    /**
     * Returns whether every way to an instruction has just stored into an unnamed slot. That is so where the returns
     * of the body meet, and not where the ways through a finally block do.
     */
    private static boolean followsStores(Instruction instruction, Map<Instruction, List<Instruction>> predecessors) {
        return predecessors.getOrDefault(instruction, Collections.emptyList()).stream()
                .allMatch(before -> before.isTransparent
                        ? followsStores(before, predecessors)
                        : before.isStore() && before.usesTemporary());
    }

    /** Returns whether a jump leads past the handler that runs after advice when a call throws. */
    private static boolean endsAdvisedCall(Instruction jump, Code code) {
        return jump.opcode == Opcodes.GOTO
                && code.handlers.stream()
                        .anyMatch(handler -> handler.entry.index == jump.index + 1
                                && handler.endsWithCall()
                                && HandlerRules.isForeign(handler));
    }

    private static boolean mayBeInEpilogue(Instruction instruction) {
        int opcode = instruction.opcode;
        boolean clearsTemporary = opcode == Opcodes.ACONST_NULL
                && instruction.next != null
                && instruction.next.isStore()
                && instruction.next.usesTemporary();
        return instruction.isReturn()
                || instruction.isTransparent
                || instruction.isAfterAdvice
                || instruction.usesTemporary()
                || clearsTemporary
                || opcode == Opcodes.DUP
                || opcode == Opcodes.DUP2;
    }

    /** Marks one call of advice, which runs from {@code aspectOf()} until the aspect instance has left the stack. */
    private static void markCall(Instruction start, ClassFiles classes) {
        List<Instruction> call = new ArrayList<>(Collections.singletonList(start));
        for (Instruction at = start.next; at != null && at.stack.length > start.stack.length; at = at.next) {
            call.add(at);
        }
        AbstractInsnNode last = call.get(call.size() - 1).node;
        boolean advice =
                last instanceof MethodInsnNode && ((MethodInsnNode) last).desc.endsWith(")V") && call.size() > 1;
        boolean before = advice && isBefore((MethodInsnNode) last, classes);
        for (Instruction instruction : call) {
            instruction.isForeign = true;
            instruction.isBeforeAdvice = before;
            instruction.isAfterAdvice = advice && !before;
        }
    }

    private static boolean isBefore(MethodInsnNode call, ClassFiles classes) {
        String owner = call.owner;
        for (ClassNode aspect = classes.read(owner);
                aspect != null && !call.name.startsWith("ajc$");
                aspect = aspect.superName == null ? null : classes.read(aspect.superName)) {
            for (MethodNode method : aspect.methods) {
                if (method.name.equals(call.name) && method.desc.equals(call.desc)) {
                    return method.visibleAnnotations != null
                            && method.visibleAnnotations.stream()
                                    .anyMatch(annotation -> annotation.desc.equals(BEFORE));
                }
            }
        }
        return call.name.startsWith("ajc$before$");
    }

    private static boolean isForeign(Instruction instruction) {
        if (instruction.slot() >= 0 || instruction.isTransparent) {
            return false;
        }
        String name = instruction.name();
        String owner = instruction.node instanceof MethodInsnNode ? ((MethodInsnNode) instruction.node).owner : "";
        return name.startsWith("ajc$")
                || name.contains("_aroundBody")
                || name.equals("aspectOf")
                || name.startsWith("$$$reportNull")
                || name.startsWith("__$")
                || owner.startsWith("org/aspectj/runtime/")
                || owner.contains("$AjcClosure")
                || owner.endsWith("/MockMethodDispatcher");
    }
}
