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
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the runtime does differently from one JDK to another. The runtime is compiled for Java 8, so what
 * later JDKs added is called by reflection.
 */
public final class Jdk {
    /** Java 8 includes these, and later they are libraries. Treating them alike everywhere gives the same snapshots. */
    private static final String[] LIBRARIES_SINCE_11 = {
        "javax.xml.bind.", "javax.xml.ws.", "javax.xml.soap.", "javax.activation."
    };

    private static volatile @Nullable Instrumentation instrumentation;
    private static volatile @Nullable Lookup trusted;
    private static volatile @Nullable MethodHandle accessibleFlag;

    private Jdk() {}

    /** Called by the agent. It is how private state is reached where the module jdk.unsupported is missing. */
    public static void useInstrumentation(Instrumentation agent) {
        instrumentation = agent;
    }

    /** Returns the class of each method on this thread's stack, innermost first, without those of reflection. */
    public static List<Class<?>> callers() {
        List<Class<?>> classes = Modules.EXIST ? StackSince9.classes() : StackOf8.classes();
        classes.removeIf(type -> type.getName().startsWith(Jdk.class.getName())
                || (type.isSynthetic() && type.getName().contains("$$Lambda")));
        return classes;
    }

    /** Returns the class that called the running method of {@code api}, or {@code api} if no other class did. */
    public static Class<?> callerOf(Class<?> api) {
        boolean seen = false;
        for (Class<?> type : callers()) {
            if (type.equals(api)) {
                seen = true;
            } else if (seen) {
                return type;
            }
        }
        return api;
    }

    /** Returns the name of a class's package, which is empty for the default package. */
    public static String packageName(Class<?> type) {
        if (type.isArray()) {
            return packageName(type.getComponentType());
        }
        String name = type.getName();
        return type.isPrimitive() ? "java.lang" : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** Returns the name of a class's module, or null if it is on the class path or this is Java 8. */
    public static @Nullable String moduleName(Class<?> type) {
        return Modules.EXIST ? (String) Modules.call(Modules.of(type), "getName") : null;
    }

    /** Returns whether a class comes with the JDK. */
    public static boolean isJdkClass(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        if (Modules.EXIST) {
            String module = moduleName(type);
            return module != null && (loader == null || module.startsWith("java.") || module.startsWith("jdk."));
        }
        boolean builtIn = loader == null || loader.getClass().getName().equals("sun.misc.Launcher$ExtClassLoader");
        // Agents add their own classes to the bootstrap loader, so the loader alone does not tell.
        return builtIn
                && !startsWithAny(type, LIBRARIES_SINCE_11)
                && (startsWithAny(type, "java.", "javax.", "sun.", "com.sun.", "jdk.", "org.w3c.", "org.xml.")
                        || startsWithAny(type, "org.ietf.", "org.omg.", "org.jcp.")
                        || type.isPrimitive()
                        || (type.isArray() && isJdkClass(type.getComponentType())));
    }

    /** Returns whether a class of the JDK is part of its public API. The answer is the same on every JDK. */
    public static boolean isApi(Class<?> jdkClass) {
        return Modifier.isPublic(jdkClass.getModifiers())
                && startsWithAny(jdkClass, "java.", "javax.", "org.w3c.", "org.xml.", "org.ietf.", "com.sun.net.http");
    }

    private static boolean startsWithAny(Class<?> type, String... prefixes) {
        for (String prefix : prefixes) {
            if (type.getName().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Makes a field, method or constructor usable, also in a module that does not open it, and returns whether that
     * worked. Only this one reflection object gains access, so the application can do nothing that it could not before.
     */
    public static <T extends AccessibleObject & Member> boolean tryMakeAccessible(T member) {
        try {
            // On Java 9 to 15, setAccessible on a member of the JDK would succeed but print a warning.
            if (moduleName(member.getDeclaringClass()) == null || !setAccessibleFlag(member)) {
                member.setAccessible(true);
            }
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    /** Like {@link #tryMakeAccessible}, but returns the member, and throws if it stays closed. */
    public static <T extends AccessibleObject & Member> T accessible(T member) throws IllegalAccessException {
        if (!tryMakeAccessible(member)) {
            throw new IllegalAccessException(member + " is in a module that cannot be opened");
        }
        return member;
    }

    private static boolean setAccessibleFlag(AccessibleObject member) {
        try {
            MethodHandle setter = accessibleFlag;
            if (setter == null) {
                setter = trustedLookup().findSetter(AccessibleObject.class, "override", boolean.class);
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

    /** Returns a method of {@code base} as its direct subclass would call it with {@code super}: no override runs. */
    public static MethodHandle superMethod(Class<?> subclass, Class<?> base, String name, MethodType signature)
            throws ReflectiveOperationException {
        return trustedLookup().findSpecial(base, name, signature, subclass);
    }

    /** Makes an object without running any constructor, not even that of Object, which would register a finalizer. */
    public static Object allocate(Class<?> type) throws ReflectiveOperationException {
        return Allocation.METHOD.invoke(Allocation.UNSAFE, type);
    }

    /** Returns a constructor that makes an object of {@code type}, but runs only this constructor of a superclass. */
    public static Constructor<?> superConstructor(Class<?> type, Constructor<?> constructor)
            throws ReflectiveOperationException {
        Class<?> factory = Class.forName(
                Modules.EXIST ? "jdk.internal.reflect.ReflectionFactory" : "sun.reflect.ReflectionFactory");
        Method make = factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class);
        Object instance = accessible(factory.getMethod("getReflectionFactory")).invoke(null);
        return (Constructor<?>) accessible(make).invoke(instance, type, constructor);
    }

    /** Returns the JDK's own XML transformer factory, whichever other one the class path offers. */
    public static Object defaultTransformerFactory() throws ReflectiveOperationException {
        String name = "com.sun.org.apache.xalan.internal.xsltc.trax.TransformerFactoryImpl";
        return accessible(Class.forName(name).getConstructor()).newInstance();
    }

    /** Returns the lookup with which the JDK itself reaches every member. It never leaves this class. */
    private static Lookup trustedLookup() throws ReflectiveOperationException {
        Lookup lookup = trusted;
        if (lookup == null) {
            Field field = Lookup.class.getDeclaredField("IMPL_LOOKUP");
            if (Modules.EXIST) {
                lookup = Modules.trustedLookup(field);
            } else {
                field.setAccessible(true);
                lookup = (Lookup) field.get(null);
            }
            trusted = lookup;
        }
        return lookup;
    }

    private static final class Modules {
        static final boolean EXIST =
                !System.getProperty("java.specification.version", "").startsWith("1.");

        static Object of(Class<?> type) {
            return Objects.requireNonNull(call(type, "getModule"));
        }

        static @Nullable Object call(Object target, String getter) {
            Class<?> owner = target instanceof ClassLoader ? ClassLoader.class : target.getClass();
            try {
                return owner.getMethod(getter).invoke(target);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("This JDK has no usable " + getter, e);
            }
        }

        static Lookup trustedLookup(Field field) throws ReflectiveOperationException {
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
                Object module = of(owner);
                Map<String, Set<Object>> opens =
                        Collections.singletonMap(packageName(owner), Collections.singleton(of(opener)));
                Set<?> none = Collections.emptySet();
                Map<?, ?> nothing = Collections.emptyMap();
                Instrumentation.class
                        .getMethod(
                                "redefineModule",
                                module.getClass(),
                                Set.class,
                                Map.class,
                                Map.class,
                                Set.class,
                                Map.class)
                        .invoke(agent, module, none, nothing, opens, none, nothing);
                ((Consumer<Field>) opener.getConstructor().newInstance()).accept(field);
            } catch (IOException e) {
                throw new InvocationTargetException(e);
            }
        }
    }

    /** The one class to which the agent opens a package of the JDK, in a class loader of its own. */
    public static final class Opener implements Consumer<Field> {
        @Override
        public void accept(Field field) {
            field.setAccessible(true);
        }
    }

    private static final class Allocation {
        static final Object UNSAFE;
        static final Method METHOD;

        static {
            try {
                Class<?> unsafe = Class.forName(Modules.EXIST ? "jdk.internal.misc.Unsafe" : "sun.misc.Unsafe");
                UNSAFE = accessible(unsafe.getDeclaredField("theUnsafe")).get(null);
                METHOD = accessible(unsafe.getMethod("allocateInstance", Class.class));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Objects cannot be copied without the agent or the module jdk.unsupported", e);
            }
        }
    }

    @SuppressWarnings("removal") // It is used on Java 8 alone.
    private static final class StackOf8 extends SecurityManager {
        static List<Class<?>> classes() {
            return new ArrayList<>(Arrays.<Class<?>>asList(new StackOf8().getClassContext()));
        }
    }

    private static final class StackSince9 {
        static List<Class<?>> classes() {
            try {
                Class<?> walker = Class.forName("java.lang.StackWalker");
                Class<?> option = Class.forName("java.lang.StackWalker$Option");
                Object instance = walker.getMethod("getInstance", option)
                        .invoke(null, option.getField("RETAIN_CLASS_REFERENCE").get(null));
                List<Object> frames = new ArrayList<>();
                walker.getMethod("forEach", Consumer.class).invoke(instance, (Consumer<Object>) frames::add);
                Method declaringClass =
                        Class.forName("java.lang.StackWalker$StackFrame").getMethod("getDeclaringClass");
                List<Class<?>> classes = new ArrayList<>();
                for (Object frame : frames) {
                    classes.add((Class<?>) declaringClass.invoke(frame));
                }
                return classes;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("This JDK has no usable StackWalker", e);
            }
        }
    }
}
