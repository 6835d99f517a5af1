package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An object that consists of its fields. */
class FieldsForm extends ObjectForm {
    private final Class<?> objectClass;
    private final Field[] fields;
    private final boolean hasConstants;

    FieldsForm(StoredKind kind, Class<?> objectClass, String type, SortedMap<String, Field> fields) {
        super(kind, type, fields.keySet().toArray(new String[0]));
        this.objectClass = objectClass;
        this.fields = fields.values().toArray(new Field[0]);
        this.hasConstants = kind == StoredKind.OBJECT && NamedInstances.existFor(objectClass);
    }

    /** Returns the fields that the classes from {@code type} up to, but without, {@code base} declare, by name. */
    static SortedMap<String, Field> fieldsOf(Class<?> type, Class<?> base) throws IllegalAccessException {
        SortedMap<String, Field> fields = new TreeMap<>();
        for (Class<?> owner = type; owner != null && !owner.equals(base); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (isState(field)) {
                    String name = field.getName();
                    while (fields.containsKey(name)) {
                        name = "super:" + name;
                    }
                    fields.put(name, Jdk.accessible(field));
                }
            }
        }
        return fields;
    }

    private static boolean isState(Field field) {
        int modifiers = field.getModifiers();
        String name = field.getName();
        boolean cachedView = Modifier.isTransient(modifiers)
                && !Modifier.isFinal(modifiers)
                && ObjectForms.isContainer(field.getDeclaringClass())
                && Arrays.asList("keySet", "values", "entrySet", "asList", "asMap")
                        .contains(name);
        return !Modifier.isStatic(modifiers)
                && !cachedView
                && !name.startsWith("$$")
                && !name.startsWith("$jacoco")
                && !name.startsWith("ajc$")
                && !name.startsWith("_persistence_");
    }

    @Override
    boolean isLiteral(Object live) {
        return hasConstants && NamedInstances.nameOf(live) != null;
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        @Nullable Object[] parts = new Object[fields.length];
        for (int i = 0; i < fields.length; i++) {
            parts[i] = fields[i].get(live);
        }
        return parts;
    }

    @Override
    Class<?> typeOf(int part) {
        return part < fields.length ? fields[part].getType() : Object.class;
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        return Jdk.allocate(objectClass);
    }

    @Override
    void setFields(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {
        for (int i = 0; i < fields.length; i++) {
            if (parts[i] != null || !fields[i].getType().isPrimitive()) {
                FinalFields.set(fields[i], live, parts[i]);
            }
        }
    }

    @Override
    @Nullable
    Field programField(int part) {
        return part < fields.length && !Jdk.isJdkClass(fields[part].getDeclaringClass()) ? fields[part] : null;
    }
}
