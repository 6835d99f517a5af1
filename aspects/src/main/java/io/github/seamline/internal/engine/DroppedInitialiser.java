package io.github.seamline.internal.engine;

import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.match.ClassVersions;
import io.github.seamline.internal.operation.ClassHierarchy;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * The static initialiser that ECJ leaves out of a class whose static blocks have no code. If such a block has a label,
 * the class gets an empty initialiser, as javac would have made. That can only happen as it is loaded, and must be
 * repeated at each retransformation, since a loaded class can neither gain nor lose a method.
 */
final class DroppedInitialiser {
    private static final String NAME = "<clinit>";

    private final int line;

    private DroppedInitialiser(int line) {
        this.line = line;
    }

    /** Returns what a class with a labelled static block is to be given as it is loaded, or null. */
    static @Nullable DroppedInitialiser of(ClassLoader loader, String name, Body block, byte[] bytes) {
        if (ClassVersions.whyUnsupported(bytes) != null) {
            return null;
        }
        ClassNode type = membersOf(bytes);
        if (hasInitialiser(type)) {
            return null;
        }
        // Whether a class has an initialiser goes into its serialVersionUID, unless it declares that.
        boolean wouldChangeIdentity = type.fields.stream().noneMatch(field -> field.name.equals("serialVersionUID"))
                && new ClassHierarchy(other -> ClassOutline.bytesOf(loader, other))
                        .isSubtype(name, "java/io/Serializable");
        return wouldChangeIdentity ? null : new DroppedInitialiser(block.lastLine);
    }

    /** Returns a class file with the initialiser. It may have that already, if another tool has read the woven class. */
    byte[] addTo(byte[] bytes) {
        if (hasInitialiser(membersOf(bytes))) {
            return bytes;
        }
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public void visitEnd() {
                        MethodVisitor method = super.visitMethod(Opcodes.ACC_STATIC, NAME, "()V", null, null);
                        Label start = new Label();
                        method.visitCode();
                        method.visitLabel(start);
                        method.visitLineNumber(line, start);
                        method.visitInsn(Opcodes.RETURN);
                        method.visitMaxs(0, 0);
                        method.visitEnd();
                        super.visitEnd();
                    }
                },
                0);
        return writer.toByteArray();
    }

    private static ClassNode membersOf(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
        return type;
    }

    private static boolean hasInitialiser(ClassNode type) {
        return type.methods.stream().anyMatch(method -> method.name.equals(NAME));
    }
}
