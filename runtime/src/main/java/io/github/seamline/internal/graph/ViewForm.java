package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unmodifiable or synchronized view. Iterating it would load a lazy collection behind it, so its field is read. */
final class ViewForm extends ObjectForm {
    private final Class<?> viewClass;
    private final List<Field> backing = new ArrayList<>();

    ViewForm(Class<?> type) throws ReflectiveOperationException {
        super(StoredKind.VIEW, type.getName(), "of");
        viewClass = type;
        for (Field field : FieldsForm.fieldsOf(type, Object.class).values()) {
            if (ObjectForms.isContainer(field.getType()) && !Modifier.isTransient(field.getModifiers())) {
                backing.add(field);
            }
        }
    }

    static boolean covers(Class<?> type) {
        return type.getName().matches("java\\.util\\.Collections\\$(Unmodifiable|Synchronized)[A-Za-z]*");
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        return new @Nullable Object[] {backing.get(0).get(live)};
    }

    @Override
    Object create(@Nullable Object[] parts) throws ReflectiveOperationException {
        Object view = Jdk.allocate(viewClass);
        if (type.contains("Synchronized")) {
            Reflection.field(viewClass, "mutex").set(view, view);
        }
        return view;
    }

    @Override
    void setFields(Object live, @Nullable Object[] parts) throws ReflectiveOperationException {
        for (Field field : backing) {
            field.set(live, parts[0]);
        }
    }
}
