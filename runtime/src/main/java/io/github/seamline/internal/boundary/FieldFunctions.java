package io.github.seamline.internal.boundary;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.spi.FieldInitialiser;
import io.github.seamline.internal.spi.Watcher;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lambdas and anonymous objects that a class puts in its own fields, such as a {@code RowMapper}. They are the class's
 * code, so a replay makes them anew from today's class and runs them. Any other function that comes in cannot be made
 * again, and is a collaborator.
 */
public final class FieldFunctions {
    private static final ClassValue<AtomicReference<Map<String, FieldInitialiser>>> BY_CLASS =
            new ClassValue<AtomicReference<Map<String, FieldInitialiser>>>() {
                @Override
                protected AtomicReference<Map<String, FieldInitialiser>> computeValue(Class<?> type) {
                    return new AtomicReference<>();
                }
            };

    private FieldFunctions() {}

    /** Returns whether a function in a field is the one that the field's initialiser made. */
    public static boolean isInitialValue(Field field, Object function, Watcher watcher) {
        Class<?> type = function.getClass();
        return initialiserOf(field, watcher) != null
                && (type.getName().startsWith(field.getDeclaringClass().getName() + "$")
                        || CallbackProxy.isProxy(function))
                && !hasState(type);
    }

    /** Returns what a field's initialiser would make for an object, or null if that is no such function. */
    public static @Nullable Object make(Field field, Object owner, Watcher watcher)
            throws ReflectiveOperationException {
        FieldInitialiser code = initialiserOf(field, watcher);
        if (code == null) {
            return null;
        }
        Class<?> host = field.getDeclaringClass();
        if (code.anonymousClass != null) {
            Class<?> type = Class.forName(code.anonymousClass, false, host.getClassLoader());
            return Jdk.accessible(type.getDeclaredConstructor(host)).newInstance(owner);
        }
        Class<?>[] parameters = MethodType.fromMethodDescriptorString(code.descriptor, host.getClassLoader())
                .parameterArray();
        Method body = Jdk.accessible(host.getDeclaredMethod(code.method, parameters));
        return field.getType().isInterface()
                ? new RebuiltLambda(body, code.capturesOwner ? owner : null).proxy(field.getType(), watcher)
                : null;
    }

    private static boolean hasState(Class<?> type) {
        return type.isAnonymousClass()
                && (type.getSuperclass() != Object.class
                        || Arrays.stream(type.getDeclaredFields())
                                .anyMatch(field -> !field.isSynthetic() && !Modifier.isStatic(field.getModifiers())));
    }

    private static @Nullable FieldInitialiser initialiserOf(Field field, Watcher watcher) {
        Class<?> host = field.getDeclaringClass();
        AtomicReference<Map<String, FieldInitialiser>> known = BY_CLASS.get(host);
        if (known.get() == null && watcher.isInProject(host)) {
            known.set(watcher.fieldInitialisers(host));
        }
        Map<String, FieldInitialiser> byField = known.get();
        return byField == null || !field.getType().isInterface() ? null : byField.get(field.getName());
    }

    /** Calls the method that holds a lambda's body, with the object that the lambda captures if there is one. */
    private static final class RebuiltLambda extends CallbackProxy {
        private final Method body;
        private final @Nullable Object captured;

        RebuiltLambda(Method body, @Nullable Object captured) {
            super(new Object());
            this.body = body;
            this.captured = captured;
        }

        @Override
        protected @Nullable Object intercept(Object proxy, Method method, @Nullable Object[] arguments)
                throws Throwable {
            List<@Nullable Object> all = new ArrayList<>(Arrays.asList(arguments));
            if (captured != null) {
                all.add(0, captured);
            }
            Object target = Modifier.isStatic(body.getModifiers()) ? null : all.remove(0);
            try {
                return widened(body.invoke(target, all.toArray()), method.getReturnType());
            } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        }
    }
}
