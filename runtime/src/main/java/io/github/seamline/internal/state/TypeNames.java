package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Names of classes that do not depend on the compiler, the JDK or the run. */
public final class TypeNames {
    private static final String[] GENERATED = {
        "$$EnhancerBy",
        "$$SpringCGLIB$$",
        "$MockitoMock$",
        "$$EasyMock$",
        "_$$_jvst",
        "_$$_javassist",
        "$ByteBuddy$",
        "$$_Weld",
        "$HibernateProxy"
    };

    private TypeNames() {}

    public static String of(Class<?> type) {
        if (type.isArray()) {
            return of(type.getComponentType()) + "[]";
        }
        String name = type.getName();
        if (name.indexOf('/') >= 0 || (hasNumber(name) && type.isAnonymousClass())) {
            return "anonymous " + of(supertype(type));
        }
        if (hasNumber(name) && type.getEnclosingClass() != null) {
            // The number in Outer$2Local counts the classes above it in the file.
            return of(type.getEnclosingClass()) + "$" + Quoting.name(type.getSimpleName());
        }
        return Quoting.name(name);
    }

    private static boolean hasNumber(String name) {
        for (int at = name.indexOf('$'); at >= 0 && at + 1 < name.length(); at = name.indexOf('$', at + 1)) {
            if (Character.isDigit(name.charAt(at + 1))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the type that a proxy, mock or lambda stands for. */
    public static String imitatedBy(Class<?> type) {
        return of(isProxy(type) || isLambda(type) ? supertype(type) : type);
    }

    public static boolean isLambda(Class<?> type) {
        return type.isSynthetic() && type.getName().contains("$$Lambda");
    }

    public static boolean isProxy(Class<?> type) {
        for (String mark : GENERATED) {
            if (type.getName().contains(mark)) {
                return true;
            }
        }
        return Proxy.isProxyClass(type);
    }

    private static Class<?> supertype(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        Class<?>[] interfaces = type.getInterfaces();
        boolean plain = parent == Object.class || parent == Proxy.class;
        return plain && interfaces.length > 0 ? interfaces[0] : parent;
    }

    public static boolean isJdk(Class<?> type) {
        return Jdk.isJdkClass(type);
    }

    /** Returns the class itself if it is the JDK's, else its first superclass that is. */
    public static Class<?> jdkBase(Class<?> type) {
        Class<?> base = type;
        while (!isJdk(base)) {
            base = base.getSuperclass();
        }
        return base;
    }

    /** Returns the first class, from this one up, that is part of the JDK's API. */
    public static Class<?> publicBase(Class<?> type) {
        Class<?> base = jdkBase(type);
        while (!Jdk.isApi(base)) {
            base = base.getSuperclass();
        }
        return base;
    }

    /** Returns the names of a class and of all that it extends and implements. */
    public static Set<String> supertypes(Class<?> type) {
        Set<String> names = new HashSet<>();
        Deque<Class<?>> pending = new ArrayDeque<>();
        pending.add(type);
        while (!pending.isEmpty()) {
            Class<?> next = pending.remove();
            if (names.add(next.getName())) {
                pending.addAll(Arrays.asList(next.getInterfaces()));
                if (next.getSuperclass() != null) {
                    pending.add(next.getSuperclass());
                }
            }
        }
        return names;
    }
}
