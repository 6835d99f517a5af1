package io.github.seamline.internal.explain;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code of a fixed value for each of the JDK's common classes that is no number, string or collection. */
final class JdkSamples {
    private static final Map<String, String> CODE = new HashMap<>();

    static {
        add("util.Date sql.Date sql.Time sql.Timestamp", "new @(0L)");
        add("time.LocalDate", "@.of(2000, 1, 1)");
        add("time.LocalDateTime", "@.of(2000, 1, 1, 12, 0)");
        add("time.LocalTime", "@.NOON");
        add("time.Instant", "@.EPOCH");
        add("time.ZonedDateTime time.OffsetDateTime", "@.parse(\"2000-01-01T12:00Z\")");
        add("time.Duration time.Period", "@.ofDays(1)");
        add("time.YearMonth", "@.of(2000, 1)");
        add("time.ZoneId", "@.of(\"UTC\")");
        add("time.Clock", "@.fixed(java.time.Instant.EPOCH, java.time.ZoneOffset.UTC)");
        add("util.Locale", "@.US");
        add("util.UUID", "new @(0L, 1L)");
        add("util.regex.Pattern", "@.compile(\"t\")");
        add("nio.charset.Charset", "@.forName(\"UTF-8\")");
        add("util.TimeZone", "@.getTimeZone(\"UTC\")");
        add("util.Currency", "@.getInstance(\"EUR\")");
        add("util.Random", "new @(1L)");
        add("util.Calendar", "new java.util.GregorianCalendar(2000, 0, 1)");
        add("io.Reader io.StringReader", "new java.io.StringReader(\"text\")");
        add("io.BufferedReader", "new @(new java.io.StringReader(\"text\"))");
        add("io.InputStream io.ByteArrayInputStream", "new java.io.ByteArrayInputStream(new byte[] {1})");
        add("io.Writer", "new java.io.StringWriter()");
        add("io.PrintWriter", "new @(new java.io.StringWriter())");
        add("io.OutputStream", "new java.io.ByteArrayOutputStream()");
        add("io.PrintStream", "new @(new java.io.ByteArrayOutputStream())");
        add(
                "lang.reflect.Method lang.reflect.Member lang.reflect.Executable lang.reflect.AccessibleObject",
                "String.class.getMethod(\"length\")");
        add("lang.reflect.Field", "Integer.class.getField(\"MAX_VALUE\")");
        add("lang.reflect.TypeVariable", "java.util.List.class.getTypeParameters()[0]");
        add("lang.reflect.Type", "String.class");
        add("lang.reflect.ParameterizedType", "(@) java.util.ArrayList.class.getGenericSuperclass()");
        add("text.ParsePosition text.FieldPosition", "new @(0)");
        add("util.regex.Matcher", "java.util.regex.Pattern.compile(\"t\").matcher(\"text\")");
        add("nio.CharBuffer", "@.wrap(\"text\".toCharArray())");
        add("nio.ByteBuffer", "@.wrap(new byte[] {1, 2, 3, 4})");
        add("lang.Appendable", "new StringBuilder()");
        add("lang.ClassLoader", "@.getSystemClassLoader()");
        add("lang.Thread", "new @(\"text\")");
        add("net.URI", "@.create(\"urn:text\")");
        add("time.format.DateTimeFormatter", "@.ISO_LOCAL_DATE");
    }

    private JdkSamples() {}

    /** Returns the code, in which {@code @} stands for the class's own name; or null. */
    static @Nullable String of(Class<?> type) {
        return CODE.get(type.getName());
    }

    private static void add(String classes, String code) {
        for (String name : classes.split(" ", -1)) {
            CODE.put("java." + name, code);
        }
    }
}
