package io.github.seamline.internal.jdk;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Methods that the JDK gained after Java 8. Each behaves the same on every JDK, and as its later namesake does. */
public final class Backports {
    private static final boolean IS_JAVA_8 = "1.8".equals(System.getProperty("java.specification.version"));
    private static final int SMALLEST_BUFFER = 8192;

    private Backports() {}

    /** Reads a stream to its end, and leaves it open. */
    public static byte[] readAllBytes(InputStream in) throws IOException {
        return readNBytes(in, Integer.MAX_VALUE);
    }

    /** Reads {@code limit} bytes, or fewer if the stream ends first. Memory grows with what is read. */
    public static byte[] readNBytes(InputStream in, int limit) throws IOException {
        if (limit < 0) {
            throw new IllegalArgumentException("Cannot read " + limit + " bytes");
        }
        // One byte more than is available, so that the end of a file is seen without growing the buffer.
        byte[] bytes = new byte[(int) Math.min(limit, Math.max(SMALLEST_BUFFER, in.available() + 1L))];
        int length = 0;
        while (length < limit) {
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * length));
            }
            int count = in.read(bytes, length, bytes.length - length);
            if (count < 0) {
                break;
            }
            length += count;
        }
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    /** Returns the loader that sees the JDK's classes and not the class path. On Java 8 it is the extension loader. */
    public static ClassLoader platformClassLoader() {
        ClassLoader loader = ClassLoader.getSystemClassLoader();
        while (loader.getParent() != null) {
            loader = loader.getParent();
        }
        return loader;
    }

    /**
     * Creates a daemon thread that inherits no thread locals. The application's {@link InheritableThreadLocal}s are
     * neither copied, which would run its code, nor kept alive.
     *
     * @param stackBytes the size of the stack, or 0 for the JVM's default
     */
    public static Thread newDaemonThread(Runnable task, String name, long stackBytes) {
        Thread thread;
        try {
            thread = IS_JAVA_8
                    ? newThreadOnJava8(task, name, stackBytes)
                    : Thread.class
                            .getConstructor(ThreadGroup.class, Runnable.class, String.class, long.class, boolean.class)
                            .newInstance(null, task, name, stackBytes, false);
        } catch (ReflectiveOperationException | SecurityException e) {
            thread = new Thread(null, task, name, stackBytes);
        }
        thread.setDaemon(true);
        return thread;
    }

    /** Java 8 has no constructor for this, so the creating thread's values are hidden while the new one is made. */
    private static Thread newThreadOnJava8(Runnable task, String name, long stackBytes)
            throws ReflectiveOperationException {
        Field inheritable = Thread.class.getDeclaredField("inheritableThreadLocals");
        inheritable.setAccessible(true);
        Thread current = Thread.currentThread();
        @Nullable Object values = inheritable.get(current);
        inheritable.set(current, null);
        try {
            return new Thread(null, task, name, stackBytes);
        } finally {
            inheritable.set(current, values);
        }
    }

    /** Returns the package of a class or of an array's elements: empty if unnamed, {@code java.lang} if primitive. */
    public static String packageName(Class<?> type) {
        if (type.isArray()) {
            return packageName(type.getComponentType());
        }
        String name = type.getName();
        return type.isPrimitive() ? "java.lang" : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** Removes Unicode white space from both ends. */
    public static String strip(String text) {
        int start = 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return stripTrailing(text.substring(start));
    }

    /** Removes Unicode white space from the end. */
    public static String stripTrailing(String text) {
        int end = text.length();
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    public static boolean isBlank(String text) {
        return stripTrailing(text).isEmpty();
    }

    public static String repeat(String text, int count) {
        StringBuilder repeated = new StringBuilder(text.length() * count);
        for (int i = 0; i < count; i++) {
            repeated.append(text);
        }
        return repeated.toString();
    }

    /** Splits at LF, CR and CRLF. A line break at the very end starts no further line. */
    public static Stream<String> lines(String text) {
        return new BufferedReader(new StringReader(text)).lines();
    }
}
