package io.github.seamline.internal.names;

import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import org.jspecify.annotations.Nullable;

/** A parameter or local. */
final class LocalValue extends NamedValue {
    private final int index;
    private final Variable variable;
    private final boolean primitive;
    private final Class<?> declaringClass;

    /** Made on first assignment, so that reading loads no class. Threads may race to it, as it is immutable. */
    private @Nullable Conversion conversion;

    LocalValue(int index, Variable variable, Class<?> declaringClass) {
        super(variable.name);
        this.index = index;
        this.variable = variable;
        this.primitive = variable.descriptor.length() == 1;
        this.declaringClass = declaringClass;
    }

    @Override
    public void checkReadable(Place place) {
        if (variable.whyUnreadable != null) {
            throw cannot("read", place, variable.whyUnreadable, "Read it at a point where it has a value.");
        }
    }

    @Override
    public boolean isPrimitive() {
        return primitive;
    }

    @Override
    public @Nullable Object read(Arrival arrival, Place place) {
        if (!arrival.has(index)) {
            checkReadable(place);
            throw cannot(
                    "read",
                    place,
                    "a jump bypassed its assignment",
                    "Supply it with .with(\"" + name + "\", value) on the jump.");
        }
        return arrival.get(index);
    }

    @Override
    Conversion conversion(Place place) {
        Conversion known = conversion;
        if (known == null) {
            if (variable.whyUnwritable != null) {
                throw cannot(
                        "assign",
                        place,
                        variable.whyUnwritable,
                        "Assign a variable that it is computed from, or one that is computed from it.");
            }
            known = Conversion.to(variable.descriptor, declaringClass);
            conversion = known;
        }
        return known;
    }

    @Override
    void store(Arrival arrival, @Nullable Object converted, Place place) {
        arrival.set(index, converted);
    }
}
