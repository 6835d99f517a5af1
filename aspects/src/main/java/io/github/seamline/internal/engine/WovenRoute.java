package io.github.seamline.internal.engine;

import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.EffectsAhead;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A jump, in each version of the class that it is woven into. */
final class WovenRoute implements Route {
    private final Place landing;
    private final Map<LiveJoinPoint, WovenJump> jumps;
    private final Function<LiveJoinPoint, WovenJump> current;

    /**
     * Describes a jump.
     *
     * @param current gives the jump as it is woven now, with whatever has been added to its method since
     */
    WovenRoute(Place landing, Map<LiveJoinPoint, WovenJump> jumps, Function<LiveJoinPoint, WovenJump> current) {
        this.landing = landing;
        this.jumps = jumps;
        this.current = current;
    }

    WovenJump from(LiveJoinPoint departure) {
        return Objects.requireNonNull(jumps.get(departure));
    }

    /** Returns the gap that it lands on. */
    int gap() {
        return jumps.values().iterator().next().gap;
    }

    @Override
    public Place landing() {
        return landing;
    }

    @Override
    public List<String> unsupplied(Arrival departure, Set<String> supplied, EffectsAhead effectsAhead) {
        LiveJoinPoint start = ((LiveHit) departure).joinPoint;
        LiveJoinPoint end = from(start).landing;
        List<String> names = new ArrayList<>();
        for (int i = 0; end != null && i < end.positions.length; i++) {
            int id = end.layout.ids[i];
            String name = end.layout.variables.get(i).name;
            int here = start.indexOf(id);
            boolean lacking = end.positions[i] >= 0 && (here < 0 || !departure.has(here));
            boolean given = supplied.contains(name) && end.layout.variables.get(i).whyUnwritable == null;
            if (lacking && !given && new ReadSearch(current.apply(start), effectsAhead, id, name).mayRead(this)) {
                names.add(name);
            }
        }
        return names;
    }

    @Override
    public List<String> reads(EffectsAhead effectsAhead) {
        LiveJoinPoint start = jumps.keySet().iterator().next();
        LiveJoinPoint end = from(start).landing;
        List<String> names = new ArrayList<>();
        for (int i = 0; end != null && i < end.positions.length; i++) {
            String name = end.layout.variables.get(i).name;
            if (end.positions[i] >= 0
                    && new ReadSearch(current.apply(start), effectsAhead, end.layout.ids[i], name).mayRead(this)) {
                names.add(name);
            }
        }
        return names;
    }
}
