package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LoopRepeat;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.IincInsnNode;

/**
 * Gives a skip somewhere to land in a loop whose body always leaves, and for which the compiler made no way back.
 *
 * <pre>{@code
 * for (int i = 0; i < n; i++) {      0: iconst_0
 *     use(i);                        1: istore i
 *     // <SKIP>                      2: iload i        the test; there is no iinc, and no jump back to here
 *     break;                         ...
 * }
 * }</pre>
 *
 * The gap at the end of a pass has no code, so it is put on the edge from 1 to 2 instead. A jump that lands there first
 * adds 1 to {@code i}. No point can name that gap, so nothing notices that the way into the loop passes it too.
 */
public final class SinglePassLoops {
    private final MethodMatch match;
    private final Map<Edge, LoopRepeat> placed = new HashMap<>();
    private final Map<Edge, List<IincInsnNode>> updates = new HashMap<>();

    /** Puts the gap of each such loop on the edges into its test, where those are certain. */
    public SinglePassLoops(MethodMatch match, Supplier<LocalFlow> locals) {
        this.match = match;
        BitSet present = (BitSet) match.doubtful.clone();
        match.code.edges.forEach(edge -> edge.gaps.forEach(step -> present.set(step.gap)));
        for (LoopRepeat loop : match.routine.loops) {
            if (!present.get(loop.gap.gap) && loop.head.next instanceof Piece) {
                place(loop, (Piece) loop.head.next, locals.get());
            }
        }
    }

    /** Returns the instructions that a jump must run before it lands on a gap of an edge. */
    public List<IincInsnNode> updateFor(Edge edge, int gap) {
        LoopRepeat loop = placed.get(edge);
        return loop == null || loop.gap.gap != gap
                ? Collections.emptyList()
                : updates.getOrDefault(edge, Collections.emptyList());
    }

    private void place(LoopRepeat loop, Piece test, LocalFlow locals) {
        Map<Edge, List<IincInsnNode>> found = new HashMap<>();
        for (Edge edge : test.kind == PieceKind.HAS_NEXT ? edgesIntoHasNext(test) : edgesIntoTest(test)) {
            List<IincInsnNode> update = new ArrayList<>();
            if (test.kind == PieceKind.HAS_NEXT && edge.to.opcode == Opcodes.ILOAD) {
                update.add(new IincInsnNode(edge.to.slot(), 1));
            }
            for (Map.Entry<Local, Integer> increment : loop.increments.entrySet()) {
                Integer slot = locals.on(edge).get(increment.getKey());
                if (slot == null || !"I".equals(locals.descriptorOf(increment.getKey()))) {
                    return;
                }
                update.add(new IincInsnNode(slot, increment.getValue()));
            }
            found.put(edge, update);
        }
        updates.putAll(found);
        for (Edge edge : found.keySet()) {
            placed.put(edge, loop);
            edge.gaps = new ArrayList<>(edge.gaps);
            edge.gaps.add(loop.gap);
        }
    }

    private List<Edge> edgesIntoTest(Piece test) {
        boolean isCertain = test.kind == PieceKind.TEST
                && match.code.instructions.stream()
                        .noneMatch(instruction -> isOf(test, instruction)
                                && (match.ownersOf(instruction).size() > 1 || instruction.isRestored));
        return match.code.edges.stream()
                .filter(edge -> isCertain && isOf(test, edge.to) && (edge.from == null || !isOf(test, edge.from)))
                .collect(Collectors.toList());
    }

    /** The test of a for-each compares an index with a length, or asks an iterator. Both start two instructions early. */
    private List<Edge> edgesIntoHasNext(Piece test) {
        List<Instruction> starts = new ArrayList<>();
        for (Instruction branch : match.code.instructions) {
            Instruction second = branch.isBranch() && isOf(test, branch) ? branch.previous : null;
            Instruction first = second == null ? null : second.previous;
            // The solver may not tell this jump from one in the iterable's expression, but that uses no unnamed slots.
            if (second != null
                    && first != null
                    && first.isLoad()
                    && first.usesTemporary()
                    && (second.calls("hasNext") || (second.opcode == Opcodes.ILOAD && second.usesTemporary()))
                    && match.ownersOf(branch).stream()
                            .allMatch(piece ->
                                    piece == test || (piece.kind == PieceKind.PLAIN && piece.switches.isEmpty()))) {
                starts.add(first);
            }
        }
        return match.code.edges.stream()
                .filter(edge -> starts.contains(edge.to))
                .collect(Collectors.toList());
    }

    private boolean isOf(Piece piece, Instruction instruction) {
        return match.ownersOf(instruction).contains(piece);
    }
}
