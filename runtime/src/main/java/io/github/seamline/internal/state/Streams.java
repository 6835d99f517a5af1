package io.github.seamline.internal.state;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayReader;
import java.io.CharArrayWriter;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.FilterReader;
import java.io.FilterWriter;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Formatter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the JDK's streams, readers and writers that stay in memory from those that lead to a file or a socket. */
final class Streams {
    private static final Set<Class<?>> IN_MEMORY = new HashSet<>(Arrays.asList(
            StringReader.class,
            StringWriter.class,
            CharArrayReader.class,
            CharArrayWriter.class,
            ByteArrayInputStream.class,
            ByteArrayOutputStream.class,
            StringBuilder.class,
            StringBuffer.class));

    /** Each class that wraps another stream, with the fields that lead to that stream. */
    private static final Map<Class<?>, String> WRAPPERS = new LinkedHashMap<>();

    static {
        WRAPPERS.put(FilterInputStream.class, "in");
        WRAPPERS.put(FilterOutputStream.class, "out");
        WRAPPERS.put(FilterReader.class, "in");
        WRAPPERS.put(FilterWriter.class, "out");
        WRAPPERS.put(BufferedReader.class, "in");
        WRAPPERS.put(BufferedWriter.class, "out");
        WRAPPERS.put(PrintWriter.class, "out");
        WRAPPERS.put(InputStreamReader.class, "sd in");
        WRAPPERS.put(OutputStreamWriter.class, "se out");
        WRAPPERS.put(ObjectInputStream.class, "bin in in");
        WRAPPERS.put(ObjectOutputStream.class, "bout out");
        WRAPPERS.put(Formatter.class, "a");
        WRAPPERS.put(Scanner.class, "source");
    }

    private Streams() {}

    static boolean holdsItsData(Class<?> type) {
        return IN_MEMORY.contains(type) && !CharSequence.class.isAssignableFrom(type);
    }

    static boolean isWrapper(Class<?> type) {
        return fieldsToFollow(type) != null;
    }

    /** Returns whether a stream is known to end in memory. Most wrappers no longer tell once they are closed. */
    static boolean isInMemory(Object stream) {
        Object end = behind(stream);
        return end != null && IN_MEMORY.contains(end.getClass());
    }

    /** Returns the stream that is left when all wrappers are taken off, or null if that cannot be told. */
    static @Nullable Object behind(Object stream) {
        Object inner = stream;
        try {
            while (inner != null) {
                String fields = fieldsToFollow(inner.getClass());
                if (fields == null) {
                    return inner;
                }
                for (String field : fields.split(" ", -1)) {
                    inner = inner == null ? null : Reflection.get(inner, field);
                }
            }
        } catch (ReflectiveOperationException ignored) {
            // A JDK that is built differently: the stream is taken to lead outside.
        }
        return null;
    }

    private static @Nullable String fieldsToFollow(Class<?> type) {
        for (Map.Entry<Class<?>, String> wrapper : WRAPPERS.entrySet()) {
            if (wrapper.getKey().isAssignableFrom(type) && TypeNames.isJdk(type)) {
                return wrapper.getValue();
            }
        }
        return null;
    }
}
