package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises infrastructure whose class looks ordinary: Mockito's inline mocks and the beans of a Spring test. */
public final class InfrastructureInstances {
    private static final String DISPATCHER_PACKAGE = "org.mockito.internal.creation.bytebuddy.inject";
    private static final String CONTEXTS =
            "org.springframework.test.context.cache.DefaultCacheAwareContextLoaderDelegate";

    private static final @Nullable Class<?> MOCKS = find("org.mockito.internal.util.MockUtil");
    private static final @Nullable Class<?> SPRING_TEST = find(CONTEXTS);

    private static volatile @Nullable Method isMock;

    private volatile @Nullable Set<Object> beans;

    /** Asking Mockito would start it and attach its agent, so look for the package that it injects once it runs. */
    @SuppressWarnings("deprecation") // No other method shows the packages of the bootstrap loader.
    static boolean inlineMocksExist() {
        if (isMock == null && MOCKS != null && Package.getPackage(DISPATCHER_PACKAGE) != null) {
            try {
                isMock = MOCKS.getMethod("isMock", Object.class);
            } catch (NoSuchMethodException e) {
                return false;
            }
        }
        return isMock != null;
    }

    /** Returns how to read a mock or a bean, or null for any other object. */
    @Nullable
    ObjectReader readingOf(Object live, boolean mocksExist) throws ReflectiveOperationException {
        Method test = isMock;
        if (mocksExist && test != null && !(live instanceof Class) && (Boolean) test.invoke(null, live)) {
            return OpaqueShape.infrastructure("mock " + TypeNames.imitatedBy(live.getClass()));
        }
        if (SPRING_TEST != null && beans(SPRING_TEST).contains(live)) {
            // Lists, maps and values that are defined as beans are still data.
            boolean plain = ObjectReaders.of(live.getClass()) instanceof ObjectShape;
            return plain ? OpaqueShape.infrastructure("bean " + TypeNames.of(live.getClass())) : null;
        }
        return null;
    }

    private Set<Object> beans(Class<?> springTest) {
        Set<Object> found = beans;
        if (found == null) {
            found = Collections.newSetFromMap(new IdentityHashMap<>());
            try {
                Map<?, ?> contexts = (Map<?, ?>) field(field(springTest, "defaultContextCache"), "contextMap");
                for (Object context : contexts.values().toArray()) {
                    Object factory =
                            context.getClass().getMethod("getBeanFactory").invoke(context);
                    found.addAll(((Map<?, ?>) field(factory, "singletonObjects")).values());
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError ignored) {
                // With a Spring that is built differently, such beans are frozen like any other object.
            }
            beans = found;
        }
        return found;
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Class<?> start = owner instanceof Class ? (Class<?>) owner : owner.getClass();
        for (Class<?> type = start; type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field.get(owner);
                }
            }
        }
        throw new NoSuchFieldException(name);
    }

    private static @Nullable Class<?> find(String name) {
        ClassLoader[] loaders = {
            Thread.currentThread().getContextClassLoader(), InfrastructureInstances.class.getClassLoader()
        };
        for (ClassLoader loader : loaders) {
            try {
                return Class.forName(name, false, loader);
            } catch (ClassNotFoundException | LinkageError ignored) {
                // The other loader may have it.
            }
        }
        return null;
    }
}
