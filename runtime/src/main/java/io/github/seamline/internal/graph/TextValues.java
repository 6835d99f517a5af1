package io.github.seamline.internal.graph;

import io.github.seamline.internal.Jdk;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The immutable classes whose literal is a name and a quoted text, such as {@code LocalDate("2024-02-29")}. */
final class TextValues {
    private static final String JODA = "org.joda.time.";
    private static final List<Notation> NOTATIONS = new ArrayList<>();

    static {
        add(Character.class, text -> text.charAt(0));
        add(Byte.class, Byte::valueOf);
        add(Short.class, Short::valueOf);
        add(BigDecimal.class, BigDecimal::new);
        add(BigInteger.class, BigInteger::new);
        add(MathContext.class, MathContext::new);
        add(UUID.class, UUID::fromString);
        add(Currency.class, Currency::getInstance);
        add(URI.class, URI::create);
        add(URL.class, TextValues::url);
        add(File.class, File::new);
        add(Path.class, Paths::get);
        add(Charset.class, Charset::forName);
        add(ZoneId.class, ZoneId::of);
        add(QName.class, name -> name.getPrefix() + " " + name, TextValues::qualifiedName);
        add(TimeZone.class, TimeZoneText::of, TimeZoneText::parse);
        add(Locale.class, TextValues::localeText, TextValues::locale);
        add(Pattern.class, pattern -> pattern.flags() + " " + pattern.pattern(), TextValues::pattern);
        // An address in digits is parsed, and never looked up.
        add(InetAddress.class, InetAddress::getHostAddress, TextValues::address);
    }

    private TextValues() {}

    /** Returns how a class is written, or null if it is none of these. */
    static @Nullable Notation of(Class<?> type) {
        String name = type.getName();
        if (isParsedByItsClass(name)) {
            boolean zoned = name.equals(JODA + "DateTime");
            return new Notation(
                    name.startsWith(JODA) ? name : type.getSimpleName(),
                    type,
                    zoned ? TextValues::jodaText : Object::toString,
                    text -> parse(type, text));
        }
        for (Notation notation : NOTATIONS) {
            if (notation.type.isAssignableFrom(type) && Jdk.isJdkClass(type)) {
                return notation;
            }
        }
        return null;
    }

    static Object read(String name, String text, ClassLookup classes) throws Exception {
        for (Notation notation : NOTATIONS) {
            if (notation.name.equals(name)) {
                return notation.parser.parse(text);
            }
        }
        String className = name.startsWith(JODA) ? name : "java.time." + name;
        if (!isParsedByItsClass(className)) {
            throw new IllegalArgumentException("there is no literal of the type " + name);
        }
        return parse(classes.require(className), text);
    }

    private static boolean isParsedByItsClass(String name) {
        String simple = " " + name.substring(name.lastIndexOf('.') + 1) + " ";
        String both = " Instant LocalDate LocalTime LocalDateTime YearMonth MonthDay Duration Period ";
        return name.startsWith(JODA)
                ? (both + "DateTime ").contains(simple)
                : name.startsWith("java.time.")
                        && (both + "Year OffsetTime OffsetDateTime ZonedDateTime ").contains(simple);
    }

    private static Object parse(Class<?> type, String text) throws ReflectiveOperationException {
        if (!type.getName().startsWith(JODA)) {
            return type == java.time.Year.class
                    ? java.time.Year.of(Integer.parseInt(text))
                    : type.getMethod("parse", CharSequence.class).invoke(null, text);
        }
        String[] words = text.split(" ", -1);
        Object value = type.getMethod("parse", String.class).invoke(null, words[0]);
        if (words.length == 1) {
            return value;
        }
        Class<?> zone = type.getMethod("getZone").getReturnType();
        return type.getMethod("withZone", zone)
                .invoke(value, zone.getMethod("forID", String.class).invoke(null, words[1]));
    }

    private static String jodaText(Object dateTime) {
        try {
            return dateTime + " " + dateTime.getClass().getMethod("getZone").invoke(dateTime);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("deprecation") // URI, which is to replace it, refuses some URLs.
    private static URL url(String text) throws IOException {
        return new URL(text);
    }

    private static InetAddress address(String text) throws IOException {
        if (!text.matches("[0-9]+(\\.[0-9]+){3}|.*:.*")) {
            throw new IllegalArgumentException("not an address in digits");
        }
        return InetAddress.getByName(text);
    }

    private static QName qualifiedName(String text) {
        String[] prefixAndName = text.split(" ", 2);
        QName name = QName.valueOf(prefixAndName[1]);
        return new QName(name.getNamespaceURI(), name.getLocalPart(), prefixAndName[0]);
    }

    private static Pattern pattern(String text) {
        int space = text.indexOf(' ');
        return Pattern.compile(text.substring(space + 1), Integer.parseInt(text.substring(0, space)));
    }

    /** A language tag cannot express every locale, such as the common {@code new Locale("en_US")}. */
    private static String localeText(Locale locale) {
        String tag = locale.toLanguageTag();
        return Locale.forLanguageTag(tag).equals(locale)
                ? tag
                : locale.getLanguage() + "/" + locale.getCountry() + "/" + locale.getVariant();
    }

    @SuppressWarnings("deprecation") // Its replacement came with Java 19.
    private static Locale locale(String text) {
        String[] parts = text.split("/", 3);
        return parts.length == 3 ? new Locale(parts[0], parts[1], parts[2]) : Locale.forLanguageTag(text);
    }

    private static void add(Class<?> type, TextParser parser) {
        NOTATIONS.add(new Notation(type.getSimpleName(), type, Object::toString, parser));
    }

    private static <T> void add(Class<T> type, Function<T, String> writer, TextParser parser) {
        NOTATIONS.add(new Notation(type.getSimpleName(), type, value -> writer.apply(type.cast(value)), parser));
    }

    private interface TextParser {
        Object parse(String text) throws Exception;
    }

    /** How the values of one class are written and read. */
    static final class Notation {
        final String name;
        private final Class<?> type;
        private final Function<Object, String> writer;
        private final TextParser parser;

        private Notation(String name, Class<?> type, Function<Object, String> writer, TextParser parser) {
            this.name = name;
            this.type = type;
            this.writer = writer;
            this.parser = parser;
        }

        String write(Object value) {
            return writer.apply(value);
        }
    }
}
