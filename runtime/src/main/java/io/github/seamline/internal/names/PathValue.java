package io.github.seamline.internal.names;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A field of the object that another name has, such as {@code order.total} or {@code $1.id}. The field is sought in the
 * declared type, as the source would, and else in the class of the object at the hit, which spares a cast.
 */
final class PathValue extends NamedValue {
    private static final String LENGTH = "length";

    private final NamedValue base;
    private final String fieldName;

    /** The field in the declared type of {@link #base}, if that has one. */
    private final @Nullable FieldValue declared;

    /** The field in each class that a hit has had. */
    private final Map<Class<?>, FieldValue> byClass = new ConcurrentHashMap<>();

    /** Refuses if the declared type shows that there can be no such field. */
    PathValue(NamedValue base, String fieldName, Place place) {
        super(base.name + "." + fieldName);
        this.base = base;
        this.fieldName = fieldName;
        Class<?> type = base.declaredType();
        boolean isLength = type != null && type.isArray() && fieldName.equals(LENGTH);
        boolean mustHaveIt =
                type != null && !isLength && (Modifier.isFinal(type.getModifiers()) || fieldName.isEmpty());
        this.declared =
                type != null && (mustHaveIt || Fields.nearest(type, fieldName) != null) ? fieldIn(type, place) : null;
    }

    @Override
    public void checkReadable(Place place) {
        base.checkReadable(place);
    }

    @Override
    @Nullable
    Class<?> declaredType() {
        return declared == null ? null : declared.declaredType();
    }

    @Override
    public @Nullable Object read(Arrival arrival, Place place) {
        Object holder = holder(arrival, place);
        if (holder.getClass().isArray() && fieldName.equals(LENGTH)) {
            return Array.getLength(holder);
        }
        return fieldOf(holder, place).readFrom(holder, place);
    }

    @Override
    public @Nullable Object checkAssignable(@Nullable Object value, Place place) {
        base.checkReadable(place);
        return declared == null ? value : super.checkAssignable(value, place);
    }

    @Override
    Conversion conversion(Place place) {
        return Objects.requireNonNull(declared).conversion(place);
    }

    @Override
    void store(Arrival arrival, @Nullable Object value, Place place) {
        Object holder = holder(arrival, place);
        FieldValue field = fieldOf(holder, place);
        field.storeInto(holder, field.checkAssignable(value, place), place);
    }

    private FieldValue fieldOf(Object holder, Place place) {
        return declared != null ? declared : byClass.computeIfAbsent(holder.getClass(), type -> fieldIn(type, place));
    }

    private FieldValue fieldIn(Class<?> type, Place place) {
        Field field = Fields.nearest(type, fieldName);
        if (field == null) {
            List<String> nearest = Nearest.to(fieldName, Fields.namesInInstance(type));
            throw cannot(
                    "use",
                    place,
                    "'" + base.name + "' is a " + type.getTypeName() + ", which has no field '" + fieldName + "'",
                    (nearest.isEmpty() ? "" : "Nearest: " + String.join(", ", nearest) + ". ")
                            + "A name leads through fields only; call a method in evalAt.");
        }
        if (!Jdk.tryMakeAccessible(field)) {
            throw cannot(
                    "use",
                    place,
                    "the JVM does not open the fields of " + type.getName(),
                    "Call one of its methods in evalAt.");
        }
        return new FieldValue(name, Collections.emptyList(), field);
    }

    /** Returns the object that has the field. A proxy's own fields are empty, so reading them would give a wrong answer. */
    private Object holder(Arrival arrival, Place place) {
        Object holder = base.read(arrival, place);
        if (holder == null) {
            throw cannot(
                    "use",
                    place,
                    "'" + base.name + "' is null at this hit",
                    "Leave such hits out with when(...), or name '" + base.name + "' alone.");
        }
        Object real = ProxyTargets.behind(holder);
        if (real == null) {
            throw cannot(
                    "use",
                    place,
                    "'" + base.name + "' is a proxy whose object is not at hand, and its own fields are empty",
                    "Call its getter in evalAt.");
        }
        return real;
    }
}
