package io.github.seamline.internal.watch;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Generates the class of a collaborator's stand-in, in which none of the collaborator's code can run by accident. */
final class StandInSubclass {
    private static final String FUNCTION = "java/util/function/Function";

    private StandInSubclass() {}

    static Class<?> of(Class<?> base, List<Class<?>> interfaces, String suffix, ClassLoader loader) {
        // No loader but the JDK's may define a class in a package of the JDK.
        String name = (base.getName().startsWith("java.") ? "standin/" : "") + Type.getInternalName(base) + suffix;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] implemented = interfaces.stream().map(Type::getInternalName).toArray(String[]::new);
        writer.visit(
                Opcodes.V1_8,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC,
                name,
                null,
                Type.getInternalName(base),
                implemented);
        writer.visitField(Opcodes.ACC_PUBLIC, "refusal", "L" + FUNCTION + ";", null, null);
        List<Method> methods = new ArrayList<>(Arrays.asList(base.getMethods()));
        interfaces.forEach(type -> methods.addAll(Arrays.asList(type.getMethods())));
        Set<String> seen = new HashSet<>();
        for (Method method : methods) {
            String descriptor = Type.getMethodDescriptor(method);
            boolean overridable = (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0;
            if (seen.add(method.getName() + descriptor) && overridable) {
                override(
                        writer.visitMethod(Opcodes.ACC_PUBLIC, method.getName(), descriptor, null, null),
                        name,
                        method.getName() + descriptor);
            }
        }
        return new GeneratedClassLoader(loader).define(writer.toByteArray());
    }

    private static void override(MethodVisitor code, String owner, String signature) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        if (signature.equals("hashCode()I")) {
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC, "java/lang/System", "identityHashCode", "(Ljava/lang/Object;)I", false);
            code.visitInsn(Opcodes.IRETURN);
        } else if (signature.equals("equals(Ljava/lang/Object;)Z")) {
            Label other = new Label();
            code.visitVarInsn(Opcodes.ALOAD, 1);
            code.visitJumpInsn(Opcodes.IF_ACMPNE, other);
            code.visitInsn(Opcodes.ICONST_1);
            code.visitInsn(Opcodes.IRETURN);
            code.visitLabel(other);
            code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            code.visitInsn(Opcodes.ICONST_0);
            code.visitInsn(Opcodes.IRETURN);
        } else if (signature.equals("toString()Ljava/lang/String;")) {
            code.visitLdcInsn(owner.replace('/', '.'));
            code.visitInsn(Opcodes.ARETURN);
        } else {
            code.visitFieldInsn(Opcodes.GETFIELD, owner, "refusal", "L" + FUNCTION + ";");
            code.visitLdcInsn(signature.substring(0, signature.indexOf('(')));
            code.visitMethodInsn(
                    Opcodes.INVOKEINTERFACE, FUNCTION, "apply", "(Ljava/lang/Object;)Ljava/lang/Object;", true);
            code.visitTypeInsn(Opcodes.CHECKCAST, "java/lang/Throwable");
            code.visitInsn(Opcodes.ATHROW);
        }
        code.visitMaxs(0, 0);
    }
}
