package io.github.seamline.internal.replay;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.recording.MethodName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the methods that a test or a recording names. */
public final class RegionMethods {
    private RegionMethods() {}

    /** Returns the methods of a name that a class declares or inherits, without those that the compiler wrote. */
    public static List<Method> named(Class<?> type, String name) {
        Map<List<Class<?>>, Method> bySignature = new LinkedHashMap<>();
        Set<List<Class<?>>> bridged = new HashSet<>();
        for (Method method : all(type)) {
            List<Class<?>> signature = Arrays.asList(method.getParameterTypes());
            if (method.getName().equals(name) && method.isBridge()) {
                bridged.add(signature);
            } else if (method.getName().equals(name)
                    && (!bridged.contains(signature) || bySignature.isEmpty() || method.getDeclaringClass() == type)) {
                bySignature.putIfAbsent(signature, method);
            }
        }
        return new ArrayList<>(bySignature.values());
    }

    /** Returns all methods that a class declares or inherits, those of subclasses first. */
    public static List<Method> all(Class<?> type) {
        List<Method> methods = new ArrayList<>();
        for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
            methods.addAll(Arrays.asList(owner.getDeclaredMethods()));
        }
        Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass().isInterface())
                .forEach(methods::add);
        return methods;
    }

    /** Returns the method that a recording names, made accessible. */
    public static Method find(Class<?> type, MethodName name) throws IllegalAccessException {
        for (Method method : all(type)) {
            if (method.getName().equals(name.name)
                    && MethodName.of(type, method).parameters.equals(name.parameters)) {
                return Jdk.accessible(method);
            }
        }
        throw new SeamlineException(
                "the method " + name
                        + " has gone. If it was renamed, replace its name in the file and in that of its folder; else record again");
    }

    /** Returns the method by which to call an object back, which may be a lambda now and was a class then. */
    static Method callback(Object target, MethodName name, ClassLookup classes) throws IllegalAccessException {
        Class<?> declared = classes.require(name.owner);
        boolean declaresIt = all(declared).stream()
                .anyMatch(method -> MethodName.of(declared, method).equals(name));
        return find(declaresIt ? declared : target.getClass(), name);
    }
}
