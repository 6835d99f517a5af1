package io.github.seamline.internal.inject;

import io.github.seamline.internal.scope.ThreadState;
import io.github.seamline.internal.spi.EffectsAhead;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Foresees what {@link Dispatcher} may do to one thread, without knowing which conditions will hold. */
final class RegisteredEffects implements EffectsAhead {
    private final ThreadState thread;
    private final Class<?> type;

    RegisteredEffects(ThreadState thread, Class<?> type) {
        this.thread = thread;
        this.type = type;
    }

    @Override
    public Prospect at(JoinPoint joinPoint, int firstOrder) {
        Ways ways = new Ways();
        for (InjectionsAtPlace stop : Registry.stopsAt(joinPoint)) {
            if (stop.order >= firstOrder && !ways.ended) {
                List<Injection> firing = new ArrayList<>();
                for (Injection injection : stop.injections) {
                    if (injection.appliesTo(thread, type)) {
                        firing.add(injection);
                    }
                }
                ways.pass(firing);
            }
        }
        for (TakeJump skip : ways.skips) {
            ways.addJump(skip);
        }
        return ways;
    }

    /** The ways on from a join point, gathered place by place. */
    private static final class Ways implements Prospect {
        private final Set<String> assigned = new HashSet<>();
        private final Map<Route, Set<String>> jumps = new LinkedHashMap<>();
        private final List<TakeJump> skips = new ArrayList<>();
        private boolean returns;
        private boolean throwing;
        private boolean alwaysLeaves;
        private boolean ended;

        void pass(List<Injection> injections) {
            if (!returns && !throwing && jumps.isEmpty()) {
                for (Injection injection : injections) {
                    if (injection.action instanceof Assign && injection.trigger.isUnconditional()) {
                        assigned.add(((Assign) injection.action).name);
                    }
                }
            }
            List<TakeJump> earlierSkips = new ArrayList<>(skips);
            for (int i = injections.size() - 1; i >= 0 && injections.get(i).leaves(); i--) {
                Injection injection = injections.get(i);
                addWayOut(injection);
                if (injection.trigger.isUnconditional()) {
                    skips.removeAll(earlierSkips);
                    alwaysLeaves = true;
                    // Only a skip lets the arrival go on to the remaining places.
                    ended = skips.isEmpty();
                    return;
                }
            }
        }

        private void addWayOut(Injection injection) {
            if (injection.skips()) {
                skips.add((TakeJump) injection.action);
            } else if (injection.action instanceof TakeJump) {
                addJump((TakeJump) injection.action);
            } else if (injection.action instanceof Return) {
                returns = true;
            } else {
                throwing = true;
            }
        }

        void addJump(TakeJump jump) {
            Set<String> supplied = jump.supplies.names();
            Set<String> byAnother = jumps.put(jump.route, supplied);
            if (byAnother != null) {
                supplied.retainAll(byAnother);
            }
        }

        @Override
        public Set<String> assigned() {
            return assigned;
        }

        @Override
        public boolean mayContinue() {
            return !alwaysLeaves;
        }

        @Override
        public boolean mayReturn() {
            return returns;
        }

        @Override
        public boolean mayThrow() {
            return throwing;
        }

        @Override
        public List<Route> jumps() {
            return new ArrayList<>(jumps.keySet());
        }

        @Override
        public Set<String> suppliedBy(Route jump) {
            return jumps.getOrDefault(jump, Collections.emptySet());
        }
    }
}
