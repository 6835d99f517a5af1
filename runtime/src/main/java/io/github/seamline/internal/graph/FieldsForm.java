package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An object that consists of its fields. */
class FieldsForm extends ObjectForm {
    private static final List<String> VIEWS = Arrays.asList("keySet", "values", "entrySet", "asList", "asMap");
    private static final List<String> GUAVA_VIEWS = Arrays.asList(
            "entries", "keys", "elementSet", "cellSet", "rowMap", "columnMap", "columnKeySet", "valueSet");

    private final Class<?> objectClass;
    private final Field[] fields;

    /** The same fields, with null for each that the JDK declares. */
    private final @Nullable Field[] programFields;

    private final boolean hasConstants;

    FieldsForm(StoredKind kind, Class<?> objectClass, String type, SortedMap<String, Field> fields) {
        super(kind, type, fields.keySet().toArray(new String[0]));
        this.objectClass = objectClass;
        this.fields = fields.values().toArray(new Field[0]);
        this.programFields = new Field[this.fields.length];
        Arrays.setAll(programFields, i -> Jdk.isJdkClass(this.fields[i].getDeclaringClass()) ? null : this.fields[i]);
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

    /**
     * Returns whether a container keeps one of its views in a field once it has been asked for it. Which views the code asks
     * for depends on its shape, so such a field is no state.
     */
    static boolean cachesView(Field field) {
        Class<?> owner = field.getDeclaringClass();
        boolean isTransient = Modifier.isTransient(field.getModifiers());
        if (Modifier.isFinal(field.getModifiers())) {
            return false;
        } else if (owner.getName().equals(NamedInstances.GSON_MAP)) {
            return VIEWS.contains(field.getName());
        } else if (owner.getName().startsWith("com.google.common.collect.")) {
            return isTransient
                    && !field.getType().isArray()
                    && (VIEWS.contains(field.getName()) || GUAVA_VIEWS.contains(field.getName()));
        }
        return isTransient && ObjectForms.isContainer(owner) && VIEWS.contains(field.getName());
    }

    private static boolean isState(Field field) {
        int modifiers = field.getModifiers();
        String name = field.getName();
        return !Modifier.isStatic(modifiers)
                && !cachesView(field)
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
        return part < fields.length ? programFields[part] : null;
    }
}
