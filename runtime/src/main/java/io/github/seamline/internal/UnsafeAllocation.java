package io.github.seamline.internal;

import java.lang.reflect.Method;

/** Makes objects through the JDK's Unsafe, which is looked up when the first one is needed. */
final class UnsafeAllocation {
    private static final Object UNSAFE;
    private static final Method METHOD;

    static {
        try {
            Class<?> unsafe = Class.forName(JdkModules.EXIST ? "jdk.internal.misc.Unsafe" : "sun.misc.Unsafe");
            UNSAFE = Jdk.accessible(unsafe.getDeclaredField("theUnsafe")).get(null);
            METHOD = Jdk.accessible(unsafe.getMethod("allocateInstance", Class.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Objects cannot be copied without the agent or the module jdk.unsupported", e);
        }
    }

    private UnsafeAllocation() {}

    static Object allocate(Class<?> type) throws ReflectiveOperationException {
        return METHOD.invoke(UNSAFE, type);
    }
}
