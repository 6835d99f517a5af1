package io.github.seamline.internal.watch;

import io.github.seamline.internal.spi.FieldInitialiser;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Reads a class file for fields such as {@code RowMapper<Order> mapper = (row, number) -> ...}. */
final class FieldInitialiserFinder {
    private FieldInitialiserFinder() {}

    static Map<String, FieldInitialiser> in(Class<?> type) {
        ClassNode owner = StoredClassFiles.read(type);
        Map<String, FieldInitialiser> found = new HashMap<>();
        Set<String> assignedOtherwise = new HashSet<>();
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode at : method.instructions) {
                if (at.getOpcode() == Opcodes.PUTFIELD && ((FieldInsnNode) at).owner.equals(owner.name)) {
                    String field = ((FieldInsnNode) at).name;
                    FieldInitialiser code = method.name.equals("<init>") ? madeBy(at.getPrevious(), owner.name) : null;
                    FieldInitialiser before = code == null ? null : found.put(field, code);
                    // Constructors that give a field different code leave open which one an object has.
                    if (code == null || (before != null && !isSameCode(before, code))) {
                        assignedOtherwise.add(field);
                    }
                }
            }
        }
        found.keySet().removeAll(assignedOtherwise);
        return Collections.unmodifiableMap(found);
    }

    private static boolean isSameCode(FieldInitialiser one, FieldInitialiser other) {
        return one.method.equals(other.method) && Objects.equals(one.anonymousClass, other.anonymousClass);
    }

    private static @Nullable FieldInitialiser madeBy(AbstractInsnNode maker, String owner) {
        if (maker instanceof InvokeDynamicInsnNode) {
            InvokeDynamicInsnNode lambda = (InvokeDynamicInsnNode) maker;
            Handle body = lambda.bsm.getName().equals("metafactory") ? (Handle) lambda.bsmArgs[1] : null;
            boolean ownMethod = body != null
                    && body.getOwner().equals(owner)
                    && !body.getName().equals("<init>");
            boolean captures = takesOnlyThis(maker, lambda.desc, owner);
            return body != null && ownMethod && (captures || lambda.desc.startsWith("()"))
                    ? new FieldInitialiser(null, body.getName(), body.getDesc(), captures)
                    : null;
        } else if (maker.getOpcode() == Opcodes.INVOKESPECIAL) {
            MethodInsnNode call = (MethodInsnNode) maker;
            boolean anonymous = call.name.equals("<init>") && call.owner.matches(Pattern.quote(owner) + "\\$[0-9]+");
            return anonymous && takesOnlyThis(maker, call.desc, owner)
                    ? new FieldInitialiser(call.owner.replace('/', '.'), call.name, call.desc, true)
                    : null;
        }
        return null;
    }

    private static boolean takesOnlyThis(AbstractInsnNode call, String descriptor, String owner) {
        AbstractInsnNode argument = call.getPrevious();
        return descriptor.startsWith("(L" + owner + ";)")
                && argument.getOpcode() == Opcodes.ALOAD
                && ((VarInsnNode) argument).var == 0;
    }
}
