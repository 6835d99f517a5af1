package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Says what an edge can mean for the piece that it starts in: that it stays within the piece, or that it leaves for
 * certain steps of the source's flow.
 *
 * <pre>{@code
 * if (n > 0) {       0: iload n
 *     n = 1;         1: ifle 4
 * }                  2: iconst_1
 * use(n);            3: istore n
 *                    4: iload n
 * }</pre>
 *
 * The edge from 0 to 1 must stay within the test, since a value waits on the stack. Both edges from 1 must leave it,
 * since the test has no branches of its own: the one to 2 for the step after a true test, and the one to 4 for the step
 * after a false one. The edge from 3 to 4 must leave {@code n = 1}, since a simple statement ends with its store.
 *
 * <p>As in {@link InstructionRules}, whatever is possible must be allowed.
 */
final class EdgeRules {
    private final Code code;
    private final Piece tail;
    private final CaseKeys keys;

    EdgeRules(Code code, Routine routine, CaseKeys keys) {
        this.code = code;
        this.tail = routine.pieces.stream()
                .filter(piece -> piece.kind == PieceKind.TAIL)
                .findFirst()
                .get();
        this.keys = keys;
    }

    /** Returns whether a piece is a test that can turn out either way. */
    boolean isOpenTest(Piece piece) {
        return piece.kind == PieceKind.TEST && around(piece).size() > 1;
    }

    /** Returns where the flow goes on if a piece has no code. */
    List<Step> around(Piece piece) {
        Object value = piece.constant == null ? null : piece.constant.value(keys.constants);
        if (value instanceof Integer && piece.next != null && piece.otherwise != null) {
            return Collections.singletonList((Integer) value != 0 ? piece.next : piece.otherwise);
        }
        return piece.kind == PieceKind.END ? Collections.singletonList(tail) : piece.successors();
    }

    /** Returns whether both ends of an edge can belong to the same pass through a piece. */
    boolean mayStay(Piece piece, Instruction from, Edge edge) {
        if (from.restoredTest != null) {
            return !from.isBranch();
        }
        boolean patterns = piece.switches.stream().anyMatch(Cases::hasPatterns);
        boolean mayLoop = patterns
                || piece.kind == PieceKind.FOREIGN_HANDLER
                || piece.kind == PieceKind.PROLOGUE
                || (piece.kind == PieceKind.HAS_NEXT && from.opcode == Opcodes.IINC);
        if (edge.to.index <= from.index && !mayLoop) {
            return false;
        }
        if (from.isSwitch()) {
            // A switch on strings or patterns has further code between the jump and the case. So has the default that
            // the compiler adds to an exhaustive switch, which throws.
            boolean addsDefault = piece.kind == PieceKind.SELECTOR
                    || piece.switches.stream().anyMatch(cases -> cases.otherwise == null);
            return patterns
                    || piece.switches.isEmpty()
                    || (from.previous != null
                            && (from.previous.calls("hashCode")
                                    || from.previous.isAfterAdvice
                                    || from.previous.isTransparent))
                    || (addsDefault && from.targets.get(edge.branch) == from.targets.get(0));
        }
        if (code.isAdvised
                && (from.isForeign
                        || edge.to.isForeign
                        || from.usesTemporary()
                        || edge.to.usesTemporary()
                        || !edge.via.isEmpty())) {
            return true;
        }
        switch (piece.kind) {
            case TEST:
                return !from.isBranch()
                        || (piece.content.branches && (from.previous == null || !from.previous.calls(piece.lastCall)));
            case HAS_NEXT:
                return !from.isBranch();
            case NEXT:
            case CATCH:
            case SAVE:
                return !from.isStore() && !from.isPop();
            case RETURN:
                // A return that must run clean-up first ends by saving its value in a slot, even if the clean-up is
                // empty.
                return !(piece.isDeferred
                        && from.isStore()
                        && from.usesTemporary()
                        && endsReturnedValue(piece, from, edge.to));
            case UNLOCK:
                return from.opcode != Opcodes.MONITOREXIT;
            case LOCK:
                return from.opcode != Opcodes.MONITORENTER;
            case IMPLICIT_SUPER:
                return !from.calls("<init>");
            case PLAIN:
                Boolean opened = ResourceCode.isOpenedAfter(piece, from);
                if (opened != null) {
                    return !opened;
                }
                boolean ends =
                        (from.isStore() && !from.usesTemporary()) || (from.isFinalEffect() && !from.calls("<init>"));
                return !ends || edge.to.stack.length > 0 || piece.content.hasParts;
            default:
                return true;
        }
    }

    /**
     * Returns whether a store to an unnamed slot saves the finished value of a return, and not a part of it. It does
     * if the slot is returned next, or if an array is made next, which no expression does straight after such a store.
     */
    private static boolean endsReturnedValue(Piece returning, Instruction store, Instruction next) {
        if (next.isLoad()) {
            return next.slot() == store.slot() && next.edges.get(0).to.isReturn();
        }
        return !returning.content.hasParts
                && returning.switches.isEmpty()
                && next.isConstant()
                && next.next != null
                && next.next.makesArray();
    }

    /** Returns the steps that an edge can leave a piece for. */
    List<Step> leaving(Piece piece, Instruction from, Edge edge) {
        List<Step> steps = new ArrayList<>(2);
        // No gap lies between a call and its before or after advice.
        if ((from.isBeforeAdvice && piece.kind != PieceKind.PROLOGUE)
                || (edge.to.isAfterAdvice && !code.epilogue.contains(edge.to))) {
            return steps;
        }
        if (Boolean.FALSE.equals(ResourceCode.isOpenedAfter(piece, from))) {
            return steps;
        }
        if (isBetweenStatements(piece, from, edge)) {
            piece.switches.forEach(cases -> keys.addTargets(code, cases, from, edge, steps));
            if (!from.isSwitch() && mayEndWith(piece, from)) {
                Boolean outcome = piece.otherwise == null ? Boolean.TRUE : BranchOutcomes.on(piece, from, edge);
                if (piece.next != null && !Boolean.FALSE.equals(outcome)) {
                    steps.add(piece.next);
                }
                if (piece.otherwise != null && !Boolean.TRUE.equals(outcome)) {
                    steps.add(piece.otherwise);
                }
            }
        } else if (from.isSwitch() || from.isBranch() || from.isStore() || from.isPop()) {
            // The cases of a switch expression start with the operands of the expression around it on the stack.
            piece.switches.forEach(cases -> keys.addTargets(code, cases, from, edge, steps));
        }
        return steps;
    }

    /** Returns whether the operand stack allows a piece to end on an edge. Most leave it empty. */
    private static boolean isBetweenStatements(Piece piece, Instruction from, Edge edge) {
        if (edge.to.stack.length == 0 || testsArrayJustStored(from, edge.to)) {
            return true;
        }
        switch (piece.kind) {
            case RETURN:
            case YIELD:
            case LOCK:
            case UNLOCK:
                return true;
            case CLOSE:
                return from.isBranch() || from.isFinalEffect();
            default:
                return piece.setting.switchExpression() != null
                        && (from.isStore()
                                || from.isPop()
                                || from.isFinalEffect()
                                || !from.targets.isEmpty()
                                || from.opcode == Opcodes.IINC);
        }
    }

    /** Returns whether an instruction can be the last of a piece. */
    private boolean mayEndWith(Piece piece, Instruction last) {
        switch (piece.kind) {
            case RETURN:
                return piece.isDeferred || !code.epilogue.isEmpty();
            case LOCK:
                return last.opcode == Opcodes.MONITORENTER;
            case UNLOCK:
                return last.opcode == Opcodes.MONITOREXIT;
            case TEST:
                return piece.lastCall.isEmpty()
                        || code.isAdvised
                        || !last.isBranch()
                        || (last.previous != null && last.previous.node instanceof MethodInsnNode);
            case HAS_NEXT:
                return last.isBranch();
            case CLOSE:
                return !last.isStore() || code.isAdvised;
            case IMPLICIT_SUPER:
                return last.calls("<init>") || code.isAdvised;
            default:
                return true;
        }
    }

    /** Where a for-each over an array never repeats, ECJ keeps the array on the stack and tests its length at once. */
    private static boolean testsArrayJustStored(Instruction store, Instruction next) {
        return store.isStore() && next.opcode == Opcodes.ARRAYLENGTH && next.next != null && next.next.isBranch();
    }
}
