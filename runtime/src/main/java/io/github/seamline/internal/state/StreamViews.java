package io.github.seamline.internal.state;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectOutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Scanner;
import org.jspecify.annotations.Nullable;

/** The views of the JDK's streams, readers and writers that stay in memory. They read fields, and take no lock. */
final class StreamViews {
    private StreamViews() {}

    /** A wrapper is infrastructure. If it ends in memory, what it holds there and in its buffers follows its type. */
    static ObjectReader ofWrapper(Class<?> type) {
        String title = "<" + Infrastructure.describeJdk(type) + ">";
        return ViewReader.infrastructure(live -> {
            View view = new View(title);
            if (!Streams.isInMemory(live)) {
                return view;
            }
            List<Object> layers = Streams.layers(live);
            List<Object> buffers = new ArrayList<>();
            for (Object layer : layers) {
                Object buffered = buffered(layer);
                if (buffered != null) {
                    buffers.add(buffered);
                }
            }
            return view.with("buffered", buffers.isEmpty() ? null : buffers)
                    .field("over", layers.get(layers.size() - 1));
        });
    }

    /** Returns the view of what the program's subclass of a wrapper inherits: its buffer, and the stream behind it. */
    static View inheritedFromWrapper(Object live) throws ReflectiveOperationException {
        return new View(TypeNames.jdkBase(live.getClass()).getSimpleName())
                .with("buffered", buffered(live))
                .with("over", Streams.wrappedBy(live));
    }

    /** Returns what a writer has not passed on yet, or what a reader has read ahead, or null if that is nothing. */
    private static @Nullable Object buffered(Object layer) throws ReflectiveOperationException {
        if (layer instanceof BufferedWriter) {
            return part(Streams.jdkField(layer, "cb"), 0, number(layer, "nextChar"));
        } else if (layer instanceof BufferedReader) {
            return part(Streams.jdkField(layer, "cb"), number(layer, "nextChar"), number(layer, "nChars"));
        } else if (layer instanceof BufferedOutputStream) {
            return part(Streams.jdkField(layer, "buf"), 0, number(layer, "count"));
        } else if (layer instanceof BufferedInputStream) {
            return part(Streams.jdkField(layer, "buf"), number(layer, "pos"), number(layer, "count"));
        } else if (layer instanceof PushbackReader || layer instanceof PushbackInputStream) {
            Object pushed = Streams.jdkField(layer, "buf");
            return pushed == null ? null : part(pushed, number(layer, "pos"), Array.getLength(pushed));
        } else if (layer instanceof ObjectOutputStream) {
            Object blocks = required(layer, "bout");
            return part(Reflection.get(blocks, "buf"), 0, number(blocks, "pos"));
        } else if (layer instanceof OutputStreamWriter) {
            ByteBuffer encoded = (ByteBuffer) Reflection.requireField(required(layer, "se"), "bb");
            return part(encoded.array(), encoded.arrayOffset(), encoded.arrayOffset() + encoded.position());
        } else if (layer instanceof InputStreamReader) {
            return undecoded(required(layer, "sd"));
        } else if (layer instanceof Scanner) {
            CharBuffer text = (CharBuffer) required(layer, "buf");
            return part(text.array(), number(layer, "position"), text.limit());
        }
        return null;
    }

    /** Asked for one character, the decoder makes two, and keeps the second beside the bytes that it has read ahead. */
    private static @Nullable Object undecoded(Object decoder) throws ReflectiveOperationException {
        ByteBuffer ahead = (ByteBuffer) Reflection.requireField(decoder, "bb");
        int offset = ahead.arrayOffset();
        Object bytes = part(ahead.array(), offset + ahead.position(), offset + ahead.limit());
        boolean kept = (Boolean) Reflection.requireField(decoder, "haveLeftoverChar");
        return kept ? Arrays.asList(Reflection.get(decoder, "leftoverChar"), bytes) : bytes;
    }

    private static Object required(Object owner, String field) throws ReflectiveOperationException {
        return Objects.requireNonNull(Streams.jdkField(owner, field));
    }

    private static int number(Object owner, String field) throws ReflectiveOperationException {
        return (Integer) required(owner, field);
    }

    private static @Nullable Object part(@Nullable Object array, int from, int to) {
        if (array == null || from >= to) {
            return null;
        }
        return array instanceof char[]
                ? new String((char[]) array, from, to - from)
                : View.bytes("bytes", (byte[]) array, from, to);
    }

    /** Returns the view of a stream that holds its data itself. {@code base} is its class, or its superclass in the JDK. */
    static View inMemory(Class<?> base, Object live) throws ReflectiveOperationException {
        String name = base.getSimpleName();
        if (base == StringReader.class) {
            return stringReader(live);
        }
        Object buffer = Objects.requireNonNull(Reflection.field(base, "buf").get(live));
        if (buffer instanceof StringBuffer) {
            return View.literal(name, LockedContents.textOf((StringBuffer) buffer));
        }
        int count = Reflection.field(base, "count").getInt(live);
        View view = buffer instanceof byte[]
                ? View.bytes(name, (byte[]) buffer, 0, count)
                : View.literal(name, new String((char[]) buffer, 0, count));
        return live instanceof Reader || live instanceof InputStream
                ? view.field("position", Reflection.field(base, "pos").get(live))
                : view;
    }

    private static View stringReader(Object live) throws ReflectiveOperationException {
        try {
            return View.literal(
                            "StringReader",
                            Reflection.field(StringReader.class, "str").get(live))
                    .field(
                            "position",
                            Reflection.field(StringReader.class, "next").get(live));
        } catch (NoSuchFieldException since24) {
            Object reader = Objects.requireNonNull(
                    Reflection.field(StringReader.class, "r").get(live));
            return View.literal("StringReader", Reflection.get(reader, "val$cs"))
                    .field("position", Reflection.get(reader, "next"));
        }
    }
}
