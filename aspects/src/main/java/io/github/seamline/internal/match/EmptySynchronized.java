package io.github.seamline.internal.match;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * ECJ compiles an empty {@code synchronized} block to {@code dup, monitorenter, monitorexit}, with no handler and with
 * the lock on the stack. This rewrites it as javac would have, so that an injection can throw or return there.
 */
final class EmptySynchronized {
    private EmptySynchronized() {}

    static void expand(MethodNode method) {
        for (AbstractInsnNode enter = method.instructions.getFirst(); enter != null; enter = enter.getNext()) {
            AbstractInsnNode exit = enter.getOpcode() == Opcodes.MONITORENTER ? nextInstruction(enter) : null;
            if (exit != null
                    && exit.getOpcode() == Opcodes.MONITOREXIT
                    && enter.getPrevious().getOpcode() == Opcodes.DUP) {
                expand(method, enter, exit);
            }
        }
    }

    private static void expand(MethodNode method, AbstractInsnNode enter, AbstractInsnNode exit) {
        int slot = method.maxLocals++;
        LabelNode start = new LabelNode();
        LabelNode end = new LabelNode();
        LabelNode handler = new LabelNode();
        LabelNode after = new LabelNode();
        method.instructions.insertBefore(enter, new VarInsnNode(Opcodes.ASTORE, slot));
        method.instructions.insert(enter, start);
        method.instructions.insertBefore(exit, new VarInsnNode(Opcodes.ALOAD, slot));
        InsnList rest = new InsnList();
        Stream.of(
                        end,
                        new JumpInsnNode(Opcodes.GOTO, after),
                        handler,
                        new VarInsnNode(Opcodes.ALOAD, slot),
                        new InsnNode(Opcodes.MONITOREXIT),
                        new InsnNode(Opcodes.ATHROW),
                        after)
                .forEach(rest::add);
        method.instructions.insert(exit, rest);
        method.tryCatchBlocks.add(0, new TryCatchBlockNode(start, end, handler, null));
    }

    private static @Nullable AbstractInsnNode nextInstruction(AbstractInsnNode node) {
        AbstractInsnNode next = node.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next;
    }
}
