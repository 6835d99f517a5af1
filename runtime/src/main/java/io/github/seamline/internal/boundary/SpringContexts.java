package io.github.seamline.internal.boundary;

import io.github.seamline.internal.state.Collaborators;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the Spring contexts that are running, so that their singletons count as beans. */
public final class SpringContexts {
    private static final ClassValue<Optional<Map<?, ?>>> FACTORIES = new ClassValue<Optional<Map<?, ?>>>() {
        @Override
        protected Optional<Map<?, ?>> computeValue(Class<?> subject) {
            try {
                // Every context enters its bean factory here when it is refreshed, and takes it out when it is closed.
                String name = "org.springframework.beans.factory.support.DefaultListableBeanFactory";
                Class<?> factory = Class.forName(name, true, subject.getClassLoader());
                return Optional.ofNullable((Map<?, ?>)
                        Reflection.field(factory, "serializableFactories").get(null));
            } catch (ReflectiveOperationException | LinkageError e) {
                return Optional.empty();
            }
        }
    };

    private SpringContexts() {}

    /** Makes the beans of every context that a class can see count as collaborators. */
    public static void register(Class<?> subject) throws ReflectiveOperationException {
        for (Object reference :
                FACTORIES.get(subject).orElse(Collections.emptyMap()).values()) {
            Object factory = ((java.lang.ref.Reference<?>) reference).get();
            while (factory != null && factory.getClass().getName().endsWith("BeanFactory")) {
                Collaborators.addBeanFactory(factory);
                factory = Reflection.get(factory, "parentBeanFactory");
            }
        }
    }

    /** Returns the bean behind one of Spring's proxies, or null if the object is none or its target is not fixed. */
    public static @Nullable Object targetOf(Object proxy) {
        try {
            Object handler = proxy instanceof Proxy
                    ? Proxy.getInvocationHandler(proxy)
                    : Reflection.get(proxy, "CGLIB$CALLBACK_0");
            Object advised = handler == null ? null : Reflection.get(handler, "advised");
            Object source = advised == null ? null : Reflection.get(advised, "targetSource");
            return source == null ? null : Reflection.get(source, "target");
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
