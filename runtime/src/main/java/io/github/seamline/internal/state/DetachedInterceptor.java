package io.github.seamline.internal.state;

import io.github.seamline.SeamlineException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Hibernate interceptor of an enhanced entity's copy. It refuses to read a field that was not loaded, where null would be a wrong answer. */
final class DetachedInterceptor implements InvocationHandler {
    final Set<String> unloaded;

    DetachedInterceptor(Set<String> unloaded) {
        this.unloaded = unloaded;
    }

    /** The methods are {@code readInt(entity, name, value)}, {@code writeInt(entity, name, old, new)} and so on. */
    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws ReflectiveOperationException {
        String name = method.getName();
        if (arguments == null || arguments.length < 3) {
            if (name.equals("isAttributeLoaded") && arguments != null) {
                return !unloaded.contains(String.valueOf(arguments[0]));
            }
            return method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null;
        }
        String field = String.valueOf(arguments[1]);
        if (name.startsWith("write")) {
            unloaded.remove(field);
        } else if (unloaded.contains(field)) {
            throw new SeamlineException("The lazy field '" + field + "' was not loaded at the hit, so the copy does"
                    + " not have it. Capture that field by its name, which loads it, or use live(...).");
        }
        return arguments[arguments.length - 1];
    }
}
