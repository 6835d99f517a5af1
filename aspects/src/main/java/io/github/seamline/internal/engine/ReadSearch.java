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

/** Searches the ways on from a jump for one on which the code reads a variable before anything has assigned it. */
final class ReadSearch {
    /** A vertex, reached during a jump or after its landing. */
    private static final class Way {
        final int vertex;

        /** The jump that has not landed yet. */
        final @Nullable WovenRoute flying;

        /** The first order that is reached at the next join point. */
        final int firstOrder;

        Way(int vertex, @Nullable WovenRoute flying, int firstOrder) {
            this.vertex = vertex;
            this.flying = flying;
            this.firstOrder = firstOrder;
        }
    }

    private final WovenJump leap;
    private final List<FlowVertex> flow;
    private final EffectsAhead outlook;
    private final int variable;
    private final String name;
    private final Deque<Way> open = new ArrayDeque<>();

    ReadSearch(WovenJump leap, EffectsAhead outlook, int variable, String name) {
        this.leap = leap;
        this.flow = leap.report.flow;
        this.outlook = outlook;
        this.variable = variable;
        this.name = name;
    }

    boolean mayRead(WovenRoute jump) {
        for (FlowVertex vertex : flow) {
            if (vertex.decides == leap.departure) {
                follow(vertex, jump);
            }
        }
        Set<List<@Nullable Object>> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Way way = open.pop();
            FlowVertex vertex = flow.get(way.vertex);
            if (vertex.reads == variable) {
                return true;
            }
            if (vertex.writes == variable || !seen.add(Arrays.asList(way.vertex, way.flying, way.firstOrder))) {
                continue;
            }
            if (vertex.decides != FlowVertex.NONE) {
                decide(vertex, way);
            } else {
                boolean lands = way.flying != null && vertex.lands == way.flying.gap();
                add(
                        vertex.next,
                        lands ? null : way.flying,
                        lands ? Objects.requireNonNull(way.flying).landing().order() : way.firstOrder);
                add(vertex.handlers, way.flying, Integer.MIN_VALUE);
            }
        }
        return false;
    }

    private void decide(FlowVertex vertex, Way way) {
        LiveJoinPoint site = leap.siteOf(vertex.decides);
        EffectsAhead.Prospect prospect = outlook.at(site, way.firstOrder);
        if (site.indexOf(variable) >= 0 && prospect.assigned().contains(name)) {
            return;
        }
        add(prospect.mayContinue() ? vertex.next : new int[0], way.flying, Integer.MIN_VALUE);
        add(prospect.mayThrow() ? vertex.handlers : new int[0], way.flying, Integer.MIN_VALUE);
        add(prospect.mayReturn() ? new int[] {vertex.returns} : new int[0], null, Integer.MIN_VALUE);
        for (Route jump : prospect.jumps()) {
            if (!prospect.suppliedBy(jump).contains(name)) {
                follow(vertex, (WovenRoute) jump);
            }
        }
    }

    private void follow(FlowVertex vertex, WovenRoute jump) {
        for (int i = 0; i < vertex.jumps.length; i += 2) {
            if (vertex.jumps[i] == jump.gap()) {
                open.add(new Way(vertex.jumps[i + 1], jump, Integer.MIN_VALUE));
            }
        }
    }

    private void add(int[] vertices, @Nullable WovenRoute flying, int firstOrder) {
        for (int vertex : vertices) {
            open.add(new Way(vertex, flying, firstOrder));
        }
    }
}
