package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Entities under the bytecode enhancement of Hibernate 5 and 6. The enhancer turns each use of a persistent field into
 * a call of a generated method, which loads a lazy field or marks the entity dirty. Until it is loaded, a field is null.
 */
public final class EnhancedEntities {
    private static final String GENERATED = "$$_hibernate_";
    private static final String INTERCEPTOR = GENERATED + "attributeInterceptor";
    private static final String UNLOADED = "unloaded";

    private static final ClassValue<Boolean> ENHANCED = new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            Set<String> supertypes = TypeNames.supertypes(type);
            return supertypes.contains("org.hibernate.engine.spi.Managed")
                    && !supertypes.contains("org.hibernate.proxy.HibernateProxy");
        }
    };

    private EnhancedEntities() {}

    static boolean isEnhanced(Class<?> type) {
        return ENHANCED.get(type);
    }

    /**
     * Reads a field as the code of its class does: if it is lazy, it is loaded.
     *
     * @param holder null for a static field
     * @throws SeamlineException if Hibernate cannot load it
     */
    public static @Nullable Object read(Field field, @Nullable Object holder) throws IllegalAccessException {
        Method reader = generated(field, holder, "read_");
        return reader == null ? field.get(holder) : invoke(reader, field, holder);
    }

    /**
     * Assigns a field as the code of its class does: an entity is marked dirty, and a lazy field counts as loaded.
     *
     * @param holder null for a static field
     */
    public static void write(Field field, @Nullable Object holder, @Nullable Object value)
            throws IllegalAccessException {
        Method writer = generated(field, holder, "write_", field.getType());
        if (writer == null) {
            field.set(holder, value);
        } else {
            invoke(writer, field, holder, value);
        }
    }

    private static @Nullable Method generated(Field field, @Nullable Object holder, String verb, Class<?>... parameters)
            throws IllegalAccessException {
        if (holder == null || !isEnhanced(holder.getClass())) {
            return null;
        }
        try {
            return Jdk.accessible(holder.getClass().getMethod(GENERATED + verb + field.getName(), parameters));
        } catch (NoSuchMethodException notPersistent) {
            return null;
        }
    }

    private static @Nullable Object invoke(
            Method method, Field field, @Nullable Object holder, @Nullable Object... arguments)
            throws IllegalAccessException {
        try {
            return method.invoke(holder, arguments);
        } catch (InvocationTargetException e) {
            throw new SeamlineException(
                    "Hibernate refused the use of the field '" + field.getName() + "' of "
                            + field.getDeclaringClass().getName() + ": " + e.getCause()
                            + ". Use it while its session is open, or capture the whole entity, which loads nothing.",
                    e.getCause());
        }
    }

    static ObjectReader readerOf(Class<?> type) {
        FieldLayout layout = FieldLayout.of(type, TypeNames.jdkBase(type));
        ObjectReader loaded = ViewReader.byFields(type, live -> fields(layout, live));
        ObjectReader reference = ViewReader.original(live -> reference(layout, live));
        return (live, freezer) -> (isReference(interceptorOf(live)) ? reference : loaded).read(live, freezer);
    }

    private static @Nullable Object interceptorOf(Object entity) throws ReflectiveOperationException {
        try {
            return Reflection.get(entity, INTERCEPTOR);
        } catch (NoSuchFieldException withoutLazyLoading) {
            return null;
        }
    }

    /** With enhancement, a reference to a row that is not loaded is an empty entity and not a proxy. */
    private static boolean isReference(@Nullable Object interceptor) throws ReflectiveOperationException {
        return interceptor != null
                && interceptor.getClass().getSimpleName().equals("EnhancementAsProxyLazinessInterceptor")
                && !(Boolean) Reflection.require(interceptor, "isInitialized");
    }

    /** Shows it as the proxy of the same row would be, with the fields that were assigned without loading it. */
    private static View reference(FieldLayout layout, Object entity) throws ReflectiveOperationException {
        Object interceptor = Objects.requireNonNull(interceptorOf(entity));
        Collection<?> written = (Collection<?>) Reflection.get(interceptor, "writtenFieldNames");
        View assigned = new View("fields")
                .fields(layout, entity, (field, value) -> written != null && written.contains(field.getName()));
        return new View(UNLOADED)
                .field("of", Reflection.call(interceptor, "getEntityName"))
                .field("id", Reflection.call(interceptor, "getIdentifier"))
                .with("assigned", assigned.names.isEmpty() ? null : assigned);
    }

    private static View fields(FieldLayout layout, Object entity) throws ReflectiveOperationException {
        View view = new View("new " + TypeNames.of(entity.getClass())).fields(layout, entity, (field, value) -> true);
        Object interceptor = interceptorOf(entity);
        if (interceptor != null && interceptor.getClass().getSimpleName().equals("LazyAttributeLoadingInterceptor")) {
            for (int i = 0; i < view.names.size(); i++) {
                if (!(Boolean) Reflection.require(interceptor, "isAttributeLoaded", view.names.get(i))) {
                    view.values.set(i, new Verbatim(UNLOADED));
                }
            }
        } else if (interceptor != null && Proxy.isProxyClass(interceptor.getClass())) {
            for (String name : ((DetachedInterceptor) Proxy.getInvocationHandler(interceptor)).unloaded) {
                view.values.set(view.names.indexOf(name), new Verbatim(UNLOADED));
            }
        }
        return view;
    }

    /** Returns whether a node is an entity of which nothing, or not all, was loaded. */
    static boolean hasUnloadedState(FrozenObject node) {
        return node.title().equals(UNLOADED) || Arrays.stream(node.parts).anyMatch(EnhancedEntities::isUnloaded);
    }

    private static boolean isUnloaded(@Nullable Object part) {
        return part instanceof Verbatim && ((Verbatim) part).text.equals(UNLOADED);
    }

    /**
     * Cuts a copy off from the session of its original, so that using it neither loads nor dirties anything.
     *
     * @param shown the frozen value of each field in {@code names}
     */
    static void detach(Object copy, List<@Nullable Object> shown, List<String> names)
            throws ReflectiveOperationException {
        Set<String> unloaded = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (isUnloaded(shown.get(i))) {
                unloaded.add(names.get(i));
            }
        }
        for (Class<?> owner = copy.getClass(); owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                Class<?> type = field.getType();
                if (field.getName().startsWith(GENERATED)
                        && !type.isPrimitive()
                        && !Modifier.isStatic(field.getModifiers())) {
                    Object guard = field.getName().equals(INTERCEPTOR) && !unloaded.isEmpty()
                            ? Proxy.newProxyInstance(
                                    type.getClassLoader(), new Class<?>[] {type}, new DetachedInterceptor(unloaded))
                            : null;
                    Jdk.accessible(field).set(copy, guard);
                }
            }
        }
    }
}
