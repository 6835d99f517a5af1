package io.github.seamline.internal.operation;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The field that holds the object of a method reference, as in {@code private final Supplier<Date> clock = Date::new}.
 *
 * <p>Weaving changes only the objects that are made afterwards, and a bean has usually made this one before the test
 * starts. So while the join point is on, each read of the field gets an equal object that is made anew. That is done only
 * where the object is about to be called, by the class or by {@code java.util}; elsewhere its identity may matter, as for
 * a listener that is removed.
 */
public final class HoldingField {
    private final Operation reference;
    private final Map<AbstractInsnNode, MethodFrames> reads = new LinkedHashMap<>();

    /** Looks for a field of the class that is assigned this reference and nothing else. */
    public HoldingField(ClassOperations scanned, Operation reference) {
        this.reference = reference;
        AbstractInsnNode store = reference.method.neighbour(reference.instruction, 1);
        if (!(store instanceof FieldInsnNode)
                || !isWrite(store)
                || !((FieldInsnNode) store).owner.equals(scanned.node.name)) {
            return;
        }
        FieldInsnNode field = (FieldInsnNode) store;
        for (MethodFrames method : scanned.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (isAccessOf(field, instruction)
                        && isWrite(instruction)
                        && !storesSameReference(method, instruction)) {
                    reads.clear();
                    return;
                } else if (instruction instanceof MethodInsnNode) {
                    addReadsPassedTo(method, (MethodInsnNode) instruction, field);
                }
            }
        }
    }

    /** Returns the instructions that read the field in order to call its object. */
    public Set<AbstractInsnNode> reads() {
        return reads.keySet();
    }

    /** Returns the methods that hold those instructions. */
    public Collection<MethodFrames> readers() {
        return reads.values();
    }

    /** Returns the reference's interface if an initialiser makes its object and keeps it in some other way; else null. */
    public @Nullable String unseenInterface() {
        return reads.isEmpty() && reference.method.node.name.startsWith("<")
                ? Type.getReturnType(((InvokeDynamicInsnNode) reference.instruction).desc)
                        .getClassName()
                : null;
    }

    private void addReadsPassedTo(MethodFrames method, MethodInsnNode call, FieldInsnNode field) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        for (int depth = 0;
                depth < parameters.length + (call.getOpcode() == Opcodes.INVOKEINTERFACE ? 1 : 0);
                depth++) {
            AbstractInsnNode producer = method.producerOf(call, depth);
            boolean isCalled = depth == parameters.length
                    || (call.owner.startsWith("java/util/")
                            && parameters[parameters.length - 1 - depth]
                                    .getDescriptor()
                                    .equals(field.desc));
            if (producer != null && isCalled && isAccessOf(field, producer)) {
                reads.put(producer, method);
            }
        }
    }

    /** Each constructor has its own copy of a field's initialiser. */
    private boolean storesSameReference(MethodFrames method, AbstractInsnNode store) {
        AbstractInsnNode value = method.producerOf(store, 0);
        return value instanceof InvokeDynamicInsnNode
                && Arrays.equals(
                        ((InvokeDynamicInsnNode) value).bsmArgs,
                        ((InvokeDynamicInsnNode) reference.instruction).bsmArgs);
    }

    private static boolean isAccessOf(FieldInsnNode field, AbstractInsnNode instruction) {
        return instruction instanceof FieldInsnNode
                && ((FieldInsnNode) instruction).name.equals(field.name)
                && ((FieldInsnNode) instruction).owner.equals(field.owner);
    }

    private static boolean isWrite(AbstractInsnNode access) {
        return access.getOpcode() == Opcodes.PUTFIELD || access.getOpcode() == Opcodes.PUTSTATIC;
    }
}
