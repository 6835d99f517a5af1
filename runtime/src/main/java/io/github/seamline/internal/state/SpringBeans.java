package io.github.seamline.internal.state;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Knows the singletons of Spring contexts. A bean that is defined in XML has nothing on its class that says so. */
final class SpringBeans {
    private static final @Nullable Class<?> SPRING_TEST =
            Reflection.find("org.springframework.test.context.cache.DefaultCacheAwareContextLoaderDelegate");

    private static final List<Singletons> FACTORIES = new CopyOnWriteArrayList<>();

    private SpringBeans() {}

    /** Returns whether an object is a singleton of a context that spring-test has loaded, or of an added factory. */
    static boolean isSingleton(Object object) {
        for (Object factory : testFactories()) {
            add(factory);
        }
        for (Singletons singletons : FACTORIES) {
            if (singletons.contains(object)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the singletons of the contexts that spring-test has loaded. Only these are beans to a snapshot. */
    static Set<Object> ofTestContexts() {
        Set<Object> beans = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object factory : testFactories()) {
            beans.addAll(singletonsOf(factory).values());
        }
        return beans;
    }

    @SuppressWarnings("ReferenceEquality")
    static void add(Object factory) {
        for (Singletons known : FACTORIES) {
            if (known.factory.get() == factory) {
                return;
            }
        }
        FACTORIES.removeIf(known -> known.factory.get() == null);
        FACTORIES.add(new Singletons(factory));
    }

    private static List<Object> testFactories() {
        List<Object> factories = new ArrayList<>();
        if (SPRING_TEST == null) {
            return factories;
        }
        try {
            Object cache = Reflection.field(SPRING_TEST, "defaultContextCache").get(null);
            Map<?, ?> contexts = (Map<?, ?>) Objects.requireNonNull(Reflection.get(cache, "contextMap"));
            for (Object context : contexts.values().toArray()) {
                Object factory = Reflection.get(context, "beanFactory");
                if (factory != null) {
                    factories.add(factory);
                }
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError ignored) {
            // With a Spring that is built differently, its beans are treated like any other object.
        }
        return factories;
    }

    private static Map<?, ?> singletonsOf(Object factory) {
        try {
            return (Map<?, ?>) Objects.requireNonNull(Reflection.get(factory, "singletonObjects"));
        } catch (ReflectiveOperationException e) {
            return Collections.emptyMap();
        }
    }

    /** One factory's singletons by identity. They are held weakly, since a bean may refer to its factory. */
    private static final class Singletons {
        final WeakReference<Object> factory;
        private final WeakReference<Map<?, ?>> singletons;

        /** It is replaced and never changed, so that the threads of an application need not wait for one another. */
        private volatile Map<String, List<WeakReference<Object>>> byClassName = Collections.emptyMap();

        private volatile int count;

        Singletons(Object factory) {
            this.factory = new WeakReference<>(factory);
            this.singletons = new WeakReference<>(singletonsOf(factory));
        }

        @SuppressWarnings("ReferenceEquality")
        boolean contains(Object object) {
            Map<?, ?> live = singletons.get();
            if (live != null && live.size() != count) {
                index(live);
            }
            for (WeakReference<Object> bean :
                    byClassName.getOrDefault(object.getClass().getName(), Collections.emptyList())) {
                if (bean.get() == object) {
                    return true;
                }
            }
            return false;
        }

        private synchronized void index(Map<?, ?> live) {
            int size = live.size();
            Map<String, List<WeakReference<Object>>> index = new HashMap<>();
            for (Object bean : live.values()) {
                index.computeIfAbsent(bean.getClass().getName(), name -> new ArrayList<>())
                        .add(new WeakReference<>(bean));
            }
            byClassName = index;
            count = size;
        }
    }
}
