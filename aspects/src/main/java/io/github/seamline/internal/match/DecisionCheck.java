package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.Decision;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Checks that the jumps of a condition within an expression lead where its text says. This tells {@code return a && b}
 * from {@code return a || b}, and {@code x == y} from {@code x != y}. The condition of a statement needs no such check,
 * since each of its operands is a piece, and the {@link Solver} follows them.
 */
final class DecisionCheck {
    private DecisionCheck() {}

    /** Returns whether the code of a piece surely decides otherwise than its text. */
    static boolean differs(Content content, List<Instruction> code) {
        List<Instruction> branches = code.stream().filter(Instruction::isBranch).collect(Collectors.toList());
        if (branches.stream().anyMatch(branch -> branch.edges.get(0).to == branch.edges.get(1).to)) {
            // ECJ leaves such a jump where a constant operand has decided the rest.
            return false;
        }
        for (int i = 0; i < branches.size() && branches.size() == content.decisions.size(); i++) {
            Decision decision = content.decisions.get(i);
            Boolean whenTaken = BranchOutcomes.whenTaken(decision.comparison, false, branches.get(i));
            for (Edge edge : whenTaken == null ? Collections.<Edge>emptyList() : branches.get(i).edges) {
                boolean outcome = Objects.equals(whenTaken, edge.branch != Edge.FALL_THROUGH);
                Integer reached = destinationOf(edge, branches, code, content.decisionsChoose);
                if (reached != null && reached != (outcome ? decision.whenTrue : decision.whenFalse)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the index of the jump that an edge leads to, or the result of the condition, or null if that is unclear. */
    private static @Nullable Integer destinationOf(
            Edge edge, List<Instruction> branches, List<Instruction> code, boolean chooses) {
        Instruction last = branches.get(branches.size() - 1);
        Instruction at = edge.to;
        if (edge.from != null && at.index > edge.from.index && at.index <= last.index) {
            return (int)
                    branches.stream().filter(branch -> branch.index < at.index).count();
        }
        if (!code.contains(at)) {
            return null;
        } else if (chooses) {
            // Compilers put the first arm of ?: straight after the condition.
            return at == last.edges.get(0).to ? Decision.TRUE : Decision.FALSE;
        }
        return at.opcode == Opcodes.ICONST_1
                ? (Integer) Decision.TRUE
                : at.opcode == Opcodes.ICONST_0 ? (Integer) Decision.FALSE : null;
    }
}
