package io.github.seamline.internal.state;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The data that an exception of the JDK has beside its message: its public fields, and what its getters give. */
final class ThrowableDetails {
    /** A class, then names with their getters. A fixed list gives the same text on every JDK. */
    private static final List<String> GETTERS = Arrays.asList(
            "java.sql.SQLException sqlState getSQLState errorCode getErrorCode next getNextException",
            "java.sql.BatchUpdateException updateCounts getLargeUpdateCounts",
            "java.sql.SQLClientInfoException failedProperties getFailedProperties",
            "java.sql.DataTruncation index getIndex parameter getParameter read getRead dataSize getDataSize"
                    + " transferSize getTransferSize",
            "java.text.ParseException errorOffset getErrorOffset",
            "java.time.format.DateTimeParseException parsedString getParsedString errorIndex getErrorIndex",
            "java.util.MissingResourceException className getClassName key getKey",
            "java.util.IllformedLocaleException errorIndex getErrorIndex",
            "java.net.HttpRetryException responseCode responseCode location getLocation",
            "org.xml.sax.SAXParseException lineNumber getLineNumber columnNumber getColumnNumber");

    /** The same for details that format 1 does not show. */
    private static final List<String> SINCE_FORMAT_2 = Arrays.asList(
            "java.nio.file.attribute.UserPrincipalNotFoundException name getName",
            "java.security.cert.CertPathValidatorException index getIndex reason getReason",
            "javax.naming.NamingException resolvedName getResolvedName remainingName getRemainingName",
            "org.xml.sax.SAXParseException publicId getPublicId systemId getSystemId");

    private interface DetailGetter {
        @Nullable
        Object of(Object error) throws ReflectiveOperationException;
    }

    private final Map<String, DetailGetter> details = new LinkedHashMap<>();

    private final int countInFormat1;

    ThrowableDetails(Class<?> type, Class<?> base) throws ReflectiveOperationException {
        for (Field field : base.getFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive()) {
                details.put(field.getName(), field::get);
            }
        }
        add(GETTERS, type, base);
        countInFormat1 = details.size();
        add(SINCE_FORMAT_2, type, base);
    }

    private void add(List<String> table, Class<?> type, Class<?> base) throws ReflectiveOperationException {
        Set<String> supertypes = TypeNames.supertypes(base);
        for (String row : table) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length && supertypes.contains(words[0]); i += 2) {
                details.put(words[i], getter(type, base, words[i + 1]));
            }
        }
    }

    private static DetailGetter getter(Class<?> type, Class<?> base, String name) throws ReflectiveOperationException {
        if (type.equals(base)) {
            Method method = TypeNames.publicBase(base).getMethod(name);
            return error -> method.invoke(error);
        }
        SuperMethod inherited = new SuperMethod(type, base, name);
        return error -> inherited.call(error);
    }

    String[] names() {
        return details.keySet().toArray(new String[0]);
    }

    /** Puts the values into some parts, in the order of their names. Returns whether format 1 lacks any of them. */
    boolean read(Object error, @Nullable Object[] parts, int first, boolean forFormat1)
            throws ReflectiveOperationException {
        boolean lacking = false;
        int index = 0;
        for (DetailGetter detail : details.values()) {
            Object value = detail.of(error);
            if (index >= countInFormat1) {
                lacking |= value != null;
                value = forFormat1 ? null : GetterViews.portable(value);
            }
            parts[first + index++] = value;
        }
        return lacking;
    }
}
