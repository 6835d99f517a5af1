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
import java.util.Objects;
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
    public Effects at(JoinPoint joinPoint, int firstOrder) {
        GatheredEffects effects = new GatheredEffects();
        for (InjectionsAtPlace atPlace : Registry.placesAt(joinPoint)) {
            if (atPlace.order >= firstOrder && !effects.ended) {
                List<Injection> firing = new ArrayList<>();
                for (Injection injection : atPlace.injections) {
                    if (injection.appliesTo(thread, type)) {
                        firing.add(injection);
                    }
                }
                effects.pass(firing);
            }
        }
        for (TakeJump skip : effects.skips) {
            effects.addJump(skip);
        }
        return effects;
    }

    /** The effects at a join point, gathered place by place in the order in which the dispatcher visits them. */
    private static final class GatheredEffects implements Effects {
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
                    String name = injection.action.assignedName();
                    if (name != null && injection.trigger.isUnconditional()) {
                        assigned.add(name);
                    }
                }
            }
            List<TakeJump> earlierSkips = new ArrayList<>(skips);
            for (int i = injections.size() - 1;
                    i >= 0 && injections.get(i).action.effect.endsHit();
                    i--) {
                Injection injection = injections.get(i);
                addEnding(injection.action);
                if (injection.trigger.isUnconditional()) {
                    skips.removeAll(earlierSkips);
                    alwaysLeaves = true;
                    // After a throw, a return or a jump, the later places of this join point are not reached. After a
                    // skip they are.
                    ended = skips.isEmpty();
                    return;
                }
            }
        }

        private void addEnding(Action action) {
            switch (action.effect) {
                case SKIPS:
                    skips.add(Objects.requireNonNull(action.jump()));
                    break;
                case JUMPS:
                    addJump(Objects.requireNonNull(action.jump()));
                    break;
                case RETURNS:
                    returns = true;
                    break;
                case THROWS:
                    throwing = true;
                    break;
                default:
                    throw new IllegalStateException(action.effect + " cannot end a hit in a gap");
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
