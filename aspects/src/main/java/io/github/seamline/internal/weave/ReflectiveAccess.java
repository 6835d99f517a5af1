package io.github.seamline.internal.weave;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes code that does what a field instruction does, for a class that the JVM would not allow that instruction. */
final class ReflectiveAccess {
    private static final String FIELD = "Ljava/lang/Class;Ljava/lang/String;Ljava/lang/String;";

    private ReflectiveAccess() {}

    /**
     * Adds the code to a sequence.
     *
     * @param caller the internal name of the class that the code is for
     */
    static void write(CodeSequence code, FieldInsnNode access, String caller) {
        MethodNode scratch = new MethodNode(Opcodes.ACC_STATIC, "scratch", "()V", null, null);
        GeneratorAdapter out = new GeneratorAdapter(scratch, scratch.access, scratch.name, scratch.desc);
        Type type = Type.getType(access.desc);
        boolean reads = access.getOpcode() == Opcodes.GETFIELD || access.getOpcode() == Opcodes.GETSTATIC;
        if (!reads) {
            out.valueOf(type);
        }
        if (access.getOpcode() == Opcodes.GETSTATIC || access.getOpcode() == Opcodes.PUTSTATIC) {
            out.visitInsn(Opcodes.ACONST_NULL);
        }
        if (access.getOpcode() == Opcodes.PUTSTATIC) {
            out.swap();
        }
        out.push(Type.getObjectType(caller));
        out.push(access.owner.replace('/', '.'));
        out.push(access.name);
        out.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                CodeSequence.JOIN_POINTS,
                reads ? "readField" : "writeField",
                reads
                        ? "(Ljava/lang/Object;" + FIELD + ")Ljava/lang/Object;"
                        : "(Ljava/lang/Object;Ljava/lang/Object;" + FIELD + ")V",
                false);
        if (reads) {
            out.unbox(type);
        }
        scratch.instructions.forEach(code::add);
    }
}
