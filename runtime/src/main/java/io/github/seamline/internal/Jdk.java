package io.github.seamline.internal;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the runtime does differently from one JDK to another. The runtime is compiled for Java 8, so what
 * later JDKs added is called by reflection. The longer mechanisms are in {@link CallStack}, {@link JdkModules},
 * {@link TrustedLookup} and {@link UnsafeAllocation}, which only this class uses.
 */
public final class Jdk {
    /** Java 8 includes these, and later they are libraries. Treating them alike everywhere gives the same snapshots. */
    private static final String[] LIBRARIES_SINCE_11 = {
        "javax.xml.bind.", "javax.xml.ws.", "javax.xml.soap.", "javax.activation."
    };

    private Jdk() {}

    /** Called by the agent. It is how private state is reached where the module jdk.unsupported is missing. */
    public static void useInstrumentation(Instrumentation agent) {
        TrustedLookup.useInstrumentation(agent);
    }

    /** Returns the class of each method on this thread's stack, innermost first, without those of reflection. */
    public static List<Class<?>> callers() {
        return CallStack.classes();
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
        return JdkModules.nameOf(type);
    }

    /** Returns whether a class comes with the JDK. */
    public static boolean isJdkClass(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        if (JdkModules.EXIST) {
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
            if (moduleName(member.getDeclaringClass()) == null || !TrustedLookup.setAccessibleFlag(member)) {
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

    /** Returns a method of {@code base} as its direct subclass would call it with {@code super}: no override runs. */
    public static MethodHandle superMethod(Class<?> subclass, Class<?> base, String name, MethodType signature)
            throws ReflectiveOperationException {
        return TrustedLookup.findSpecial(base, name, signature, subclass);
    }

    /** Makes an object without running any constructor, not even that of Object, which would register a finalizer. */
    public static Object allocate(Class<?> type) throws ReflectiveOperationException {
        return UnsafeAllocation.allocate(type);
    }

    /** Returns a constructor that makes an object of {@code type}, but runs only this constructor of a superclass. */
    public static Constructor<?> superConstructor(Class<?> type, Constructor<?> constructor)
            throws ReflectiveOperationException {
        Class<?> factory = Class.forName(
                JdkModules.EXIST ? "jdk.internal.reflect.ReflectionFactory" : "sun.reflect.ReflectionFactory");
        Method make = factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class);
        Object instance = accessible(factory.getMethod("getReflectionFactory")).invoke(null);
        return (Constructor<?>) accessible(make).invoke(instance, type, constructor);
    }

    /** Returns the JDK's own XML transformer factory, whichever other one the class path offers. */
    public static Object defaultTransformerFactory() throws ReflectiveOperationException {
        String name = "com.sun.org.apache.xalan.internal.xsltc.trax.TransformerFactoryImpl";
        return accessible(Class.forName(name).getConstructor()).newInstance();
    }
}
