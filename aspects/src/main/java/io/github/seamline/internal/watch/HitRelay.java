package io.github.seamline.internal.watch;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.bridge.Watch;
import io.github.seamline.internal.index.FileCache;
import io.github.seamline.internal.weave.AspectWeaver;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the one class through which every hit of a region passes, and has AspectJ's load-time weaver apply the advice to
 * it. Weaving the advice into each of the project's classes instead would take many times as long as a replay.
 */
final class HitRelay {
    private static final String NAME = "io/github/seamline/internal/watch/AdvisedRelay";
    private static final String ASPECT = "io/github/seamline/internal/bridge/RegionAspect";

    private HitRelay() {}

    @SuppressWarnings("unchecked")
    static Consumer<Watch> make(FileCache cache) {
        byte[] bytes = cache.get(NAME);
        if (bytes == null) {
            bytes = weave();
            cache.put(NAME, bytes);
        }
        try {
            return (Consumer<Watch>) new GeneratedClassLoader(HitRelay.class.getClassLoader())
                    .define(bytes)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new SeamlineException("The agent cannot start to watch regions: " + e, e);
        }
    }

    private static byte[] weave() {
        ClassNode relay = new ClassNode();
        relay.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC, NAME, null, "java/lang/Object", new String[] {
            "java/util/function/Consumer"
        });
        MethodVisitor constructor = relay.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);

        MethodNode accept = new MethodNode(Opcodes.ACC_PUBLIC, "accept", "(Ljava/lang/Object;)V", null, null);
        accept.visitVarInsn(Opcodes.ALOAD, 1);
        accept.visitTypeInsn(Opcodes.CHECKCAST, WatchCode.WATCH);
        accept.visitMethodInsn(
                Opcodes.INVOKESTATIC, WatchCode.WATCH, "reach", "(" + WatchCode.WATCH_TYPE + ")V", false);
        accept.visitInsn(Opcodes.RETURN);
        accept.visitMaxs(1, 2);
        MethodNode advised =
                AspectWeaver.weave(relay, Collections.singletonList(accept)).get(accept.name + accept.desc);
        if (advised == null || Arrays.stream(advised.instructions.toArray()).noneMatch(HitRelay::callsAspect)) {
            throw new SeamlineException(
                    "AspectJ did not apply Seamline's advice for regions. The agent jar's aop.xml must declare "
                            + ASPECT.replace('/', '.') + "; install the agent again.");
        }
        relay.methods.add(advised);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        relay.accept(writer);
        return writer.toByteArray();
    }

    private static boolean callsAspect(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode && ((MethodInsnNode) instruction).owner.equals(ASPECT);
    }
}
