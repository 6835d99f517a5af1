package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.Reflection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A value of the JDK that can change, such as a date, taken apart through its public methods. Its private fields would
 * not do: they differ from one JDK to the next.
 */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"})
final class ValueForm<T> extends ObjectForm {
    private static final Map<String, ObjectForm> FORMS = new HashMap<>();

    static {
        add(Date.class, "time", parts -> new Date(0), ValueForm::time, ValueForm::setTime);
        add(java.sql.Date.class, "time", parts -> new java.sql.Date(0), ValueForm::time, ValueForm::setTime);
        add(java.sql.Time.class, "time", parts -> new java.sql.Time(0), ValueForm::time, ValueForm::setTime);
        add(
                java.sql.Timestamp.class,
                "time",
                parts -> new java.sql.Timestamp(0),
                time -> of(time.toInstant()),
                (time, parts) -> {
                    setTime(time, parts);
                    time.setNanos(part(parts, 0, Instant.class).get(ChronoField.NANO_OF_SECOND));
                });
        add(
                GregorianCalendar.class,
                "time zone lenient firstDayOfWeek minimalDaysInFirstWeek",
                parts -> new GregorianCalendar(),
                ValueForm::calendar,
                ValueForm::setCalendar);
        add(
                StringBuilder.class,
                "text",
                parts -> new StringBuilder(),
                ValueForm::text,
                (text, parts) -> text.replace(0, text.length(), string(parts)));
        add(
                StringBuffer.class,
                "text",
                parts -> new StringBuffer(),
                ValueForm::text,
                (text, parts) -> text.replace(0, text.length(), string(parts)));
        add(
                StringWriter.class,
                "text",
                parts -> new StringWriter(),
                ValueForm::text,
                (writer, parts) ->
                        writer.getBuffer().replace(0, writer.getBuffer().length(), string(parts)));
        add(
                char[].class,
                "text",
                parts -> new char[string(parts).length()],
                chars -> of(new String(chars)),
                (chars, parts) -> string(parts).getChars(0, chars.length, chars, 0));
        add(
                byte[].class,
                "base64",
                ValueForm::bytes,
                ValueForm::base64,
                (bytes, parts) -> System.arraycopy(bytes(parts), 0, bytes, 0, bytes.length));
        add(
                ByteArrayOutputStream.class,
                "base64",
                parts -> new ByteArrayOutputStream(),
                out -> base64(out.toByteArray()),
                (out, parts) -> {
                    byte[] bytes = bytes(parts);
                    out.reset();
                    out.write(bytes, 0, bytes.length);
                });
        add(
                ByteArrayInputStream.class,
                "base64",
                parts -> new ByteArrayInputStream(bytes(parts)),
                ValueForm::unread,
                (in, parts) -> {
                    if (in.skip(in.available() - (long) bytes(parts).length) < 0) {
                        throw new IllegalStateException("a stream cannot go back");
                    }
                });
        add(BitSet.class, "base64", parts -> new BitSet(), bits -> base64(bits.toByteArray()), (bits, parts) -> {
            bits.clear();
            bits.or(BitSet.valueOf(bytes(parts)));
        });
        add(
                AtomicBoolean.class,
                "value",
                parts -> new AtomicBoolean(),
                flag -> of(flag.get()),
                (flag, parts) -> flag.set(part(parts, 0, Boolean.class)));
        add(
                SimpleDateFormat.class,
                "pattern locale zone lenient",
                parts -> new SimpleDateFormat("", part(parts, 1, Locale.class)),
                ValueForm::dateFormat,
                (format, parts) -> {
                    format.applyPattern(string(parts));
                    format.setTimeZone(part(parts, 2, TimeZone.class));
                    format.setLenient(part(parts, 3, Boolean.class));
                });
    }

    private final Class<T> valueClass;
    private final Maker<T> maker;
    private final PartReader<T> reader;
    private final PartWriter<T> writer;

    private ValueForm(Class<T> type, String names, Maker<T> maker, PartReader<T> reader, PartWriter<T> writer) {
        super(StoredKind.OBJECT, type.getTypeName(), names.split(" ", -1));
        this.valueClass = type;
        this.maker = maker;
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns the form of exactly this class, or null. */
    static @Nullable ObjectForm forClass(Class<?> type) {
        return FORMS.get(type.getName());
    }

    @Override
    @Nullable
    Object[] read(Object live) throws ReflectiveOperationException {
        return reader.read(valueClass.cast(live));
    }

    @Override
    boolean createsFrom(int part) {
        return true;
    }

    @Override
    Object create(@Nullable Object[] parts) {
        return maker.make(parts);
    }

    @Override
    void setFields(Object live, @Nullable Object[] parts) {
        writer.write(valueClass.cast(live), parts);
    }

    private static <T> void add(
            Class<T> type, String names, Maker<T> maker, PartReader<T> reader, PartWriter<T> writer) {
        FORMS.put(type.getName(), new ValueForm<>(type, names, maker, reader, writer));
    }

    private static @Nullable Object[] of(@Nullable Object... parts) {
        return parts;
    }

    private static <T> T part(@Nullable Object[] parts, int index, Class<T> type) {
        return type.cast(Objects.requireNonNull(parts[index], "a part of a value is missing"));
    }

    private static String string(@Nullable Object[] parts) {
        return Objects.toString(parts[0], "");
    }

    private static byte[] bytes(@Nullable Object[] parts) {
        return Base64.getDecoder().decode(string(parts));
    }

    private static @Nullable Object[] base64(byte[] bytes) {
        return of(Base64.getEncoder().encodeToString(bytes));
    }

    private static @Nullable Object[] text(Object value) {
        return of(value.toString());
    }

    private static @Nullable Object[] time(Date date) {
        return of(Instant.ofEpochMilli(date.getTime()));
    }

    private static void setTime(Date date, @Nullable Object[] parts) {
        date.setTime(part(parts, 0, Instant.class).toEpochMilli());
    }

    private static @Nullable Object[] unread(ByteArrayInputStream in) throws ReflectiveOperationException {
        int position = Reflection.field(ByteArrayInputStream.class, "pos").getInt(in);
        byte[] buffer = (byte[]) Objects.requireNonNull(Reflection.get(in, "buf"));
        return base64(Arrays.copyOfRange(buffer, position, position + in.available()));
    }

    /** Asking a calendar for its time settles its fields, which changes what later calls do. So a copy is asked. */
    private static @Nullable Object[] calendar(GregorianCalendar original) {
        Calendar copy = (Calendar) original.clone();
        copy.setLenient(true);
        return of(
                copy.toInstant(),
                copy.getTimeZone(),
                original.isLenient(),
                copy.getFirstDayOfWeek(),
                copy.getMinimalDaysInFirstWeek());
    }

    private static void setCalendar(GregorianCalendar calendar, @Nullable Object[] parts) {
        calendar.setTimeZone(part(parts, 1, TimeZone.class));
        calendar.setLenient(part(parts, 2, Boolean.class));
        calendar.setFirstDayOfWeek(part(parts, 3, Integer.class));
        calendar.setMinimalDaysInFirstWeek(part(parts, 4, Integer.class));
        calendar.setTimeInMillis(part(parts, 0, Instant.class).toEpochMilli());
    }

    private static @Nullable Object[] dateFormat(SimpleDateFormat format) throws ReflectiveOperationException {
        return of(format.toPattern(), Reflection.get(format, "locale"), format.getTimeZone(), format.isLenient());
    }

    private interface Maker<T> {
        T make(@Nullable Object[] parts);
    }

    private interface PartReader<T> {
        @Nullable
        Object[] read(T value) throws ReflectiveOperationException;
    }

    private interface PartWriter<T> {
        void write(T value, @Nullable Object[] parts);
    }
}
