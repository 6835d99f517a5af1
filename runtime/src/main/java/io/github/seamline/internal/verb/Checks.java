package io.github.seamline.internal.verb;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What can be known of an injection before the code runs. */
final class Checks {
    private Checks() {}

    static void assignable(Place place, String name, @Nullable Object value) {
        somewhere(place, name, names -> names.find(name, place).checkAssignable(value, place));
    }

    static void readable(Place place, String name) {
        somewhere(place, name, names -> names.find(name, place).checkReadable(place));
    }

    static boolean isLocal(Place place, String name) {
        for (JoinPoint joinPoint : place.joinPoints()) {
            if (Names.at(joinPoint, place.declaringClass(joinPoint)).isLocal(name)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Refuses if a check passes for some of the overloads that a point means and fails for others. A condition may keep the
     * hits apart, so such a point is left to them.
     */
    static void forEachOverload(Target target, Consumer<Names> check) {
        Map<String, SeamlineException> unfit = new LinkedHashMap<>();
        Set<String> fit = new LinkedHashSet<>();
        for (JoinPoint joinPoint : target.place.joinPoints()) {
            String overload = target.trigger.isUnconditional() ? target.place.overloadAt(joinPoint) : null;
            try {
                if (overload != null) {
                    check.accept(Names.at(joinPoint, target.place.declaringClass(joinPoint)));
                    fit.add(overload);
                }
            } catch (SeamlineException refused) {
                unfit.put(Objects.requireNonNull(overload), refused);
            }
        }
        unfit.keySet().removeAll(fit);
        if (!fit.isEmpty() && !unfit.isEmpty()) {
            throw Misuse.ambiguousOverload(
                    target.place, fit, unfit.keySet(), unfit.values().iterator().next());
        }
    }

    /**
     * Refuses unless a check passes at one of a place's join points at least. If it fails at another, a hit there is
     * refused when it happens.
     *
     * @param name the variable in question, if any: a refusal from where it is in scope says more
     */
    static void somewhere(Place place, @Nullable String name, Consumer<Names> check) {
        SeamlineException refusal = null;
        for (JoinPoint joinPoint : place.joinPoints()) {
            Names names = Names.at(joinPoint, place.declaringClass(joinPoint));
            try {
                check.accept(names);
                return;
            } catch (SeamlineException refused) {
                if (refusal == null || name == null || names.isLocal(name) || !isLocal(place, name)) {
                    refusal = refused;
                }
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }
}
