package io.github.seamline.internal.names;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.spi.AgentLink;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Locator;
import io.github.seamline.internal.spi.Place;
import io.github.seamline.internal.state.EnhancedEntities;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field, or {@code this} itself, reached from {@code this} through the fields that hold outer instances. */
final class FieldValue extends NamedValue {
    private static final String ASSIGN_ANOTHER = "Assign the variable that receives its value instead.";

    private final Field[] path;
    private final @Nullable Field field;
    private final Class<?> type;
    private @Nullable Conversion conversion;

    /** Names a field of the instance at the end of {@code path}. All the fields must be accessible. */
    FieldValue(String name, List<Field> path, Field field) {
        this(name, path, field, field.getType());
    }

    /** Names the instance at the end of {@code path} itself, which is of the given class. */
    FieldValue(String name, List<Field> path, Class<?> type) {
        this(name, path, null, type);
    }

    private FieldValue(String name, List<Field> path, @Nullable Field field, Class<?> type) {
        super(name);
        this.path = path.toArray(new Field[0]);
        this.field = field;
        this.type = type;
    }

    @Override
    Class<?> declaredType() {
        return type;
    }

    @Override
    public void checkReadable(Place place) {
        // A field always has a value.
    }

    @Override
    public @Nullable Object read(Arrival arrival, Place place) {
        return readFrom(holder(arrival, place), place);
    }

    @Nullable
    Object readFrom(@Nullable Object holder, Place place) {
        try {
            return field == null ? holder : EnhancedEntities.read(field, holder);
        } catch (IllegalAccessException denied) {
            throw cannot("read", place, "the JVM denies it (" + denied.getMessage() + ")", "Read another variable.");
        }
    }

    @Override
    Conversion conversion(Place place) {
        Conversion known = conversion;
        if (known == null) {
            known = new Conversion(assignable(place).getType());
            conversion = known;
        }
        return known;
    }

    @Override
    void store(Arrival arrival, @Nullable Object converted, Place place) {
        storeInto(holder(arrival, place), converted, place);
    }

    void storeInto(@Nullable Object holder, @Nullable Object converted, Place place) {
        try {
            if (field != null) {
                EnhancedEntities.write(field, holder, converted);
            }
        } catch (IllegalAccessException denied) {
            throw cannot("assign", place, "the JVM denies it (" + denied.getMessage() + ")", ASSIGN_ANOTHER);
        }
    }

    private Field assignable(Place place) {
        if (field == null) {
            throw cannot("assign", place, "it is not a variable", "Assign its fields instead.");
        }
        if (field.isSynthetic()) {
            throw cannot(
                    "assign",
                    place,
                    "it is captured from the enclosing method",
                    "Assign it at a point in that method, before the instance is made.");
        }
        if (Modifier.isFinal(field.getModifiers())) {
            checkFinal(field, place);
        }
        return field;
    }

    private void checkFinal(Field target, Place place) {
        Locator locator = AgentLink.locator();
        if (locator != null && locator.isConstant(target)) {
            throw cannot(
                    "assign",
                    place,
                    "it is a compile-time constant, which the compiler has copied to its uses",
                    ASSIGN_ANOTHER);
        }
        if (Modifier.isStatic(target.getModifiers())) {
            throw cannot(
                    "assign",
                    place,
                    "it is static and final, and the JVM lets nothing change it",
                    "Leave out the statement that uses it with skipAt, and supply the result.");
        }
        Class<?> parent = target.getDeclaringClass().getSuperclass();
        if (parent != null && parent.getName().equals("java.lang.Record")) {
            throw cannot(
                    "assign", place, "it is a record's component, and the JVM lets nothing change it", ASSIGN_ANOTHER);
        }
    }

    private @Nullable Object holder(Arrival arrival, Place place) {
        if (field != null && Modifier.isStatic(field.getModifiers())) {
            return null;
        }
        Object holder = arrival.self();
        for (int i = 0; holder != null && i < path.length; i++) {
            try {
                holder = path[i].get(holder);
            } catch (IllegalAccessException denied) {
                throw cannot("use", place, "the JVM denies it (" + denied.getMessage() + ")", "Use another variable.");
            }
        }
        if (holder == null) {
            throw noInstance(place);
        }
        return holder;
    }

    private SeamlineException noInstance(Place place) {
        return cannot("use", place, "the instance that holds it is null at this hit", "Use a later point.");
    }
}
