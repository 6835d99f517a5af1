package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.body.EnumConstantDeclaration;
import io.github.seamline.internal.resolve.KnownType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An object that the simulation does not really create. A field that it does not list has an unknown value. */
public final class SimulatedObject {
    /** Null if its class is not known. */
    final @Nullable KnownType type;

    public final Map<String, SimulatedVariable> fields = new TreeMap<>();

    /** The declaration of an enum constant. */
    @Nullable
    EnumConstantDeclaration constant;

    public SimulatedObject(@Nullable KnownType type) {
        this.type = type;
    }

    /** Returns a text of a value and all that it holds, by which two simulations can be compared. */
    public static String describe(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        describe(value, Collections.newSetFromMap(new IdentityHashMap<>()), text);
        return text.toString();
    }

    private static void describe(@Nullable Object value, Set<Object> seen, StringBuilder text) {
        List<@Nullable Object> parts = ArrayValues.elementsOf(value);
        if (value instanceof Map) {
            parts = new ArrayList<>(((Map<?, ?>) value).keySet());
            parts.addAll(((Map<?, ?>) value).values());
        } else if (value instanceof SimulatedObject && ((SimulatedObject) value).constant == null) {
            parts = ((SimulatedObject) value)
                    .fields.values().stream().map(SimulatedVariable::get).collect(Collectors.toList());
        }
        if (parts == null) {
            // Other objects may print their identity, which differs from run to run.
            boolean printsValue = value instanceof CharSequence
                    || value instanceof Comparable
                    || value instanceof SimulatedObject
                    || value == null;
            text.append(printsValue ? value : "object").append(',');
        } else if (seen.add(value)) {
            text.append('[');
            parts.forEach(part -> describe(part, seen, text));
            text.append(']');
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulatedObject && this == other;
    }

    /** Constant, so that a hash set of such objects has the same order in every run. */
    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return constant == null ? "object" : constant.getNameAsString();
    }
}
