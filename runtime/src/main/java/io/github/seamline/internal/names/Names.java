package io.github.seamline.internal.names;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final int MOST_FIRST_RESOLVED = 4;

    public final JoinPoint joinPoint;
    public final Class<?> type;

    private final Map<String, NamedValue> resolved = new ConcurrentHashMap<>();

    /**
     * The first few entries of {@link #resolved} once more. Searching these is quicker than hashing a name at each hit.
     */
    private volatile NamedValue[] firstResolved = {};

    // Threads may race to set these: each refers to an immutable object, and any of the answers will do.
    private @Nullable Conversion returned;
    private @Nullable Conversion answered;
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
    public NamedValue find(String name, Place place) {
        for (NamedValue value : firstResolved) {
            if (value.name == name) {
                return value;
            }
        }
        NamedValue value = resolved.get(name);
        return value != null ? value : resolve(name, place);
    }

    private NamedValue resolve(String name, Place place) {
        NamedValue value = new Lookup(joinPoint, type, name, place).resolve();
        NamedValue[] first = firstResolved;
        if (resolved.put(name, value) == null && first.length < MOST_FIRST_RESOLVED) {
            first = Arrays.copyOf(first, first.length + 1);
            first[first.length - 1] = value;
            firstResolved = first;
        }
        return value;
    }

    /** Returns whether a name is that of a parameter or local here. */
    public boolean isLocal(String name) {
        for (Variable variable : joinPoint.variables()) {
            if (variable.isLocal && variable.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the parameters, locals and captured locals that have a value at a hit. Like the arrays of the next two
     * methods, the array is shared, and stays the same one while the answer does.
     */
    public String[] withValues(Arrival arrival) {
        return valuedAt(arrival).locals;
    }

    /** Returns what a capture without names takes: the operands at a call or a field access, and else the locals. */
    public String[] capturedByDefault(Arrival arrival) {
        return isOperation() ? valuedAt(arrival).operands : withValues(arrival);
    }

    /** Returns what a frame lists: the locals, and at a call or a field access also the {@code $} names. */
    public String[] readable(Arrival arrival) {
        return isOperation() ? valuedAt(arrival).all : withValues(arrival);
    }

    /** Refuses unless a call or a field access can be answered with a value, and returns it converted. */
    public @Nullable Object checkAnswer(@Nullable Object value, Place place) {
        Conversion conversion = answered;
        if (conversion == null) {
            String descriptor = Objects.requireNonNull(joinPoint.answerDescriptor());
            if (descriptor.equals("V")) {
                throw cannotAnswer(value, place, "the code gets nothing from it. Use answerAt(point) without a value.");
            }
            conversion = Conversion.to(descriptor, type);
            answered = conversion;
        }
        if (!conversion.accepts(value)) {
            throw cannotAnswer(
                    value, place, "the code expects " + conversion.typeName() + ". " + conversion.remedy(value));
        }
        return conversion.apply(value);
    }

    private static SeamlineException cannotAnswer(@Nullable Object value, Place place, String why) {
        return new SeamlineException(
                "Cannot answer with " + Wording.typed(value) + " at " + Wording.of(place) + ": " + why);
    }

    private boolean isOperation() {
        return joinPoint.answerDescriptor() != null;
    }

    private Valued valuedAt(Arrival arrival) {
        Valued last = valued;
        if (last == null || !last.holdsFor(arrival)) {
            last = new Valued(this, arrival);
            valued = last;
        }
        return last;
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

    /** The names that have a value at a hit. They hold for every hit at which the same variables have one. */
    private static final class Valued {
        final boolean[] has;
        final String[] locals;
        final String[] operands;
        final String[] all;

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
            List<String> others = new ArrayList<>(Collections.singleton(Variable.CALLEE));
            has = new boolean[variables.size()];
            for (int i = 0; i < has.length; i++) {
                has[i] = arrival.has(i);
                if (has[i]) {
                    (variables.get(i).isLocal ? found : others).add(variables.get(i).name);
                }
            }
            locals = found.toArray(new String[0]);
            found.addAll(others);
            all = found.toArray(new String[0]);
            others.remove(Variable.TARGET);
            operands = others.toArray(new String[0]);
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
