package io.github.seamline.internal.state;

import java.nio.ByteBuffer;
import java.text.DecimalFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The JDK's mutable classes whose whole value fits on a line. They are frozen as a private copy. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete", "UnnecessaryStringBuilder"}) // These types are its subject.
final class MutableValueShape extends Shape {
    private static final Set<Class<?>> EXACT = new HashSet<>(Arrays.asList(
            StringBuilder.class,
            StringBuffer.class,
            StringJoiner.class,
            BitSet.class,
            Random.class,
            AtomicInteger.class,
            AtomicLong.class,
            AtomicBoolean.class,
            AtomicIntegerArray.class,
            AtomicLongArray.class,
            IntSummaryStatistics.class,
            LongSummaryStatistics.class,
            DoubleSummaryStatistics.class,
            LongAdder.class,
            DoubleAdder.class));

    private static final List<Class<?>> FAMILIES = Arrays.asList(
            Date.class,
            Calendar.class,
            TimeZone.class,
            ByteBuffer.class,
            SimpleDateFormat.class,
            DecimalFormat.class,
            MessageFormat.class);

    MutableValueShape() {
        super(FieldLayout.EMPTY);
    }

    static boolean covers(Class<?> type) {
        for (Class<?> family : FAMILIES) {
            if (family.isAssignableFrom(type)) {
                return true;
            }
        }
        return EXACT.contains(type) || type.getName().endsWith(".XMLGregorianCalendarImpl");
    }

    @Override
    public Object read(Object live, Freezer freezer) throws ReflectiveOperationException {
        Object copy = MutableValueCopies.copy(live);
        freezer.reserve(bytesOf(copy));
        return freezer.node(this, FrozenObject.NO_PARTS, copy);
    }

    private static long bytesOf(Object value) {
        if (value instanceof CharSequence) {
            return 48L + ((CharSequence) value).length();
        } else if (value instanceof ByteBuffer) {
            return 64L + ((ByteBuffer) value).capacity();
        } else if (value instanceof BitSet) {
            return 48L + ((BitSet) value).size() / 8;
        }
        return value instanceof Calendar || value instanceof Format ? 512 : 32;
    }

    @Override
    Object create(FrozenObject node, @Nullable Object[] parts) throws ReflectiveOperationException {
        return MutableValueCopies.copy(node.state());
    }

    private static String statistics(long count, Number sum, Number min, Number max) {
        return "count " + count + ", sum " + Literals.of(sum) + ", min " + Literals.of(min) + ", max "
                + Literals.of(max);
    }

    @Override
    String title(FrozenObject node) {
        Object value = node.state();
        Class<?> type = TypeNames.publicBase(value.getClass());
        if (value instanceof Date) {
            // Of the classes in java.sql, only Timestamp supports toInstant, and only it has nanoseconds.
            Date date = (Date) value;
            boolean nanos = type.getSimpleName().equals("Timestamp");
            return (type == Date.class ? "Date" : type.getName()) + "("
                    + (nanos ? date.toInstant() : Instant.ofEpochMilli(date.getTime())) + ")";
        } else if (value instanceof Calendar) {
            Calendar calendar = (Calendar) ((Calendar) value).clone();
            calendar.setLenient(true);
            return "Calendar(" + calendar.toInstant() + ", "
                    + Quoting.string(calendar.getTimeZone().getID()) + strictness(((Calendar) value).isLenient()) + ")";
        } else if (value instanceof TimeZone) {
            return "TimeZone(" + Quoting.string(((TimeZone) value).getID()) + ")";
        }
        return (value instanceof ByteBuffer ? "ByteBuffer" : type.getSimpleName()) + "(" + arguments(value) + ")";
    }

    private static String arguments(Object value) {
        if (value instanceof CharSequence || value instanceof StringJoiner) {
            return Quoting.string(value.toString());
        } else if (value instanceof SimpleDateFormat) {
            // Not its zone or symbols: most take the machine's, and nothing tells those from ones that were chosen.
            SimpleDateFormat format = (SimpleDateFormat) value;
            return Quoting.string(format.toPattern()) + strictness(format.isLenient());
        } else if (value instanceof MessageFormat) {
            return Quoting.string(((MessageFormat) value).toPattern());
        } else if (value instanceof DecimalFormat) {
            DecimalFormat format = (DecimalFormat) value;
            return Quoting.string(format.toPattern()) + ", " + format.getRoundingMode();
        } else if (value instanceof IntSummaryStatistics) {
            IntSummaryStatistics of = (IntSummaryStatistics) value;
            return statistics(of.getCount(), of.getSum(), of.getMin(), of.getMax());
        } else if (value instanceof LongSummaryStatistics) {
            LongSummaryStatistics of = (LongSummaryStatistics) value;
            return statistics(of.getCount(), of.getSum(), of.getMin(), of.getMax());
        } else if (value instanceof DoubleSummaryStatistics) {
            DoubleSummaryStatistics of = (DoubleSummaryStatistics) value;
            return statistics(of.getCount(), of.getSum(), of.getMin(), of.getMax());
        } else if (value instanceof DoubleAdder) {
            return Literals.of(((DoubleAdder) value).sum());
        } else if (value instanceof ByteBuffer) {
            return contents((ByteBuffer) value);
        } else if (value instanceof Random) {
            // Its serialized form is specified, and ends with a flag, the spare Gaussian, the seed and one tag byte.
            byte[] form = MutableValueCopies.serialized(value);
            ByteBuffer state = ByteBuffer.wrap(form, form.length - 18, 17);
            boolean hasSpare = state.get() != 0;
            double spare = state.getDouble();
            return "state " + state.getLong() + (hasSpare ? ", next Gaussian " + Literals.of(spare) : "");
        }
        return value.toString();
    }

    private static String strictness(boolean lenient) {
        return lenient ? "" : ", strict";
    }

    static String contents(ByteBuffer buffer) {
        StringBuilder text = new StringBuilder("position " + buffer.position() + ", 0x");
        for (int i = 0; i < buffer.limit(); i++) {
            text.append(Character.forDigit((buffer.get(i) >> 4) & 15, 16));
            text.append(Character.forDigit(buffer.get(i) & 15, 16));
        }
        return text.toString();
    }
}
