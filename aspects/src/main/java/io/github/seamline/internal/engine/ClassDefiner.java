package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Defines a class in any loader, the boot loader included, through the JDK's {@code Unsafe}. This is all that the agent
 * does differently on Java 8: there the class is {@code sun.misc.Unsafe}, and later it is an internal one, whose package
 * is exported to the agent's private loader alone.
 */
final class ClassDefiner {
    private final Object unsafe;
    private final Method defineClass;

    ClassDefiner(Instrumentation instrumentation) {
        try {
            unsafe = System.getProperty("java.specification.version").startsWith("1.")
                    ? unsafeOfJava8()
                    : internalUnsafe(instrumentation);
            defineClass = unsafe.getClass()
                    .getMethod(
                            "defineClass",
                            String.class,
                            byte[].class,
                            int.class,
                            int.class,
                            ClassLoader.class,
                            ProtectionDomain.class);
        } catch (ReflectiveOperationException e) {
            throw new SeamlineException("The agent cannot start on this JVM: " + e, e);
        }
    }

    /** Defines a class. A null loader is the boot loader. */
    void define(byte[] bytes, @Nullable ClassLoader loader, @Nullable ProtectionDomain domain) {
        try {
            defineClass.invoke(unsafe, null, bytes, 0, bytes.length, loader, domain);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new SeamlineException("The JVM does not let the agent define a class: " + cause, cause);
        }
    }

    private static Object unsafeOfJava8() throws ReflectiveOperationException {
        Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        return instance.get(null);
    }

    private static Object internalUnsafe(Instrumentation instrumentation) throws ReflectiveOperationException {
        Method moduleOf = Class.class.getMethod("getModule");
        Object own = moduleOf.invoke(ClassDefiner.class);
        Instrumentation.class
                .getMethod("redefineModule", own.getClass(), Set.class, Map.class, Map.class, Set.class, Map.class)
                .invoke(
                        instrumentation,
                        moduleOf.invoke(Object.class),
                        Collections.emptySet(),
                        Collections.singletonMap("jdk.internal.misc", Collections.singleton(own)),
                        Collections.emptyMap(),
                        Collections.emptySet(),
                        Collections.emptyMap());
        return Class.forName("jdk.internal.misc.Unsafe").getMethod("getUnsafe").invoke(null);
    }
}
