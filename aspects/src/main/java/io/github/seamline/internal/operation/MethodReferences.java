package io.github.seamline.internal.operation;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Reads the {@code invokedynamic} instructions by which code makes the object of a lambda or a method reference. */
public final class MethodReferences {
    private static final int IMPLEMENTATION = 1;
    private static final int FLAGS = 3;
    private static final int SERIALIZABLE = 1;

    private MethodReferences() {}

    /** Returns the method that the object will call, or null if the instruction makes no such object. */
    public static @Nullable Handle implementationOf(InvokeDynamicInsnNode creation) {
        return creation.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                ? (Handle) creation.bsmArgs[IMPLEMENTATION]
                : null;
    }

    /** Returns the call that a method reference stands for, as an instruction; null for a lambda or anything else. */
    public static @Nullable MethodInsnNode callOf(InvokeDynamicInsnNode creation) {
        Handle method = implementationOf(creation);
        if (method == null || method.getName().startsWith("lambda$")) {
            return null;
        }
        return new MethodInsnNode(
                opcodeOf(method), method.getOwner(), method.getName(), method.getDesc(), method.isInterface());
    }

    /** Returns an instruction that makes the same kind of object, but one that calls another method. */
    public static InvokeDynamicInsnNode redirected(InvokeDynamicInsnNode creation, Handle implementation) {
        Object[] arguments = creation.bsmArgs.clone();
        arguments[IMPLEMENTATION] = implementation;
        return new InvokeDynamicInsnNode(creation.name, creation.desc, creation.bsm, arguments);
    }

    public static boolean isSerializable(InvokeDynamicInsnNode creation) {
        return creation.bsmArgs.length > FLAGS && ((Integer) creation.bsmArgs[FLAGS] & SERIALIZABLE) != 0;
    }

    private static int opcodeOf(Handle method) {
        switch (method.getTag()) {
            case Opcodes.H_INVOKESTATIC:
                return Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL:
                return Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE:
                return Opcodes.INVOKEINTERFACE;
            default:
                return Opcodes.INVOKESPECIAL;
        }
    }
}
