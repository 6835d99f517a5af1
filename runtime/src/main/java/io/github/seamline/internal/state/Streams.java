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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Formatter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        List<Object> layers = layers(stream);
        return IN_MEMORY.contains(layers.get(layers.size() - 1).getClass());
    }

    /** Returns a stream and those that it wraps, outermost first, as far as the wrappers are the JDK's. */
    static List<Object> layers(Object stream) {
        List<Object> layers = new ArrayList<>();
        for (Object layer = stream; layer != null; layer = isWrapper(layer.getClass()) ? wrappedBy(layer) : null) {
            layers.add(layer);
        }
        return layers;
    }

    /** Returns the stream directly behind a wrapper of the JDK or a subclass of one, or null if that cannot be told. */
    static @Nullable Object wrappedBy(Object wrapper) {
        Object inner = wrapper;
        try {
            for (String name : Objects.requireNonNull(fieldsToFollow(TypeNames.jdkBase(wrapper.getClass())))
                    .split(" ", -1)) {
                inner = inner == null ? null : jdkField(inner, name);
            }
            return inner;
        } catch (ReflectiveOperationException e) {
            // A JDK that is built differently: the stream is taken to lead outside.
            return null;
        }
    }

    /** Returns a field that a stream has from the JDK, also if a subclass has one of the same name. */
    static @Nullable Object jdkField(Object stream, String name) throws ReflectiveOperationException {
        return Reflection.field(TypeNames.jdkBase(stream.getClass()), name).get(stream);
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
