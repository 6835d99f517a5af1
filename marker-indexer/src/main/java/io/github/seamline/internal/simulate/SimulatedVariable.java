package io.github.seamline.internal.simulate;

import org.jspecify.annotations.Nullable;

/** A local or a field during a simulation. */
public final class SimulatedVariable {
    private final String type;
    private @Nullable Object value;

    /**
     * Creates a variable.
     *
     * @param type as written; a number that is stored is converted to it
     */
    public SimulatedVariable(String type, @Nullable Object value) {
        this.type = type;
        this.value = Arithmetic.convert(type, value);
    }

    public @Nullable Object get() {
        return value;
    }

    public void set(@Nullable Object newValue) {
        value = Arithmetic.convert(type, newValue);
    }
}
