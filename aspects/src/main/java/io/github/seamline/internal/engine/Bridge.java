package io.github.seamline.internal.engine;

import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Defines the classes that woven code calls in the boot class loader, where the code of every loader finds them. */
final class Bridge {
    private static final String PACKAGE = "io/github/seamline/internal/bridge/";
    private static final String[] CLASSES = {
        "HitFactory",
        "Hit",
        "OperationHit",
        "InjectedReturn",
        "JoinPointSwitch",
        "JoinPoints",
        "InjectionAspect",
        "Watch",
        "RegionAspect"
    };

    private Bridge() {}

    /** Adding a jar to the boot class path would do the same, but makes the JVM warn about class data sharing. */
    static void define(ClassDefiner definer) {
        for (String name : CLASSES) {
            byte[] bytes = ClassOutline.bytesOf(Bridge.class.getClassLoader(), PACKAGE + name);
            definer.define(withoutAspectjRuntime(Objects.requireNonNull(bytes, name)), null, null);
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

    /**
     * Removes the aspect's only use of AspectJ's runtime, which the boot loader does not have: the exception for a
     * failed start, which is replaced by one of the JDK.
     */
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
