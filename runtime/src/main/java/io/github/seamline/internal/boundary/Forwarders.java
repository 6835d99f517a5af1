package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.spi.Watcher;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the objects that implement a function's interfaces by calling a handler. */
final class Forwarders {
    /** For one of some interfaces, how to make an object of all of them. */
    private static final ClassValue<Map<List<Class<?>>, Function<InvocationHandler, Object>>> MAKERS =
            new ClassValue<Map<List<Class<?>>, Function<InvocationHandler, Object>>>() {
                @Override
                protected Map<List<Class<?>>, Function<InvocationHandler, Object>> computeValue(Class<?> type) {
                    return new ConcurrentHashMap<>();
                }
            };

    private Forwarders() {}

    static Object make(List<Class<?>> interfaces, InvocationHandler handler, Watcher watcher) {
        Class<?> home = homeOf(interfaces);
        return MAKERS.get(home)
                .computeIfAbsent(interfaces, key -> makerOf(key, home.getClassLoader(), watcher))
                .apply(handler);
    }

    /** Returns the handler of such an object or of any JDK proxy, and null for any other object. */
    static @Nullable Object handlerOf(Object object) {
        Class<?> type = object.getClass();
        if (object instanceof Proxy) {
            return Proxy.getInvocationHandler(object);
        }
        try {
            return type.getName().equals("seamline.Forwarder$$Lambda") ? Reflection.get(object, "handler") : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Returns the interface that keeps the maker, and whose loader sees them all. It is one of the application's if there
     * is any, since one of the JDK would keep the application's classes from being unloaded.
     */
    private static Class<?> homeOf(List<Class<?>> interfaces) {
        for (Class<?> type : interfaces) {
            if (type.getClassLoader() != null) {
                return type;
            }
        }
        return interfaces.get(0);
    }

    /**
     * A JDK proxy would wrap the checked exceptions that Lombok and Kotlin throw undeclared. It is used only for an
     * interface that is not public, which no other class can implement from outside its package.
     */
    private static Function<InvocationHandler, Object> makerOf(
            List<Class<?>> interfaces, @Nullable ClassLoader loader, Watcher watcher) {
        List<Method> methods = methodsOf(interfaces);
        boolean open = interfaces.stream().allMatch(Forwarders::isOpen)
                && methods.stream().map(Method::getReturnType).allMatch(Forwarders::isOpen);
        if (!open) {
            return handler -> Proxy.newProxyInstance(loader, interfaces.toArray(new Class<?>[0]), handler);
        }
        Constructor<?> constructor =
                watcher.forwarder(interfaces, methods, loader).getConstructors()[0];
        Method[] table = methods.toArray(new Method[0]);
        return handler -> {
            try {
                return constructor.newInstance(handler, table);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    private static boolean isOpen(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && (Jdk.moduleName(type) == null || Jdk.isJdkClass(type));
    }

    private static List<Method> methodsOf(List<Class<?>> interfaces) {
        Map<String, Method> bySignature = new LinkedHashMap<>();
        Stream.concat(
                        Arrays.stream(Object.class.getMethods())
                                .filter(method -> !Modifier.isFinal(method.getModifiers())),
                        interfaces.stream()
                                .flatMap(type -> Arrays.stream(type.getMethods()))
                                .filter(method -> Modifier.isAbstract(method.getModifiers())))
                .forEach(method -> bySignature.putIfAbsent(
                        method.getName() + Arrays.toString(method.getParameterTypes()) + method.getReturnType(),
                        method));
        return new ArrayList<>(bySignature.values());
    }
}
