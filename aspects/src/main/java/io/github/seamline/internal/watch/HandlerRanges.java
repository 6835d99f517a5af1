package io.github.seamline.internal.watch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Marks the place at the start of each handler where the caught exception is reported. The compiler lets the handlers
 * of {@code finally} and {@code synchronized} cover their own start, and the JIT gives up on a method in which a call
 * lies there. So the report is cut out of such a range.
 */
final class HandlerRanges {
    private final Set<Label> places = new HashSet<>();

    HandlerRanges(MethodNode method) {
        Map<LabelNode, LabelNode> afterReport = new HashMap<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            AbstractInsnNode first = nextInstruction(block.handler);
            if (!releasesMonitor(first)
                    && !afterReport.containsKey(block.handler)
                    && first.getOpcode() != Opcodes.NEW) {
                LabelNode place = new LabelNode();
                LabelNode after = new LabelNode();
                method.instructions.insertBefore(first, place);
                method.instructions.insertBefore(first, after);
                places.add(place.getLabel());
                afterReport.put(block.handler, after);
            }
        }
        List<TryCatchBlockNode> blocks = new ArrayList<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            LabelNode after = afterReport.get(block.handler);
            int handler = method.instructions.indexOf(block.handler);
            if (after != null
                    && method.instructions.indexOf(block.start) <= handler
                    && method.instructions.indexOf(after) < method.instructions.indexOf(block.end)) {
                if (nextInstruction(block.start) != nextInstruction(block.handler)) {
                    blocks.add(new TryCatchBlockNode(block.start, block.handler, block.handler, block.type));
                }
                block.start = after;
            }
            blocks.add(block);
        }
        method.tryCatchBlocks = blocks;
    }

    boolean isReportingPlace(Label label) {
        return places.contains(label);
    }

    /** Such a handler only throws again, and a call that could leave it with the monitor held would stop the JIT too. */
    private static boolean releasesMonitor(AbstractInsnNode first) {
        AbstractInsnNode at = first;
        for (int i = 0; i < 8 && at != null; i++, at = at.getNext()) {
            if (at.getOpcode() == Opcodes.MONITOREXIT) {
                return true;
            } else if (at.getOpcode() >= 0 && at.getOpcode() != Opcodes.ASTORE && at.getOpcode() != Opcodes.ALOAD) {
                return false;
            }
        }
        return false;
    }

    private static AbstractInsnNode nextInstruction(AbstractInsnNode from) {
        AbstractInsnNode at = from;
        while (at.getOpcode() < 0) {
            at = at.getNext();
        }
        return at;
    }
}
