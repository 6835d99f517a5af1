package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.Revision;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.JoinPoint;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that a jump gives to variables where it lands. */
public final class Supplies {
    public final Place landing;

    /** The values by name. A change replaces the whole map, so that a thread which lands can read it without a lock. */
    private volatile Map<String, @Nullable Object> values = new LinkedHashMap<>();

    private volatile boolean defaults;

    public Supplies(Place landing) {
        this.landing = landing;
    }

    /** Supplies one variable, in place of an earlier value for it. */
    public synchronized void put(String name, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(values);
        more.put(name, value);
        values = more;
        Revision.advance();
    }

    /** Supplies null, 0 or false for the rest. */
    public void useDefaults() {
        defaults = true;
        Revision.advance();
    }

    /** Returns the names that are sure to have a value after landing. */
    Set<String> names() {
        Set<String> names = new HashSet<>(values.keySet());
        if (defaults) {
            for (JoinPoint joinPoint : landing.joinPoints()) {
                for (Variable variable : joinPoint.variables()) {
                    if (takesDefault(variable)) {
                        names.add(variable.name);
                    }
                }
            }
        }
        return names;
    }

    void assignAll(Arrival arrival, Names names) {
        for (Map.Entry<String, @Nullable Object> supply : values.entrySet()) {
            names.find(supply.getKey(), landing).assign(arrival, supply.getValue(), landing);
        }
        if (defaults) {
            List<Variable> variables = names.joinPoint.variables();
            for (int i = 0; i < variables.size(); i++) {
                if (!arrival.has(i) && takesDefault(variables.get(i))) {
                    arrival.set(i, defaultOf(variables.get(i).descriptor));
                }
            }
        }
    }

    /** Returns the supplies as the trace appends them to a jump. */
    String describe() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, @Nullable Object> supply : values.entrySet()) {
            text.append(text.length() == 0 ? " with " : ", ").append(supply.getKey());
            text.append(" = ").append(Wording.literal(supply.getValue()));
        }
        if (defaults) {
            text.append(text.length() == 0 ? " with defaults" : " and defaults");
        }
        return text.toString();
    }

    /**
     * Only a variable that the jump bypassed gets a default. One that the source has not assigned yet at the landing is
     * left without a value.
     */
    private static boolean takesDefault(Variable variable) {
        return variable.isLocal && variable.whyUnwritable == null && variable.whyUnreadable == null;
    }

    private static @Nullable Object defaultOf(String descriptor) {
        switch (descriptor.charAt(0)) {
            case 'Z':
                return false;
            case 'B':
                return (byte) 0;
            case 'S':
                return (short) 0;
            case 'C':
                return '\0';
            case 'I':
                return 0;
            case 'J':
                return 0L;
            case 'F':
                return 0f;
            case 'D':
                return 0d;
            default:
                return null;
        }
    }
}
