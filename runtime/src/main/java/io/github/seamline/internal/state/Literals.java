package io.github.seamline.internal.state;

import io.github.seamline.internal.Jdk;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Immutable values, and their text in a snapshot. Values of different types never share a text. */
public final class Literals {
    /** Begins a setting, such as a time zone, that is the one which this machine gives by default. */
    public static final String DEFAULT = "default ";

    private static final Set<String> EXACT = new HashSet<>(Arrays.asList(
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Character",
            "java.lang.Float",
            "java.lang.Class",
            "java.lang.StackTraceElement",
            "java.math.BigDecimal",
            "java.math.BigInteger",
            "java.math.MathContext",
            "java.util.UUID",
            "java.util.Locale",
            "java.util.Currency",
            "java.util.logging.Level",
            "java.util.regex.Pattern",
            "java.io.File",
            "java.nio.file.attribute.FileTime",
            "java.net.URI",
            "java.net.URL",
            "java.lang.reflect.Method",
            "java.lang.reflect.Field",
            "java.lang.reflect.Constructor",
            "javax.xml.namespace.QName",
            "org.joda.time.DateTime",
            "org.joda.time.DateMidnight",
            "org.joda.time.Instant",
            "org.joda.time.LocalDate",
            "org.joda.time.LocalTime",
            "org.joda.time.LocalDateTime",
            "org.joda.time.YearMonth",
            "org.joda.time.Duration",
            "org.joda.time.Period",
            "org.joda.time.Interval"));

    private static final List<Class<?>> JDK_FAMILIES = Arrays.asList(
            ZoneId.class,
            Path.class,
            Charset.class,
            InetAddress.class,
            InetSocketAddress.class,
            DateTimeFormatter.class,
            TemporalAccessor.class,
            TemporalAmount.class);

    private Literals() {}

    /**
     * Returns whether the objects of a class never change. The freezer knows strings, enums, Integer, Long, Double and
     * Boolean without asking, so these are not listed.
     */
    public static boolean isImmutable(Class<?> type) {
        if (type == Verbatim.class || EXACT.contains(type.getName())) {
            return true;
        }
        for (Class<?> family : JDK_FAMILIES) {
            if (family.isAssignableFrom(type)) {
                return TypeNames.isJdk(type);
            }
        }
        return false;
    }

    /** Returns the text of a frozen value. For a node that is its title. */
    public static String of(@Nullable Object value) {
        if (value == null || value instanceof Integer || value instanceof Boolean) {
            return String.valueOf(value);
        } else if (value instanceof FrozenObject) {
            return ((FrozenObject) value).title();
        } else if (value instanceof String) {
            return Quoting.string((String) value);
        } else if (value instanceof Number) {
            return number((Number) value);
        } else if (value instanceof Character) {
            return Quoting.character((Character) value);
        } else if (value instanceof Enum) {
            Enum<?> constant = (Enum<?>) value;
            return TypeNames.of(constant.getDeclaringClass()) + "." + Quoting.name(constant.name());
        }
        return other(value);
    }

    private static String number(Number value) {
        if (value instanceof Double) {
            return Decimals.of(value.doubleValue());
        } else if (value instanceof Float) {
            return Decimals.of(value.floatValue());
        } else if (value instanceof Long) {
            return value + "L";
        } else if (value instanceof Byte || value instanceof Short) {
            return (value instanceof Byte ? "(byte) " : "(short) ") + value;
        }
        String digits = value.toString();
        // With a point and no suffix, it can be nothing but a BigDecimal.
        return digits.indexOf('.') >= 0 ? digits : value.getClass().getSimpleName() + "(" + digits + ")";
    }

    private static String other(Object value) {
        if (value instanceof Verbatim) {
            return ((Verbatim) value).text;
        } else if (value instanceof Locale) {
            return "Locale(" + Quoting.string(nameOf((Locale) value)) + ")";
        } else if (isQualifiedName(value)) {
            String prefix = ((javax.xml.namespace.QName) value).getPrefix();
            return "QName(" + Quoting.string(value.toString()) + (prefix.isEmpty() ? "" : ", " + Quoting.string(prefix))
                    + ")";
        } else if (value instanceof Class) {
            return TypeNames.of((Class<?>) value) + ".class";
        } else if (value instanceof File || value instanceof Path) {
            return (value instanceof File ? "File(" : "Path(")
                    + PortablePaths.ofThisMachine().ofPath(value.toString()) + ")";
        } else if (value instanceof URI || value instanceof URL) {
            return (value instanceof URI ? "URI(" : "URL(")
                    + PortablePaths.ofThisMachine().ofUri(value.toString()) + ")";
        } else if (value instanceof Duration) {
            return "Duration(" + textOf((Duration) value) + ")";
        } else if (value instanceof Pattern) {
            return "Pattern(" + Quoting.string(value.toString()) + ", " + ((Pattern) value).flags() + ")";
        } else if (value instanceof InetAddress) {
            return "InetAddress(" + Quoting.string(((InetAddress) value).getHostAddress()) + ")";
        } else if (value instanceof InetSocketAddress) {
            InetSocketAddress address = (InetSocketAddress) value;
            String host = address.isUnresolved()
                    ? "unresolved " + Quoting.string(address.getHostString())
                    : Quoting.string(address.getAddress().getHostAddress());
            return "InetSocketAddress(" + host + ", " + address.getPort() + ")";
        } else if (value instanceof StackTraceElement) {
            StackTraceElement frame = (StackTraceElement) value;
            return "StackTraceElement(" + Quoting.string(frame.getClassName() + "." + frame.getMethodName()) + ")";
        } else if (value instanceof Charset || value instanceof ZoneId) {
            return (value instanceof Charset ? "Charset(" : "ZoneId(") + Quoting.string(value.toString()) + ")";
        }
        return byToString(value);
    }

    /** Java 8 writes some negative durations otherwise: -59.9 seconds as PT-1M0.1S. This is the text of later JDKs. */
    @SuppressWarnings("JavaDurationGetSecondsGetNano") // Only whether there is a fraction of a second matters.
    private static String textOf(Duration duration) {
        return duration.isNegative() && duration.getNano() > 0
                ? duration.negated().toString().replaceAll("[0-9.]+", "-$0")
                : duration.toString();
    }

    /** Goes by name, since an application need not have the module java.xml. */
    static boolean isQualifiedName(Object value) {
        return value.getClass().getName().equals("javax.xml.namespace.QName");
    }

    /** Returns a locale's name with today's codes for Hebrew, Indonesian and Yiddish, which Java 17 was the first to use. */
    static String nameOf(Locale locale) {
        if (locale.toString().isEmpty() && !locale.equals(Locale.ROOT)) {
            // Without a language and a country, toString leaves out the variant and the script too.
            return locale.toLanguageTag();
        }
        int old = Arrays.asList("iw", "in", "ji").indexOf(locale.getLanguage());
        return old < 0
                ? locale.toString()
                : Arrays.asList("he", "id", "yi").get(old) + locale.toString().substring(2);
    }

    static String byToString(Object value) {
        Class<?> type = value.getClass();
        boolean bare = Jdk.packageName(type).equals("java.time") || value instanceof UUID || value instanceof Currency;
        return (TypeNames.isJdk(type) ? type.getSimpleName() : type.getName()) + "("
                + (bare ? value.toString() : Quoting.string(value.toString())) + ")";
    }
}
