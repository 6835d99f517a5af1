package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record. The JVM lets only its canonical constructor set its fields. */
final class RecordShape extends Shape {
    private final String title;
    private final Constructor<?> canonical;
    private final int[] partOfComponent;

    RecordShape(Class<?> type, Class<?> base) throws ReflectiveOperationException {
        super(FieldLayout.of(type, base));
        title = "new " + TypeNames.of(type);
        Object[] components =
                (Object[]) Class.class.getMethod("getRecordComponents").invoke(type);
        Class<?>[] types = new Class<?>[components.length];
        partOfComponent = new int[components.length];
        for (int i = 0; i < components.length; i++) {
            String name = (String) components[i].getClass().getMethod("getName").invoke(components[i]);
            types[i] = type.getDeclaredField(name).getType();
            partOfComponent[i] = layout().indexOf(name);
        }
        canonical = Jdk.accessible(type.getDeclaredConstructor(types));
    }

    @Override
    public Object read(Object live, Freezer freezer) throws IllegalAccessException {
        return freezer.node(this, layout().read(live, 0), live);
    }

    @Override
    String title(FrozenObject node) {
        return title;
    }

    @Override
    boolean isBuiltFromParts() {
        return true;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        if (isImmutable(node, parts)) {
            return node.state();
        }
        @Nullable Object[] arguments = new Object[partOfComponent.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parts[partOfComponent[i]];
        }
        return canonical.newInstance(arguments);
    }

    /** Refuses a copy whose constructor has changed what it was given, or has copied a set not yet filled. */
    @Override
    void fill(Object copy, FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        @Nullable Object[] kept = layout().read(copy, 0);
        for (int part = 0; part < kept.length; part++) {
            boolean same = node.parts[part] instanceof FrozenObject
                    ? size(kept[part]) == size(parts[part])
                    : Objects.equals(kept[part], parts[part]);
            if (!same) {
                throw new InstantiationException(
                        "its constructor changes the component '" + fieldName(part, node) + "'");
            }
        }
    }

    private static int size(@Nullable Object value) {
        if (value instanceof Map) {
            return ((Map<?, ?>) value).size();
        }
        return value instanceof Collection ? ((Collection<?>) value).size() : -1;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isImmutable(FrozenObject node, @Nullable Object[] parts) {
        for (int part = 0; part < parts.length; part++) {
            if (node.parts[part] instanceof FrozenObject && ((FrozenObject) node.parts[part]).state != parts[part]) {
                return false;
            }
        }
        return true;
    }
}
