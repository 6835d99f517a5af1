package io.github.seamline.internal.names;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The names in scope at one join point of one loaded class. Each is resolved once. */
public final class Names {
    /** Kept in the class itself, so that they go when its loader does. */
    private static final ClassValue<Map<JoinPoint, Names>> OF_CLASS = new ClassValue<Map<JoinPoint, Names>>() {
        @Override
        protected Map<JoinPoint, Names> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private static final int MOST_FIRST_SLOTS = 4;

    public final JoinPoint joinPoint;
    public final Class<?> type;

    private final Map<String, NamedValue> slots = new ConcurrentHashMap<>();

    /** The first few of {@link #slots}, which are found without hashing. */
    private volatile NamedValue[] firstSlots = {};

    // Threads may race to set these: each refers to an immutable object, and any of the answers will do.
    private @Nullable Conversion returned;
    private @Nullable Valued valued;

    private Names(JoinPoint joinPoint, Class<?> type) {
        this.joinPoint = joinPoint;
        this.type = type;
    }

    /** Returns the names at a join point, as one loader's copy of its class has them. */
    public static Names at(JoinPoint joinPoint, Class<?> type) {
        Map<JoinPoint, Names> known = OF_CLASS.get(type);
        Names names = known.get(joinPoint);
        if (names == null) {
            names = new Names(joinPoint, type);
            known.put(joinPoint, names);
        }
        return names;
    }

    /** Resolves a name, or refuses in the name of a place. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut: a name is nearly always a literal, and so interned.
    public NamedValue slot(String name, Place place) {
        for (NamedValue slot : firstSlots) {
            if (slot.name == name) {
                return slot;
            }
        }
        NamedValue slot = slots.get(name);
        return slot != null ? slot : resolve(name, place);
    }

    private NamedValue resolve(String name, Place place) {
        NamedValue slot = new Lookup(joinPoint, type, name, place).resolve();
        NamedValue[] first = firstSlots;
        if (slots.put(name, slot) == null && first.length < MOST_FIRST_SLOTS) {
            first = Arrays.copyOf(first, first.length + 1);
            first[first.length - 1] = slot;
            firstSlots = first;
        }
        return slot;
    }

    /** Returns whether a name is that of a parameter or local here. */
    public boolean isLocal(String name) {
        for (Variable variable : joinPoint.variables()) {
            if (variable.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the parameters, locals and captured locals that have a value at a hit. The array is shared, and stays
     * the same one while the answer does.
     */
    public String[] withValues(Arrival arrival) {
        Valued last = valued;
        if (last == null || !last.holdsFor(arrival)) {
            last = new Valued(this, arrival);
            valued = last;
        }
        return last.names;
    }

    /** Refuses unless the method can return a value, and returns it converted. */
    public @Nullable Object checkReturnable(@Nullable Object value, Place place) {
        Conversion conversion = returned;
        if (conversion == null) {
            if (joinPoint.returnDescriptor().equals("V")) {
                throw cannotReturn(value, place, "the method returns nothing. Use returnAt(point) without a value.");
            }
            conversion = Conversion.to(joinPoint.returnDescriptor(), type);
            returned = conversion;
        }
        if (!conversion.accepts(value)) {
            throw cannotReturn(
                    value, place, "the method returns " + conversion.typeName() + ". " + conversion.remedy(value));
        }
        return conversion.apply(value);
    }

    private static SeamlineException cannotReturn(@Nullable Object value, Place place, String why) {
        return new SeamlineException("Cannot return " + Wording.typed(value) + " at " + Wording.of(place) + ": " + why);
    }

    /** The names that have a value while certain variables do. */
    private static final class Valued {
        final boolean[] has;
        final String[] names;

        Valued(Names scope, Arrival arrival) {
            List<Variable> variables = scope.joinPoint.variables();
            List<String> found = new ArrayList<>();
            if (scope.joinPoint.whyNoThis() == null) {
                for (String captured : Fields.capturedNames(scope.type)) {
                    if (!scope.isLocal(captured)) {
                        found.add(captured);
                    }
                }
            }
            has = new boolean[variables.size()];
            for (int i = 0; i < has.length; i++) {
                has[i] = arrival.has(i);
                if (has[i]) {
                    found.add(variables.get(i).name);
                }
            }
            names = found.toArray(new String[0]);
        }

        boolean holdsFor(Arrival arrival) {
            for (int i = 0; i < has.length; i++) {
                if (has[i] != arrival.has(i)) {
                    return false;
                }
            }
            return true;
        }
    }
}
