package io.github.seamline.internal.simulate;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The locals of one block during a simulation, and the object whose method is running. */
public final class SimulatedScope {
    /** Null in static code. */
    public final @Nullable SimulatedObject self;

    private final @Nullable SimulatedScope outer;
    private final Map<String, SimulatedVariable> locals = new HashMap<>();

    public SimulatedScope(@Nullable SimulatedObject self) {
        this(self, null);
    }

    private SimulatedScope(@Nullable SimulatedObject self, @Nullable SimulatedScope outer) {
        this.self = self;
        this.outer = outer;
    }

    SimulatedScope inner() {
        return new SimulatedScope(self, this);
    }

    public void declare(String name, String type, @Nullable Object value) {
        locals.put(name, new SimulatedVariable(type, value));
    }

    /** Returns the local of a name, or else the instance field; null if there is neither. */
    public @Nullable SimulatedVariable find(String name) {
        SimulatedVariable local = locals.get(name);
        if (local != null) {
            return local;
        }
        return outer != null ? outer.find(name) : self == null ? null : self.fields.get(name);
    }
}
