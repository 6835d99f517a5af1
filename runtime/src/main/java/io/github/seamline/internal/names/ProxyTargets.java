package io.github.seamline.internal.names;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the object that a subclass proxy of Hibernate or Spring stands for, without loading or creating it. */
final class ProxyTargets {
    private ProxyTargets() {}

    /** Returns the object behind a proxy, or null if there is none yet. Any other object is returned as it is. */
    static @Nullable Object behind(Object object) {
        if (object.getClass().getName().indexOf('$') < 0) {
            return object;
        }
        try {
            Class<?> hibernate = interfaceNamed(object, "org.hibernate.proxy.HibernateProxy");
            if (hibernate != null) {
                Method getter = hibernate.getMethod("getHibernateLazyInitializer");
                Object loader = getter.invoke(object);
                Class<?> type = getter.getReturnType();
                return (Boolean) type.getMethod("isUninitialized").invoke(loader)
                        ? null
                        : type.getMethod("getImplementation").invoke(loader);
            }
            Class<?> spring = interfaceNamed(object, "org.springframework.aop.SpringProxy");
            if (spring != null) {
                Object target = Class.forName(
                                "org.springframework.aop.framework.AopProxyUtils", true, spring.getClassLoader())
                        .getMethod("getSingletonTarget", Object.class)
                        .invoke(null, object);
                return target == null ? null : behind(target);
            }
            return object;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    private static @Nullable Class<?> interfaceNamed(Object object, String name) {
        return Arrays.stream(object.getClass().getInterfaces())
                .filter(type -> type.getName().equals(name))
                .findFirst()
                .orElse(null);
    }
}
