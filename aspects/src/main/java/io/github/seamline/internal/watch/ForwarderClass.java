package io.github.seamline.internal.watch;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Generates the class that stands in front of a lambda. See {@link io.github.seamline.internal.spi.Watcher#forwarder}. */
final class ForwarderClass {
    /** Libraries, and Seamline itself, know a lambda by this part of its class's name. */
    private static final String NAME = "seamline/Forwarder$$Lambda";

    private static final Type HANDLER = Type.getType(InvocationHandler.class);
    private static final Type METHODS = Type.getType(Method[].class);

    private ForwarderClass() {}

    static Class<?> of(List<Class<?>> interfaces, List<Method> methods, @Nullable ClassLoader loader) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] implemented = interfaces.stream().map(Type::getInternalName).toArray(String[]::new);
        writer.visit(
                Opcodes.V1_8, Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, NAME, null, "java/lang/Object", implemented);
        writer.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, "handler", HANDLER.getDescriptor(), null, null);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "methods", METHODS.getDescriptor(), null, null);
        writeConstructor(begin(writer, "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, HANDLER, METHODS)));
        for (int i = 0; i < methods.size(); i++) {
            writeForwarding(begin(writer, methods.get(i).getName(), Type.getMethodDescriptor(methods.get(i))), i);
        }
        return new GeneratedClassLoader(loader).define(writer.toByteArray());
    }

    private static GeneratorAdapter begin(ClassWriter writer, String name, String descriptor) {
        return new GeneratorAdapter(
                writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null),
                Opcodes.ACC_PUBLIC,
                name,
                descriptor);
    }

    private static void writeConstructor(GeneratorAdapter code) {
        code.loadThis();
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        code.loadThis();
        code.loadArg(0);
        code.putField(Type.getObjectType(NAME), "handler", HANDLER);
        code.loadThis();
        code.loadArg(1);
        code.putField(Type.getObjectType(NAME), "methods", METHODS);
        code.returnValue();
        code.endMethod();
    }

    /** Writes {@code return handler.invoke(this, methods[index], arguments)}. */
    private static void writeForwarding(GeneratorAdapter code, int index) {
        code.loadThis();
        code.getField(Type.getObjectType(NAME), "handler", HANDLER);
        code.loadThis();
        code.loadThis();
        code.getField(Type.getObjectType(NAME), "methods", METHODS);
        code.push(index);
        code.visitInsn(Opcodes.AALOAD);
        Type[] parameters = code.getArgumentTypes();
        code.push(parameters.length);
        code.newArray(Type.getType(Object.class));
        for (int i = 0; i < parameters.length; i++) {
            code.dup();
            code.push(i);
            code.loadArg(i);
            code.valueOf(parameters[i]);
            code.visitInsn(Opcodes.AASTORE);
        }
        code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE,
                HANDLER.getInternalName(),
                "invoke",
                "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;",
                true);
        code.unbox(code.getReturnType());
        code.returnValue();
        code.endMethod();
    }
}
