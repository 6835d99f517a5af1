package io.github.seamline.internal.names;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import org.jspecify.annotations.Nullable;

/** What a name means at a join point. Each method refuses in the name of the place that it is given. */
public abstract class NamedValue {
    final String name;

    NamedValue(String name) {
        this.name = name.intern();
    }

    /** Refuses if the source alone shows that there is no value to read. */
    public abstract void checkReadable(Place place);

    /** Returns whether it is known to be of a primitive type. */
    public boolean isPrimitive() {
        return false;
    }

    /** Returns the type that it is declared with, or null if that is not known. */
    abstract @Nullable Class<?> declaredType();

    /** Returns the value, boxed. */
    public abstract @Nullable Object read(Arrival arrival, Place place);

    /** Refuses unless the value can be assigned, and returns it converted. */
    public @Nullable Object checkAssignable(@Nullable Object value, Place place) {
        Conversion conversion = conversion(place);
        if (!conversion.accepts(value)) {
            throw new SeamlineException("Cannot assign " + Wording.typed(value) + " to '" + name + "' at "
                    + Wording.of(place) + ": its type is " + conversion.typeName() + ". " + conversion.remedy(value));
        }
        return conversion.apply(value);
    }

    /** Converts and assigns a value. */
    public void assign(Arrival arrival, @Nullable Object value, Place place) {
        store(arrival, checkAssignable(value, place), place);
    }

    /** Returns the conversion to the variable's type, or refuses if it cannot be assigned at all. */
    abstract Conversion conversion(Place place);

    abstract void store(Arrival arrival, @Nullable Object converted, Place place);

    final SeamlineException cannot(String verb, Place place, String reason, String remedy) {
        return cannot(verb, place, reason + ". " + remedy);
    }

    final SeamlineException cannot(String verb, Place place, String reasonAndRemedy) {
        return new SeamlineException(
                "Cannot " + verb + " '" + name + "' at " + Wording.of(place) + ": " + reasonAndRemedy);
    }
}
