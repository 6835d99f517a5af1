package io.github.seamline.internal.names;

import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.spi.Variable;
import org.jspecify.annotations.Nullable;

/** A value that the join point carries: a parameter, a local, or one with a {@code $} name. */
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
    @Nullable
    Class<?> declaredType() {
        return Conversion.to(variable.descriptor, declaringClass).type();
    }

    @Override
    public boolean isPrimitive() {
        return primitive;
    }

    @Override
    public @Nullable Object read(Arrival arrival, Place place) {
        if (!arrival.has(index)) {
            checkReadable(place);
            String unusable = arrival.whyUnusable(index);
            throw cannot("read", place, unusable != null ? unusable : arrival.whyNoValue(index));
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
                        variable.isLocal
                                ? "Assign a variable that it is computed from, or one that is computed from it."
                                : "Assign another name, or use another point.");
            }
            known = Conversion.to(variable.descriptor, declaringClass);
            conversion = known;
        }
        return known;
    }

    @Override
    void store(Arrival arrival, @Nullable Object converted, Place place) {
        String unusable = arrival.whyUnusable(index);
        if (unusable != null) {
            throw cannot("assign", place, unusable);
        }
        arrival.set(index, converted);
    }
}
