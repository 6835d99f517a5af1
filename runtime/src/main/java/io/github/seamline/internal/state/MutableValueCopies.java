package io.github.seamline.internal.state;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Copies the JDK's mutable values, such as dates, builders and atomics, without taking their locks. */
@SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // These types are its subject.
final class MutableValueCopies {
    private MutableValueCopies() {}

    static Object copy(Object value) throws ReflectiveOperationException {
        if (value instanceof StringBuilder) {
            return new StringBuilder((StringBuilder) value);
        } else if (value instanceof StringBuffer) {
            return new StringBuffer(LockedContents.textOf((StringBuffer) value));
        } else if (value instanceof StringJoiner || value instanceof Random) {
            return Reflection.shallowCopy(value, MutableValueCopies::copyOfField);

        } else if (value instanceof AtomicInteger) {
            return new AtomicInteger(((AtomicInteger) value).get());
        } else if (value instanceof AtomicLong) {
            return new AtomicLong(((AtomicLong) value).get());
        } else if (value instanceof AtomicBoolean) {
            return new AtomicBoolean(((AtomicBoolean) value).get());
        } else if (value instanceof ByteBuffer) {
            ByteBuffer buffer = (ByteBuffer) value;
            ByteBuffer whole = buffer.duplicate();
            whole.clear();
            ByteBuffer copy = ByteBuffer.allocate(buffer.capacity()).put(whole).order(buffer.order());
            copy.limit(buffer.limit()).position(buffer.position());
            return copy;
        } else if (isStatistics(value)) {
            Object copy = value.getClass().getConstructor().newInstance();
            value.getClass().getMethod("combine", value.getClass()).invoke(copy, value);
            return copy;
        } else if (value instanceof Cloneable) {
            return TypeNames.publicBase(value.getClass()).getMethod("clone").invoke(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(serialized(value)))) {
            return in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object copyOfField(Object value) throws ReflectiveOperationException {
        if (value instanceof String[]) {
            return ((String[]) value).clone();
        }
        return value instanceof StringBuilder || value instanceof AtomicLong ? copy(value) : value;
    }

    private static boolean isStatistics(Object value) {
        return value instanceof IntSummaryStatistics
                || value instanceof LongSummaryStatistics
                || value instanceof DoubleSummaryStatistics;
    }

    static byte[] serialized(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
