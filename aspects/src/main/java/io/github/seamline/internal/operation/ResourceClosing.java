package io.github.seamline.internal.operation;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Recognises the code that compilers write for {@code try} with resources. For an exception, each has a handler that does
 * this and no more, in some arrangement:
 *
 * <pre>{@code
 * catch (Throwable first) {
 *     try { resource.close(); } catch (Throwable second) { first.addSuppressed(second); }
 *     throw first;
 * }
 * }</pre>
 */
public final class ResourceClosing {
    private final MethodFrames method;
    private final Set<AbstractInsnNode> suppressions = new HashSet<>();
    private final Set<AbstractInsnNode> handlerEntries = new HashSet<>();
    private final Set<Integer> resourceSlots = new HashSet<>();

    public ResourceClosing(MethodFrames method) {
        this.method = method;
        Set<Integer> firstSlots = new HashSet<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (isNamed(instruction, "addSuppressed")
                    && Type.getArgumentCount(((MethodInsnNode) instruction).desc) == 1
                    && instruction.getOpcode() != Opcodes.INVOKESTATIC) {
                AbstractInsnNode first = method.producerOf(instruction, 1);
                if (first instanceof VarInsnNode
                        && method.variableLoadedBy(first) == null
                        && method.producerOf(instruction, 0) instanceof VarInsnNode) {
                    suppressions.add(instruction);
                    firstSlots.add(((VarInsnNode) first).var);
                }
            }
        }
        for (TryCatchBlockNode block :
                suppressions.isEmpty() ? Collections.<TryCatchBlockNode>emptyList() : method.node.tryCatchBlocks) {
            if (block.type == null || block.type.equals("java/lang/Throwable")) {
                readHandler(method.positionOf(block.handler), firstSlots);
            }
        }
        if (handlerEntries.isEmpty()) {
            suppressions.clear();
        }
    }

    /** Returns whether an instruction is the first of a handler that closes a resource. */
    public boolean startsHandler(AbstractInsnNode instruction) {
        return handlerEntries.contains(instruction);
    }

    /** Returns whether an instruction is the compiler's call of {@code addSuppressed}. Both its operands are in slots. */
    public boolean isSuppression(AbstractInsnNode instruction) {
        return suppressions.contains(instruction);
    }

    /** Returns whether an instruction closes what such a handler closes, as the code for the other ways out does. */
    boolean closesResource(AbstractInsnNode instruction) {
        return resourceSlots.contains(slotClosedBy(instruction));
    }

    private void readHandler(int start, Set<Integer> firstSlots) {
        AbstractInsnNode entry = start < method.instructions.size() ? method.instructions.get(start) : null;
        if (entry == null) {
            return;
        }
        // ECJ leaves the suppression to the next handler further out.
        boolean suppresses = entry instanceof VarInsnNode && firstSlots.contains(((VarInsnNode) entry).var);
        int resource = -1;
        for (AbstractInsnNode instruction : method.instructions.subList(start, method.instructions.size())) {
            if (instruction.getOpcode() == Opcodes.ATHROW) {
                break;
            } else if (suppressions.contains(instruction)) {
                suppresses = true;
            } else if (slotClosedBy(instruction) >= 0) {
                resource = resource < 0 ? slotClosedBy(instruction) : resource;
            } else if (instruction instanceof MethodInsnNode) {
                return;
            }
        }
        if (suppresses && resource >= 0) {
            handlerEntries.add(entry);
            resourceSlots.add(resource);
        }
    }

    private int slotClosedBy(AbstractInsnNode instruction) {
        if (!isNamed(instruction, "close")
                || instruction.getOpcode() == Opcodes.INVOKESTATIC
                || !((MethodInsnNode) instruction).desc.equals("()V")) {
            return -1;
        }
        AbstractInsnNode load = method.producerOf(instruction, 0);
        if (load != null && load.getOpcode() == Opcodes.CHECKCAST) {
            load = method.producerOf(load, 0);
        }
        return load instanceof VarInsnNode ? ((VarInsnNode) load).var : -1;
    }

    private static boolean isNamed(AbstractInsnNode instruction, String name) {
        return instruction instanceof MethodInsnNode && ((MethodInsnNode) instruction).name.equals(name);
    }
}
