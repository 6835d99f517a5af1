package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.Enclosure;
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.report.WeaveReport;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules on where a jump may go, as far as the source decides them. */
final class JumpRules {
    private JumpRules() {}

    static boolean isBeforeSuper(LexicalContext setting) {
        Enclosure at = setting.enclosure;
        while (at != null && at.kind != EnclosureKind.BEFORE_SUPER) {
            at = at.parent;
        }
        return at != null;
    }

    /**
     * Returns the gap that a skip lands on. Usually that is the gap after the statement. After a statement such as
     * {@code return} that gap has no code, so the flow is followed on to the first gap that the class file has.
     */
    static int landingOfSkip(MethodAnalysis analysis, int afterStatement) {
        Step step = analysis.match().routine.gaps.stream()
                .filter(gap -> gap.gap == afterStatement)
                .findFirst()
                .orElse(null);
        Set<Step> seen = new HashSet<>();
        while (step != null && seen.add(step)) {
            if (step instanceof GapStep) {
                int gap = ((GapStep) step).gap;
                if (analysis.match().doubtful.get(gap)
                        || !analysis.passagesOf(gap).isEmpty()) {
                    return gap;
                }
                step = ((GapStep) step).next;
            } else if (step instanceof Link) {
                step = ((Link) step).afterCleanUp != null ? ((Link) step).afterCleanUp : ((Link) step).next;
            } else if (((Piece) step).kind == PieceKind.SPIN) {
                step = ((Piece) step).next;
            } else if (((Piece) step).kind == PieceKind.END) {
                if (analysis.method.desc.endsWith(")V")) {
                    return WeaveReport.END;
                }
                throw new Refusal(
                        "would run off the end of a method that must return a value. Use returnAt with the value instead.");
            } else if (((Piece) step).kind == PieceKind.RETHROW) {
                throw new Refusal(
                        "would let a finally block complete that never does as it is written, so the compiler has left out what would follow it. Use gotoAt or returnAt instead.");
            } else {
                throw new Refusal("would come to the code at line " + ((Piece) step).lines.get(0).first
                        + ", which the compiler left out because nothing leads there. Use gotoAt or returnAt instead.");
            }
        }
        throw new Refusal("would leave a switch expression without a value. Use assignAt after it instead.");
    }

    /** Refuses a jump that Java's own rules, or the JVM's, could not survive. */
    static void check(MethodAnalysis.Passage from, MethodAnalysis.Passage to, boolean isSkip) {
        LexicalContext start = from.step.setting;
        LexicalContext end = to.step.setting;
        Enclosure entered = null;
        for (Enclosure at = end.enclosure; at != null && !at.holds(start.enclosure); at = at.parent) {
            entered = at;
        }
        if (entered != null) {
            throw new Refusal(
                    "would enter " + entered.kind.title + " (line " + entered.line
                            + ") from outside, without the state that it keeps. Jump to a place above that statement, and jump again from within it.");
        }
        if (isBeforeSuper(start) && !(isSkip && isBeforeSuper(end))) {
            throw new Refusal(
                    "would bypass super(...) or this(...), which the JVM does not allow. Start from a place after that call.");
        }
        int[] stack = to.edge.to.stack;
        Enclosure expression = end.switchExpression();
        boolean sameExpression = expression != null
                && Objects.requireNonNull(start.switchExpression()).holds(expression);
        if (stack.length > 0 && !(sameExpression && Arrays.equals(stack, from.edge.to.stack))) {
            throw new Refusal(
                    "would land in the middle of an expression, whose operands it does not have. Jump to a place outside that expression.");
        }
    }

    /** Returns the copy of a landing that goes with a copy of the departure, where a finally block has several. */
    static JoinPointCopy landingFor(JoinPointCopy from, List<JoinPointCopy> departures, List<JoinPointCopy> landings) {
        List<JoinPointCopy> fitting = landings.stream()
                .filter(joinPoint ->
                        joinPoint.setting().copy == null || from.setting().isWithin(joinPoint.setting().copy))
                .collect(Collectors.toList());
        if (fitting.size() == 1 || (!fitting.isEmpty() && fitting.get(0).setting().copy == null)) {
            return fitting.get(0);
        }
        // The compiler has written this copy of the block several times, as it does for each return in the try. Those
        // repetitions do not overlap, so the nth departure in the code goes with the nth landing.
        List<JoinPointCopy> rivals = departures.stream()
                .filter(joinPoint -> joinPoint.setting().copy == from.setting().copy)
                .collect(Collectors.toList());
        if (rivals.size() != fitting.size()) {
            throw new Refusal(
                    "lies in a finally block whose copies the class file does not tell apart. Move the block's code into a method, or use evalAt.");
        }
        rivals.sort(Comparator.comparingInt(JumpRules::position));
        fitting.sort(Comparator.comparingInt(JumpRules::position));
        return fitting.get(rivals.indexOf(from));
    }

    private static int position(JoinPointCopy joinPoint) {
        Edge edge = joinPoint.passage.edge;
        Copy copy = joinPoint.setting().copy;
        boolean leaves = copy != null
                && joinPoint.passage.analysis.match().ownersOf(edge.to).stream()
                        .noneMatch(piece -> piece.setting.isWithin(copy));
        return leaves && edge.from != null ? edge.from.index : edge.to.index;
    }
}
