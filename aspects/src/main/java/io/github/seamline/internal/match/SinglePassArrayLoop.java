package io.github.seamline.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * ECJ keeps no index for a for-each over an array whose body always leaves. This gives it one, as javac would have, so that
 * a skip of the {@code break} or {@code return} can go on to the next element.
 *
 * <pre>{@code
 * dup; astore array                  astore array; aload array
 * arraylength                        arraylength; istore length; iconst_0; istore index
 * ifeq end                           iload index; iload length; if_icmpge end
 * aload array; iconst_0; iaload      aload array; iload index; iaload
 * }</pre>
 */
final class SinglePassArrayLoop {
    private static final int[] PATTERN = {
        Opcodes.DUP, Opcodes.ASTORE, Opcodes.ARRAYLENGTH, Opcodes.IFEQ, Opcodes.ALOAD, Opcodes.ICONST_0
    };

    private SinglePassArrayLoop() {}

    /** Rewrites each such loop of a method, and returns whether there were any. The method's code must then be read again. */
    static boolean expand(Code code) {
        boolean found = false;
        for (Instruction first : code.instructions) {
            List<Instruction> run = new ArrayList<>();
            for (Instruction at = first;
                    at != null && run.size() < PATTERN.length && at.opcode == PATTERN[run.size()];
                    at = at.next) {
                run.add(at);
            }
            if (run.size() == PATTERN.length
                    && run.get(4).usesTemporary()
                    && run.get(4).slot() == run.get(1).slot()) {
                expand(code.method, run);
                found = true;
            }
        }
        return found;
    }

    private static void expand(MethodNode method, List<Instruction> run) {
        int length = method.maxLocals++;
        int index = method.maxLocals++;
        InsnList setUp = new InsnList();
        Stream.<AbstractInsnNode>of(
                        new VarInsnNode(Opcodes.ISTORE, length),
                        new InsnNode(Opcodes.ICONST_0),
                        new VarInsnNode(Opcodes.ISTORE, index),
                        new VarInsnNode(Opcodes.ILOAD, index),
                        new VarInsnNode(Opcodes.ILOAD, length))
                .forEach(setUp::add);
        method.instructions.remove(run.get(0).node);
        method.instructions.insertBefore(
                run.get(2).node, new VarInsnNode(Opcodes.ALOAD, run.get(1).slot()));
        method.instructions.insert(run.get(2).node, setUp);
        ((JumpInsnNode) run.get(3).node).setOpcode(Opcodes.IF_ICMPGE);
        method.instructions.set(run.get(5).node, new VarInsnNode(Opcodes.ILOAD, index));
    }
}
