package io.github.seamline.internal.bridge;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The static calls in woven code. */
public final class JoinPoints {
    private JoinPoints() {}

    /** Links the {@code invokedynamic} that reads a join point's switch. It gives the hit factory, or null at rest. */
    public static CallSite linkSwitch(MethodHandles.Lookup caller, String name, MethodType type, String key) {
        return JoinPointSwitch.of(key).callSite;
    }

    /**
     * Links an {@code invokedynamic} that is given the key as its argument. Each instruction has a call site of its own and always
     * passes the same key, so its first call ties it to that switch, and the JIT then sees through both.
     */
    public static CallSite linkLater(MethodHandles.Lookup caller, String name, MethodType type)
            throws ReflectiveOperationException {
        MutableCallSite site = new MutableCallSite(type);
        MethodType untied = type.insertParameterTypes(0, MutableCallSite.class);
        site.setTarget(MethodHandles.publicLookup()
                .findStatic(JoinPoints.class, "tie", untied)
                .bindTo(site));
        return site;
    }

    /** Is the first call of a call site of {@link #linkLater}. */
    public static @Nullable HitFactory tie(MutableCallSite site, String key) {
        JoinPointSwitch found = JoinPointSwitch.of(key);
        site.setTarget(MethodHandles.dropArguments(found.callSite.dynamicInvoker(), 0, String.class));
        return found.factory;
    }

    /** Reads a join point's switch in a class file that is too old for {@code invokedynamic}. */
    public static @Nullable HitFactory poll(String key) {
        return JoinPointSwitch.of(key).factory;
    }

    /** The call that stands for a join point. It does nothing: the aspect's advice on it dispatches the hit. */
    public static void reach(Hit hit) {}

    /** Returns a set of bypassed variables with one more in it. */
    public static BitSet bypass(@Nullable BitSet bypassed, int variable) {
        BitSet more = bypassed == null ? new BitSet() : bypassed;
        more.set(variable);
        return more;
    }

    /** Notes that a variable which a jump may have bypassed has a value now. */
    public static void assigned(@Nullable BitSet bypassed, int variable) {
        if (bypassed != null) {
            bypassed.clear(variable);
        }
    }

    /** Returns whether an object was made by a lambda or a method reference of a class. */
    public static boolean isFunctionOf(@Nullable Object object, Class<?> type) {
        return object != null && object.getClass().getName().startsWith(type.getName() + "$$Lambda");
    }

    /** Returns the target that the object of a bound method reference has captured. */
    public static Object targetOf(Object reference) throws IllegalAccessException {
        for (Field field : reference.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                return field.get(reference);
            }
        }
        throw new IllegalArgumentException(reference.getClass() + " has captured nothing");
    }

    /** Reads a field that the calling class has no access to. The target is null if the field is static. */
    public static @Nullable Object readField(@Nullable Object target, Class<?> caller, String owner, String name)
            throws ReflectiveOperationException {
        return field(caller, owner, name).get(target);
    }

    /** Writes a field that the calling class has no access to. */
    public static void writeField(
            @Nullable Object target, @Nullable Object value, Class<?> caller, String owner, String name)
            throws ReflectiveOperationException {
        field(caller, owner, name).set(target, value);
    }

    private static Field field(Class<?> caller, String owner, String name) throws ReflectiveOperationException {
        for (Class<?> type = Class.forName(owner, false, caller.getClassLoader());
                type != null;
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        throw new NoSuchFieldException(owner + "." + name);
    }

    /** Closes the resources of a {@code try} statement that an injection leaves, as that statement would. */
    public static void close(@Nullable AutoCloseable[] resources) throws Throwable {
        Throwable first = null;
        for (int i = resources.length - 1; i >= 0; i--) {
            AutoCloseable resource = resources[i];
            try {
                if (resource != null) {
                    resource.close();
                }
            } catch (Throwable thrown) {
                if (first == null) {
                    first = thrown;
                } else {
                    first.addSuppressed(thrown);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
