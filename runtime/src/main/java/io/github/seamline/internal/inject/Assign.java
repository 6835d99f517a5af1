package io.github.seamline.internal.inject;

import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import org.jspecify.annotations.Nullable;

/** The action of {@code assignAt}. */
public final class Assign extends Action {
    private final String name;
    private final @Nullable Object value;

    public Assign(String name, @Nullable Object value) {
        super(Effect.ASSIGNS);
        this.name = name;
        this.value = value;
    }

    @Override
    String describe() {
        return "assignAt \"" + name + "\"";
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        names.find(name, injection.place).assign(arrival, value, injection.place);
        if (injection.wantsNote()) {
            injection.note("assign " + name + " = " + Wording.literal(value));
        }
    }

    @Override
    public String assignedName() {
        return name;
    }
}
