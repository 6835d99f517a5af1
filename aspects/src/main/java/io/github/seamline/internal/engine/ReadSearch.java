package io.github.seamline.internal.engine;

import io.github.seamline.internal.report.FlowVertex;
import io.github.seamline.internal.spi.EffectsAhead;
import io.github.seamline.internal.spi.Route;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Searches the paths that follow a jump for one on which the code reads a variable before anything has assigned it. */
final class ReadSearch {
    /** A vertex that the search has reached, during a jump or after its landing. */
    private static final class SearchState {
        final int vertex;

        /** The jump that has not landed yet. */
        final @Nullable WovenRoute unlanded;

        /**
         * Several places can share the next join point, and are reached in order. This is the first one that counts,
         * since a jump that lands on a later one passes over those before it.
         */
        final int firstOrder;

        SearchState(int vertex, @Nullable WovenRoute unlanded, int firstOrder) {
            this.vertex = vertex;
            this.unlanded = unlanded;
            this.firstOrder = firstOrder;
        }
    }

    private final WovenJump wovenJump;
    private final List<FlowVertex> flow;
    private final EffectsAhead effectsAhead;
    private final int variable;
    private final String name;
    private final Deque<SearchState> open = new ArrayDeque<>();

    ReadSearch(WovenJump wovenJump, EffectsAhead effectsAhead, int variable, String name) {
        this.wovenJump = wovenJump;
        this.flow = wovenJump.report.flow;
        this.effectsAhead = effectsAhead;
        this.variable = variable;
        this.name = name;
    }

    boolean mayRead(WovenRoute jump) {
        for (FlowVertex vertex : flow) {
            if (vertex.decides == wovenJump.departure) {
                follow(vertex, jump);
            }
        }
        Set<List<@Nullable Object>> seen = new HashSet<>();
        while (!open.isEmpty()) {
            SearchState state = open.pop();
            FlowVertex vertex = flow.get(state.vertex);
            if (vertex.reads == variable) {
                return true;
            }
            if (vertex.writes == variable || !seen.add(Arrays.asList(state.vertex, state.unlanded, state.firstOrder))) {
                continue;
            }
            if (vertex.decides != FlowVertex.NONE) {
                decide(vertex, state);
            } else {
                boolean lands = state.unlanded != null && vertex.lands == state.unlanded.gap();
                add(
                        vertex.next,
                        lands ? null : state.unlanded,
                        lands ? Objects.requireNonNull(state.unlanded).landing().order() : state.firstOrder);
                add(vertex.handlers, state.unlanded, Integer.MIN_VALUE);
            }
        }
        return false;
    }

    private void decide(FlowVertex vertex, SearchState state) {
        LiveJoinPoint joinPoint = wovenJump.joinPointAt(vertex.decides);
        EffectsAhead.Effects effects = effectsAhead.at(joinPoint, state.firstOrder);
        if (joinPoint.indexOf(variable) >= 0 && effects.assigned().contains(name)) {
            return;
        }
        add(effects.mayContinue() ? vertex.next : new int[0], state.unlanded, Integer.MIN_VALUE);
        add(effects.mayThrow() ? vertex.handlers : new int[0], state.unlanded, Integer.MIN_VALUE);
        add(effects.mayReturn() ? new int[] {vertex.returns} : new int[0], null, Integer.MIN_VALUE);
        for (Route jump : effects.jumps()) {
            if (!effects.suppliedBy(jump).contains(name)) {
                follow(vertex, (WovenRoute) jump);
            }
        }
    }

    private void follow(FlowVertex vertex, WovenRoute jump) {
        for (int i = 0; i < vertex.jumps.length; i += 2) {
            if (vertex.jumps[i] == jump.gap()) {
                open.add(new SearchState(vertex.jumps[i + 1], jump, Integer.MIN_VALUE));
            }
        }
    }

    private void add(int[] vertices, @Nullable WovenRoute unlanded, int firstOrder) {
        for (int vertex : vertices) {
            open.add(new SearchState(vertex, unlanded, firstOrder));
        }
    }
}
