package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Enclosure;
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts back the handler of a {@code try} that has no code. Nothing in it can throw, so compilers make only the copy of
 * its {@code finally} block for the normal way out. An injection can throw or return there, though, and the block must
 * run then too.
 *
 * <pre>{@code
 * try {                  compiled:   invoke close
 *     // <HERE>
 * } finally {            added:      astore thrown
 *     close();                       invoke close
 * }                                  aload thrown
 *                                    athrow
 * }</pre>
 */
final class CodelessTry {
    private final MethodMatch match;
    private final Code code;
    private final Guard guard;

    /** The finally block. */
    private final Enclosure enclosure;

    private final Map<Instruction, Instruction> copies = new LinkedHashMap<>();

    private CodelessTry(MethodMatch match, Guard guard, Enclosure enclosure) {
        this.match = match;
        this.code = match.code;
        this.guard = guard;
        this.enclosure = enclosure;
    }

    /** Adds the handler of one such statement to a method's code, and returns whether one was missing. */
    static boolean restoreOne(MethodMatch match, Set<Guard> tried) {
        Guards guards = null;
        for (Piece piece : match.routine.pieces) {
            if (piece.kind == PieceKind.SAVE
                    && piece.serves != null
                    && piece.setting.enclosure != null
                    && tried.add(piece.serves)) {
                guards = guards == null ? new Guards(match) : guards;
                if (piece.serves.outside.copy == null
                        && piece.setting.enclosure.kind == EnclosureKind.FINALLY
                        && !guards.isComplete(piece.serves)
                        && new CodelessTry(match, piece.serves, piece.setting.enclosure).restore(guards)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean restore(Guards guards) {
        List<Edge> entries = code.edges.stream()
                .filter(edge -> edge.gaps.stream().anyMatch(step -> step.setting.isWithin(guard)))
                .collect(Collectors.toList());
        List<Instruction> block = code.instructions.stream()
                .filter(instruction -> match.ownersOf(instruction).stream().anyMatch(this::isInBlock))
                .collect(Collectors.toList());
        boolean isCertain = !entries.isEmpty()
                && !block.isEmpty()
                && entries.stream()
                        .allMatch(edge ->
                                edge.to == entries.get(0).to && block.contains(edge.to) && edge.to.stack.length == 0)
                && block.stream()
                        .allMatch(instruction -> !instruction.isRestored
                                && match.ownersOf(instruction).stream().allMatch(this::isInBlock))
                && match.routine.gaps.stream()
                        .noneMatch(step -> match.doubtful.get(step.gap) && enclosure.holds(step.setting.enclosure));
        if (isCertain) {
            copy(block, entries.get(0).to, guards.around(guard.outside.guard, entries.get(0)));
        }
        return isCertain;
    }

    private void copy(List<Instruction> block, Instruction first, List<Handler> outer) {
        CodeEdits edits = new CodeEdits(code);
        int slot = code.method.maxLocals++;
        Instruction save = added(edits.append(Collections.singletonList(new VarInsnNode(Opcodes.ASTORE, slot))), outer);
        for (Instruction original : block) {
            Instruction copy = edits.append(Collections.singletonList(original.node));
            copy.line = original.line;
            copy.startsLine = original.startsLine;
            copy.stack = original.stack;
            copy.variable = original.variable;
            copy.previous = copies.get(original.previous);
            copies.put(original, copy);
        }
        Instruction rethrow =
                edits.append(Arrays.asList(new VarInsnNode(Opcodes.ALOAD, slot), new InsnNode(Opcodes.ATHROW)));
        added(Objects.requireNonNull(added(rethrow, outer).next), outer);
        Map<Handler, Handler> handlers = new HashMap<>();
        copies.forEach((original, copy) -> {
            for (Edge edge : original.edges) {
                Instruction to = completesBlock(edge) ? rethrow : copies.getOrDefault(edge.to, edge.to);
                if (edge.branch == Edge.FALL_THROUGH) {
                    copy.next = to;
                } else {
                    copy.targets.add(to);
                }
            }
            cover(
                    copy,
                    original.handlers.stream()
                            .map(handler -> copyOf(handler, handlers))
                            .collect(Collectors.toList()));
            code.addEdgesOf(copy);
        });
        save.next = copies.get(first);
        code.addEdgesOf(save);
        Handler handler = new Handler(save, null);
        handler.restoredFor = guard;
        handler.covered.add(first);
        handler.coversNothing = true;
        code.handlers.add(handler);
    }

    /** A handler within the block is copied with it. */
    private Handler copyOf(Handler handler, Map<Handler, Handler> known) {
        Instruction entry = copies.get(Code.entryOf(handler));
        if (entry != null && !known.containsKey(handler)) {
            known.put(handler, new Handler(entry, handler.type));
            code.handlers.add(known.get(handler));
        }
        return known.getOrDefault(handler, handler);
    }

    /** Returns whether an edge passes the block's closing brace, as one that leaves by {@code break} does not. */
    private boolean completesBlock(Edge edge) {
        return match.routine.gaps.stream()
                .filter(last -> last.next instanceof Piece
                        && ((Piece) last.next).kind == PieceKind.RETHROW
                        && ((Piece) last.next).serves == guard)
                .anyMatch(last -> edge.gaps.stream().anyMatch(step -> step.gap == last.gap));
    }

    private Instruction added(Instruction instruction, List<Handler> outer) {
        instruction.line = guard.line;
        instruction.startsLine = instruction.isStore();
        instruction.stack = instruction.isLoad() ? new int[0] : new int[] {1};
        cover(instruction, outer);
        return instruction;
    }

    private static void cover(Instruction instruction, List<Handler> handlers) {
        instruction.handlers = handlers;
        handlers.forEach(handler -> handler.covered.add(instruction));
    }

    private boolean isInBlock(Piece piece) {
        return enclosure.holds(piece.setting.enclosure);
    }
}
