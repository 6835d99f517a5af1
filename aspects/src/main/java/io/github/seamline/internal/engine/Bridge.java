package io.github.seamline.internal.engine;

import io.github.seamline.SeamlineException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Objects;

/** Defines the classes that woven code calls in the boot class loader, where the code of every loader finds them. */
final class Bridge {
    private static final String PACKAGE = "io/github/seamline/internal/bridge/";
    private static final String[] CLASSES = {"HitFactory", "Hit", "JoinPointSwitch", "JoinPoints", "InjectionAspect"};

    private Bridge() {}

    /** Adding a jar to the boot class path would do the same, but makes the JVM warn about class data sharing. */
    static void define(Instrumentation instrumentation) {
        instrumentation.redefineModule(
                Object.class.getModule(),
                Collections.emptySet(),
                Collections.singletonMap("jdk.internal.misc", Collections.singleton(Bridge.class.getModule())),
                Collections.emptyMap(),
                Collections.emptySet(),
                Collections.emptyMap());
        try {
            Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
            Object unsafe = type.getMethod("getUnsafe").invoke(null);
            Method define = type.getMethod(
                    "defineClass",
                    String.class,
                    byte[].class,
                    int.class,
                    int.class,
                    ClassLoader.class,
                    ProtectionDomain.class);
            for (String name : CLASSES) {
                byte[] bytes = withoutAspectjRuntime(Objects.requireNonNull(
                        ClassOutline.bytesOf(Bridge.class.getClassLoader(), PACKAGE + name), name));
                define.invoke(unsafe, null, bytes, 0, bytes.length, null, null);
            }
        } catch (ReflectiveOperationException e) {
            throw new SeamlineException("The agent cannot start on this JVM: " + e, e);
        }
    }

    /** Returns whether woven code in a loader would find the bridge. */
    static boolean isVisibleTo(ClassLoader loader) {
        try {
            return Class.forName((PACKAGE + "JoinPoints").replace('/', '.'), false, loader)
                            .getClassLoader()
                    == null;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** The aspect's one tie to AspectJ's runtime is the exception for a failed start; the JDK has one as good. */
    private static byte[] withoutAspectjRuntime(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replace(
                        constant("org/aspectj/lang/NoAspectBoundException"),
                        constant("java/lang/IllegalStateException"))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String constant(String text) {
        return "\1\0" + (char) text.length() + text;
    }
}
