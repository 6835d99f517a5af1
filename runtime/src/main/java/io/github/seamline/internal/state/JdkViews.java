package io.github.seamline.internal.state;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.security.Key;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The views of the JDK's value classes. They use what is the same from Java 8 on, and so does their text. */
final class JdkViews {

    private JdkViews() {}

    /** Returns the reader for a class of the JDK, or null if the general rules apply. */
    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        ObjectReader reader = TimeViews.of(type);
        reader = reader != null ? reader : FormatViews.of(type);
        reader = reader != null ? reader : HelperViews.of(type);
        reader = reader != null ? reader : ofSequence(type, supertypes);
        if (reader != null) {
            return reader;
        }
        if (Key.class.isAssignableFrom(type) || Certificate.class.isAssignableFrom(type)) {
            return ViewReader.original(JdkViews::fingerprint);
        }
        return GetterViews.ofJdk(type, supertypes);
    }

    private static @Nullable ObjectReader ofSequence(Class<?> type, Set<String> supertypes) {
        if (type == StringJoiner.class) {
            return ViewReader.cloned(MutableValueCopies::copy, JdkViews::joiner);
        } else if (ByteBuffer.class.isAssignableFrom(type)) {
            return ViewReader.cloned(MutableValueCopies::copy, live -> byteBuffer((ByteBuffer) live));
        } else if (Buffer.class.isAssignableFrom(type)) {
            return ViewReader.uncopied(live -> buffer((Buffer) live));
        } else if (type == AtomicReferenceArray.class) {
            return ViewReader.uncopied(
                    live -> View.container("list AtomicReferenceArray", itemsOf((AtomicReferenceArray<?>) live)));
        } else if (type == DelayQueue.class) {
            return ViewReader.copiedBy(ObjectReaders.of(type), JdkViews::delayQueue);
        } else if (supertypes.contains("javax.sql.rowset.CachedRowSet")) {
            return ViewReader.original(JdkViews::rows);
        } else if (supertypes.contains("javax.sql.rowset.serial.SerialBlob")
                || supertypes.contains("javax.sql.rowset.serial.SerialClob")) {
            return ViewReader.uncopied(JdkViews::largeObject);
        }
        return null;
    }

    /** It is a heap, whose inner order depends on how it was filled. */
    private static View delayQueue(Object queue) throws ReflectiveOperationException {
        return Monitors.withinLimit(
                Collections.singletonList(Reflection.requireField(queue, "lock")),
                () -> View.container("bag", Contents.itemsOf(queue)));
    }

    private static View joiner(Object joiner) throws ReflectiveOperationException {
        return View.literal("StringJoiner", joiner.toString())
                .field("delimiter", Reflection.get(joiner, "delimiter"))
                .unless("", "prefix", Reflection.get(joiner, "prefix"))
                .unless("", "suffix", Reflection.get(joiner, "suffix"));
    }

    private static View byteBuffer(ByteBuffer buffer) {
        return new View("ByteBuffer(" + MutableValueShape.contents(buffer) + ")")
                .unless(buffer.limit(), "capacity", buffer.capacity())
                .unless(false, "littleEndian", buffer.order().equals(ByteOrder.LITTLE_ENDIAN));
    }

    private static View buffer(Buffer buffer) throws ReflectiveOperationException {
        Class<?> type = TypeNames.publicBase(buffer.getClass());
        Method get = type.getMethod("get", int.class);
        Object content = java.lang.reflect.Array.newInstance(get.getReturnType(), buffer.limit());
        for (int i = 0; i < buffer.limit(); i++) {
            java.lang.reflect.Array.set(content, i, get.invoke(buffer, i));
        }
        return new View(type.getSimpleName())
                .field("content", buffer instanceof CharBuffer ? new String((char[]) content) : content)
                .field("position", buffer.position())
                .unless(buffer.limit(), "capacity", buffer.capacity());
    }

    private static @Nullable Object[] itemsOf(AtomicReferenceArray<?> array) {
        @Nullable Object[] items = new Object[array.length()];
        Arrays.setAll(items, array::get);
        return items;
    }

    /** Reads the rows from their fields, since the interface can only reach them by moving the cursor. */
    private static View rows(Object rowSet) throws ReflectiveOperationException {
        Object metaData = Reflection.call(rowSet, "getMetaData");
        int columns = metaData == null ? 0 : (Integer) Reflection.require(metaData, "getColumnCount");
        List<@Nullable Object> labels = new ArrayList<>();
        for (int column = 1; metaData != null && column <= columns; column++) {
            Object label = Reflection.call(metaData, "getColumnLabel", column);
            labels.add(label != null ? label : Reflection.call(metaData, "getColumnName", column));
        }
        List<Object> rows = new ArrayList<>();
        for (Object row : (List<?>) Reflection.requireField(rowSet, "rvh")) {
            List<@Nullable Object> cells = new ArrayList<>();
            for (int column = 1; column <= columns; column++) {
                cells.add(Reflection.call(row, "getColumnObject", column));
            }
            rows.add(
                    (Boolean) Reflection.require(row, "getDeleted")
                            ? new View("deleted").field("cells", cells)
                            : cells);
        }
        return View.container("list CachedRowSet", rows.toArray()).field("columns", labels);
    }

    private static View largeObject(Object live) throws ReflectiveOperationException {
        Object content = Reflection.requireField(live, "buf");
        int length = ((Number) Reflection.requireField(live, "len")).intValue();
        return content instanceof byte[]
                ? View.bytes("SerialBlob", (byte[]) content, 0, length)
                : View.literal("SerialClob", new String((char[]) content, 0, length));
    }

    /** A key is shown as a hash, so that it does not end up in version control. */
    private static View fingerprint(Object live) throws ReflectiveOperationException {
        byte[] encoded = (byte[]) Reflection.require(live, "getEncoded");
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(encoded);
            View view = live instanceof Key
                    ? View.literal("Key", ((Key) live).getAlgorithm())
                    : View.literal("Certificate", ((Certificate) live).getType());
            return view.field("hash", View.bytes("SHA256", hash, 0, hash.length));
        } catch (NoSuchAlgorithmException e) {
            throw new InvocationTargetException(e);
        }
    }
}
