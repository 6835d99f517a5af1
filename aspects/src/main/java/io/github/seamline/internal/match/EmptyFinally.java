package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Compilers make no handler for an empty {@code finally} block, so a label there would miss the exceptions that pass.
 * This adds one that only throws again, which changes nothing else.
 */
final class EmptyFinally {
    private EmptyFinally() {}

    /** Adds the handler of one such block to a method's code, and returns whether one was missing. */
    static boolean restoreOne(MethodMatch match, Set<Guard> restored) {
        if (match.routine.pieces.stream().noneMatch(piece -> piece.kind == PieceKind.SAVE)) {
            return false;
        }
        Guards guards = new Guards(match);
        for (Guard guard : guards.bypassed()) {
            // In an outer finally block the statement is compiled several times. One handler serves for all of them,
            // unless each has handlers of its own around it.
            Guard outer = guard.outside.guard;
            if ((outer == null || outer.outside.copy == null) && guards.isEmpty(guard) && restored.add(guard)) {
                restore(match.code, guards, guard);
                return true;
            }
        }
        return false;
    }

    /** Adds the handler of a block, and returns its first instruction. */
    static Instruction restore(Code code, Guards guards, Guard guard) {
        List<Instruction> covered = code.instructions.stream()
                .filter(instruction -> !instruction.isReturn() && guards.isWithin(instruction, guard))
                .collect(Collectors.toList());
        int slot = code.method.maxLocals++;
        Instruction save = new CodeEdits(code)
                .append(Arrays.asList(
                        new VarInsnNode(Opcodes.ASTORE, slot),
                        new VarInsnNode(Opcodes.ALOAD, slot),
                        new InsnNode(Opcodes.ATHROW)));
        List<Handler> outer = guards.around(guard.outside.guard, code.edges.get(0));
        for (Instruction added = save; added != null; added = added.next) {
            added.line = guard.line;
            added.startsLine = added == save;
            added.stack = added.isLoad() ? new int[0] : new int[] {1};
            added.handlers = outer;
            for (Handler handler : outer) {
                handler.covered.add(added);
            }
        }
        Handler handler = new Handler(save, null);
        handler.restoredFor = guard;
        code.handlers.add(handler);
        for (Instruction instruction : covered) {
            List<Handler> handlers = new ArrayList<>(instruction.handlers);
            handlers.add(
                    (int) handlers.stream()
                            .filter(inner -> !outer.contains(inner))
                            .count(),
                    handler);
            instruction.handlers = handlers;
            handler.covered.add(instruction);
        }
        return save;
    }
}
