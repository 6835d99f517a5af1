package io.github.seamline.internal.weave;

import io.github.seamline.internal.match.ClassFiles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Has the rewritten methods woven by AspectJ, and puts them into the class. All else in it stays byte for byte. */
final class ClassAssembler {
    private final byte[] original;
    private final ClassNode node;
    private final ClassFiles classes;

    ClassAssembler(byte[] original, ClassNode node, ClassFiles classes) {
        this.original = original;
        this.node = node;
        this.classes = classes;
    }

    /** Returns the class with the code of some methods replaced. */
    byte[] assemble(Map<MethodNode, MethodNode> rewritten) {
        Map<String, MethodNode> woven = AspectWeaver.weave(node, rewritten.values());
        Map<String, MethodNode> replacements = new HashMap<>();
        rewritten
                .keySet()
                .forEach(method -> replacements.put(
                        method.name + method.desc,
                        withCode(method, Objects.requireNonNull(woven.get(method.name + method.desc)))));

        ClassReader reader = new ClassReader(original);
        ClassWriter writer =
                new ClassWriter(
                        reader,
                        (node.version & 0xFFFF) >= Opcodes.V1_6
                                ? ClassWriter.COMPUTE_FRAMES
                                : ClassWriter.COMPUTE_MAXS) {
                    @Override
                    protected String getCommonSuperClass(String first, String second) {
                        return classes.commonSuperclass(first, second);
                    }
                };
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access,
                            String name,
                            String descriptor,
                            @Nullable String signature,
                            String @Nullable [] exceptions) {
                        MethodVisitor target = super.visitMethod(access, name, descriptor, signature, exceptions);
                        MethodNode replacement = replacements.get(name + descriptor);
                        if (replacement == null) {
                            return target;
                        }
                        replacement.accept(target);
                        return null;
                    }
                },
                0);
        return writer.toByteArray();
    }

    /** Returns a method with the annotations and attributes of one, and the code of another. */
    private static MethodNode withCode(MethodNode declaration, MethodNode code) {
        MethodNode method =
                new MethodNode(declaration.access, declaration.name, declaration.desc, declaration.signature, null);
        declaration.accept(method);
        method.instructions = code.instructions;
        method.tryCatchBlocks = code.tryCatchBlocks;
        method.localVariables = code.localVariables;
        method.visibleLocalVariableAnnotations = null;
        method.invisibleLocalVariableAnnotations = null;
        return method;
    }
}
