package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in for a lazy association that was never loaded. It allows what Hibernate allows without loading. */
public final class UnloadedStandIns {
    private UnloadedStandIns() {}

    /** Returns whether a call on an entity that was never loaded is one that its proxy would answer by itself. */
    public static boolean needsNoLoad(Object entity, String method) {
        Field id = idField(entity.getClass());
        return method.equals("equals")
                || method.equals("hashCode")
                || (id != null && method.equalsIgnoreCase("get" + id.getName()));
    }

    static Object make(Class<?> type, @Nullable Object[] parts, Bindings bindings, BuildRules rules)
            throws ReflectiveOperationException {
        List<@Nullable Object> held = new ArrayList<>(Arrays.asList(parts));
        Object standIn;
        if (type.isInterface()) {
            standIn =
                    Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                        if (method.getName().equals("add") && arguments.length == 1) {
                            return held.add(arguments[0]);
                        }
                        throw rules.cannotAnswer("calls " + method.getName()
                                + " on a lazy collection that the recorded pass never loaded");
                    });
        } else {
            standIn = Modifier.isAbstract(type.getModifiers())
                    ? rules.standIn(StoredObject.bare(StoredKind.UNLOADED, type.getName()))
                    : Jdk.allocate(type);
            Field id = idField(type);
            if (id != null && parts.length > 0 && parts[0] != null) {
                Jdk.accessible(id).set(standIn, parts[0]);
            }
        }
        String[] names = type.isInterface() ? StoredObject.NO_NAMES : new String[] {"id"};
        bindings.addStandIn(standIn, new ObjectForm(StoredKind.UNLOADED, type.getName(), names) {
            @Override
            @Nullable
            Object[] read(Object live) {
                return held.toArray();
            }

            @Override
            void setItems(Object live, @Nullable Object[] items) {
                ContainerForm.replaceItems(held, items, 0);
            }
        });
        return standIn;
    }

    private static @Nullable Field idField(Class<?> type) {
        Field named = null;
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (Arrays.stream(field.getAnnotations())
                        .anyMatch(
                                mark -> mark.annotationType().getName().matches(".*\\.persistence\\.(Embedded)?Id"))) {
                    return field;
                }
                named = named == null && field.getName().equals("id") ? field : named;
            }
        }
        return named;
    }
}
