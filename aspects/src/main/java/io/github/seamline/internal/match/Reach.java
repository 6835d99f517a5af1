package io.github.seamline.internal.match;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pieces that the flow can come to from one step without running code, and the gaps on the way to each. */
final class Reach {
    final List<Piece> pieces = new ArrayList<>(2);

    private final Step start;
    private final Map<Step, List<Step>> predecessors = new HashMap<>();

    /**
     * Explores from a step.
     *
     * @param around gives the steps after a piece that may have no code, and none for any other
     */
    Reach(Step start, Function<Piece, List<Step>> around) {
        this.start = start;
        Deque<Step> open = new ArrayDeque<>();
        predecessors.put(start, new ArrayList<>(0));
        for (Step step = start; step != null; step = open.poll()) {
            List<Step> onward;
            if (step instanceof Piece) {
                pieces.add((Piece) step);
                onward = around.apply((Piece) step);
            } else {
                Step next = step instanceof GapStep ? ((GapStep) step).next : ((Link) step).next;
                onward = next == null ? Collections.emptyList() : Collections.singletonList(next);
            }
            for (Step next : onward) {
                if (!predecessors.containsKey(next)) {
                    open.add(next);
                }
                predecessors.computeIfAbsent(next, key -> new ArrayList<>(1)).add(step);
            }
        }
    }

    /**
     * Returns the gaps that every way to a piece passes, in order.
     *
     * @param doubtful gains the gaps that only some ways pass
     */
    List<GapStep> gapsTo(Piece piece, BitSet doubtful) {
        List<GapStep> gaps = new ArrayList<>();
        boolean forks = false;
        for (Step at = piece; at != start; ) {
            List<Step> before = Objects.requireNonNull(predecessors.get(at));
            forks |= before.size() > 1;
            at = before.get(0);
            if (at instanceof GapStep) {
                gaps.add((GapStep) at);
            }
        }
        Collections.reverse(gaps);
        if (forks) {
            gaps.removeIf(gap -> leadingTo(piece, gap).contains(start));
            for (Step step : leadingTo(piece, null)) {
                if (step instanceof GapStep && !gaps.contains(step)) {
                    doubtful.set(((GapStep) step).gap);
                }
            }
        }
        return gaps;
    }

    private Set<Step> leadingTo(Piece piece, @Nullable Step avoided) {
        Set<Step> seen = new HashSet<>();
        Deque<Step> open = new ArrayDeque<>(Collections.singletonList(piece));
        while (!open.isEmpty()) {
            Step step = open.pop();
            if (step != avoided && seen.add(step) && step != start) {
                open.addAll(Objects.requireNonNull(predecessors.get(step)));
            }
        }
        return seen;
    }

    /** Returns the pieces that some way to a piece leads past, the nearest to the start first. */
    List<Piece> passedOnWayTo(Piece piece) {
        if (pieces.size() == 1) {
            return Collections.emptyList();
        }
        Set<Step> before = leadingTo(piece, null);
        return pieces.stream()
                .filter(passed -> passed != piece && before.contains(passed))
                .collect(Collectors.toList());
    }
}
