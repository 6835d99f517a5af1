package io.github.seamline.internal;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lookup with which the JDK itself reaches every member, and what Seamline does with it. It never leaves this class. */
final class TrustedLookup {
    private static volatile @Nullable Instrumentation instrumentation;
    private static volatile @Nullable Lookup trusted;
    private static volatile @Nullable MethodHandle accessibleFlag;

    private TrustedLookup() {}

    static void useInstrumentation(Instrumentation agent) {
        instrumentation = agent;
    }

    static MethodHandle findSpecial(Class<?> base, String name, MethodType signature, Class<?> caller)
            throws ReflectiveOperationException {
        return lookup().findSpecial(base, name, signature, caller);
    }

    /** Does what setAccessible does, without its checks, and returns whether that worked. */
    static boolean setAccessibleFlag(AccessibleObject member) {
        try {
            MethodHandle setter = accessibleFlag;
            if (setter == null) {
                setter = lookup().findSetter(AccessibleObject.class, "override", boolean.class);
                accessibleFlag = setter;
            }
            setter.invokeExact(member, true);
            return true;
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            return false;
        }
    }

    private static Lookup lookup() throws ReflectiveOperationException {
        Lookup lookup = trusted;
        if (lookup == null) {
            Field field = Lookup.class.getDeclaredField("IMPL_LOOKUP");
            if (JdkModules.EXIST) {
                lookup = acrossModules(field);
            } else {
                field.setAccessible(true);
                lookup = (Lookup) field.get(null);
            }
            trusted = lookup;
        }
        return lookup;
    }

    private static Lookup acrossModules(Field field) throws ReflectiveOperationException {
        Instrumentation agent = instrumentation;
        try {
            return constructedLookup();
        } catch (ReflectiveOperationException | RuntimeException e) {
            if (agent == null) {
                throw e;
            }
            openThroughAgent(agent, field);
            return (Lookup) field.get(null);
        }
    }

    /** Needs no agent: the factory that serialization libraries use hands out any constructor, ready to call. */
    private static Lookup constructedLookup() throws ReflectiveOperationException {
        Class<?> type = Lookup.class;
        int allModes = -1;
        Constructor<?> constructor;
        @Nullable Object[] arguments;
        try {
            constructor = type.getDeclaredConstructor(Class.class, Class.class, int.class);
            arguments = new @Nullable Object[] {Object.class, null, allModes};
        } catch (NoSuchMethodException before14) {
            constructor = type.getDeclaredConstructor(Class.class, int.class);
            arguments = new Object[] {Object.class, allModes};
        }
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Object usable = factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, constructor);
        return (Lookup) ((Constructor<?>) usable).newInstance(arguments);
    }

    /** Opens the field's package to a class loader that holds one class of Seamline's, and not to the class path. */
    @SuppressWarnings("unchecked")
    private static void openThroughAgent(Instrumentation agent, Field field) throws ReflectiveOperationException {
        URL[] jar = {Jdk.class.getProtectionDomain().getCodeSource().getLocation()};
        try (URLClassLoader loader = new URLClassLoader(jar, null)) {
            Class<?> opener = loader.loadClass(Opener.class.getName());
            Class<?> owner = field.getDeclaringClass();
            Object module = JdkModules.of(owner);
            Map<String, Set<Object>> opens =
                    Collections.singletonMap(Jdk.packageName(owner), Collections.singleton(JdkModules.of(opener)));
            Set<?> none = Collections.emptySet();
            Map<?, ?> nothing = Collections.emptyMap();
            Instrumentation.class
                    .getMethod(
                            "redefineModule", module.getClass(), Set.class, Map.class, Map.class, Set.class, Map.class)
                    .invoke(agent, module, none, nothing, opens, none, nothing);
            ((Consumer<Field>) opener.getConstructor().newInstance()).accept(field);
        } catch (IOException e) {
            throw new InvocationTargetException(e);
        }
    }

    /** The one class to which the agent opens a package of the JDK, in a class loader of its own. */
    public static final class Opener implements Consumer<Field> {
        @Override
        public void accept(Field field) {
            field.setAccessible(true);
        }
    }
}
