package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** What an edge can mean for the piece that it starts in: staying within it, or leaving for which steps. */
final class EdgeRules {
    private final Code code;
    private final Piece tail;
    private final CaseKeys keys;

    EdgeRules(Code code, Routine routine, CaseKeys keys) {
        this.code = code;
        this.tail = routine.pieces.stream()
                .filter(piece -> piece.kind == Piece.Kind.TAIL)
                .findFirst()
                .get();
        this.keys = keys;
    }

    /** Returns where the flow goes on if a piece has no code. */
    List<Step> around(Piece piece) {
        Object value = piece.constant == null ? null : piece.constant.value(keys.constants);
        if (value instanceof Integer && piece.next != null && piece.otherwise != null) {
            return Collections.singletonList((Integer) value != 0 ? piece.next : piece.otherwise);
        }
        return piece.kind == Piece.Kind.END ? Collections.singletonList(tail) : piece.successors();
    }

    boolean mayStay(Piece piece, Instruction from, Edge edge) {
        boolean patterns = piece.switches.stream().anyMatch(Cases::hasPatterns);
        boolean mayLoop = patterns
                || piece.kind == Piece.Kind.FOREIGN_HANDLER
                || piece.kind == Piece.Kind.PROLOGUE
                || (piece.kind == Piece.Kind.HAS_NEXT && from.opcode == Opcodes.IINC);
        if (edge.to.index <= from.index && !mayLoop) {
            return false;
        }
        if (from.isSwitch()) {
            // Strings and patterns take a switch of the compiler's own, and so does a default that it adds.
            boolean addsDefault = piece.kind == Piece.Kind.SELECTOR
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
                // The value waits in a slot while the clean-up runs, even if that has no code.
                return !(piece.isDeferred
                        && from.isStore()
                        && from.usesTemporary()
                        && followsValue(piece, from, edge.to));
            case UNLOCK:
                return from.opcode != Opcodes.MONITOREXIT;
            case LOCK:
                return from.opcode != Opcodes.MONITORENTER;
            case IMPLICIT_SUPER:
                return !from.calls("<init>");
            case PLAIN:
                if (opensResource(piece, from)) {
                    return clearsFirstException(piece, from);
                }
                if (from.previous != null
                        && from.previous.previous != null
                        && clearsFirstException(piece, from.previous.previous)) {
                    return false;
                }
                boolean ends =
                        (from.isStore() && !from.usesTemporary()) || (from.isFinalEffect() && !from.calls("<init>"));
                return !ends || edge.to.stack.length > 0 || piece.content.hasParts;
            default:
                return true;
        }
    }

    private static boolean opensResource(Piece piece, Instruction store) {
        return piece.serves != null
                && piece.assigns != null
                && store.isStore()
                && store.name().equals(piece.assigns.name);
    }

    /**
     * Javac 7 to 10 clear a slot for the first exception after they open a resource. ECJ's next statement may start the
     * same way, but is under the resource's handler.
     */
    private static boolean clearsFirstException(Piece piece, Instruction store) {
        return piece.kind == Piece.Kind.PLAIN
                && opensResource(piece, store)
                && store.next != null
                && InstructionRules.isNullTemporary(store.next)
                && store.next.handlers.equals(store.handlers);
    }

    /** Within an expression, the compiler goes on from a slot of its own by loading one, never with a new array. */
    private static boolean followsValue(Piece returning, Instruction store, Instruction next) {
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
        // Advice on a call stays with the call.
        if ((from.isBeforeAdvice && piece.kind != Piece.Kind.PROLOGUE)
                || (edge.to.isAfterAdvice && !code.epilogue.contains(edge.to))) {
            return steps;
        }
        if (clearsFirstException(piece, from)) {
            return steps;
        }
        if (isBetweenStatements(piece, from, edge)) {
            piece.switches.forEach(cases -> keys.addTargets(cases, from, edge, steps));
            if (!from.isSwitch() && mayEndWith(piece, from)) {
                Boolean outcome = piece.otherwise == null ? Boolean.TRUE : outcome(piece, from, edge);
                if (piece.next != null && !Boolean.FALSE.equals(outcome)) {
                    steps.add(piece.next);
                }
                if (piece.otherwise != null && !Boolean.TRUE.equals(outcome)) {
                    steps.add(piece.otherwise);
                }
            }
        } else if (from.isSwitch() || from.isBranch() || from.isStore() || from.isPop()) {
            // The cases of a switch expression start with the operands of the expression around it on the stack.
            piece.switches.forEach(cases -> keys.addTargets(cases, from, edge, steps));
        }
        return steps;
    }

    private static boolean isBetweenStatements(Piece piece, Instruction from, Edge edge) {
        // Where a for-each over an array never repeats, ECJ tests the length of the array that it has just stored.
        boolean testsLength = from.isStore()
                && edge.to.opcode == Opcodes.ARRAYLENGTH
                && edge.to.next != null
                && edge.to.next.isBranch();
        if (edge.to.stack.length == 0 || testsLength) {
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

    /** Returns whether a test is true on an edge, or null if the code does not tell. */
    private static @Nullable Boolean outcome(Piece test, Instruction from, Edge edge) {
        Boolean whenTaken = from.isBranch() ? whenTaken(test, from) : null;
        return whenTaken == null ? null : (Boolean) (whenTaken == (edge.branch != Edge.FALL_THROUGH));
    }

    private static @Nullable Boolean whenTaken(Piece test, Instruction branch) {
        int opcode = branch.opcode;
        boolean againstZero = opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE;
        boolean equal = opcode == Opcodes.IFEQ
                || opcode == Opcodes.IF_ICMPEQ
                || opcode == Opcodes.IF_ACMPEQ
                || opcode == Opcodes.IFNULL;
        boolean unequal = opcode == Opcodes.IFNE
                || opcode == Opcodes.IF_ICMPNE
                || opcode == Opcodes.IF_ACMPNE
                || opcode == Opcodes.IFNONNULL;
        boolean strict = opcode == Opcodes.IFLT
                || opcode == Opcodes.IFGT
                || opcode == Opcodes.IF_ICMPLT
                || opcode == Opcodes.IF_ICMPGT;
        if (test.kind == Piece.Kind.HAS_NEXT) {
            return opcode == Opcodes.IFNE || strict;
        }
        switch (test.comparison) {
            case TRUTH:
                return againstZero ? (Boolean) unequal : null;
            case STRICT:
            case WEAK:
                return (equal || unequal) ? null : (Boolean) (strict == (test.comparison == Piece.Comparison.STRICT));
            case EQUAL_VALUE:
            case NOT_EQUAL_VALUE:
                return (equal || unequal)
                        ? (Boolean) (equal == (test.comparison == Piece.Comparison.EQUAL_VALUE))
                        : null;
            case EQUAL:
            case NOT_EQUAL:
                // ECJ reduces a comparison with a boolean constant to a test of the other side.
                boolean compared = branch.previous != null
                        && branch.previous.opcode >= Opcodes.LCMP
                        && branch.previous.opcode <= Opcodes.DCMPG;
                boolean sure = (equal || unequal) && !test.content.branches && (compared || !againstZero);
                return sure ? (Boolean) (equal == (test.comparison == Piece.Comparison.EQUAL)) : null;
            default:
                return null;
        }
    }
}
