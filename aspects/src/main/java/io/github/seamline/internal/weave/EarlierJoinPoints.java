package io.github.seamline.internal.weave;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Switches off the join points that a class has already. A tool such as JMockit reads the class as Seamline wove it, changes
 * it, and hands it back. Weaving that again must not make each place fire twice.
 */
final class EarlierJoinPoints {
    private EarlierJoinPoints() {}

    /** Replaces each check of a join point's switch with its outcome at rest, which leaves the join point's code dead. */
    static void switchOff(ClassNode type) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode node = method.instructions.getFirst(); node != null; node = node.getNext()) {
                node = readsSwitch(node) ? switchOff(method.instructions, node) : node;
            }
        }
    }

    private static boolean readsSwitch(AbstractInsnNode node) {
        return node instanceof InvokeDynamicInsnNode
                ? ((InvokeDynamicInsnNode) node).bsm.getOwner().equals(CodeSequence.JOIN_POINTS)
                : node instanceof MethodInsnNode
                        && ((MethodInsnNode) node).owner.equals(CodeSequence.JOIN_POINTS)
                        && ((MethodInsnNode) node).name.equals("poll");
    }

    /** The check is a read, DUP, ASTORE and a jump. Returns the instruction that takes its place. */
    private static AbstractInsnNode switchOff(InsnList code, AbstractInsnNode read) {
        List<AbstractInsnNode> check = new ArrayList<>();
        for (AbstractInsnNode node = read; node != null && check.size() < 4; node = node.getNext()) {
            if (node.getOpcode() >= 0) {
                check.add(node);
            }
        }
        AbstractInsnNode jump = check.get(check.size() - 1);
        if (jump.getOpcode() != Opcodes.IFNULL && jump.getOpcode() != Opcodes.IFNONNULL) {
            return read;
        }
        if (read instanceof MethodInsnNode || !((InvokeDynamicInsnNode) read).desc.startsWith("()")) {
            // This kind of read takes the join point's key.

            code.insertBefore(read, new InsnNode(Opcodes.POP));
        }
        // Where the way at rest is far, the jump is negated and falls through to a GOTO.
        AbstractInsnNode atRest = jump.getOpcode() == Opcodes.IFNULL
                ? new JumpInsnNode(Opcodes.GOTO, ((JumpInsnNode) jump).label)
                : new InsnNode(Opcodes.NOP);
        code.insert(jump, atRest);
        check.forEach(code::remove);
        return atRest;
    }
}
