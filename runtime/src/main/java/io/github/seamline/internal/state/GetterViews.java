package io.github.seamline.internal.state;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows the values whose getters give all their data, without changing anything, as the results of those getters. */
final class GetterViews {
    /** A type, then the getters that give all its data. These types of the JDK are immutable. */
    private static final String[] IMMUTABLE = {
        "java.time.temporal.ValueRange getMinimum getLargestMinimum getSmallestMaximum getMaximum",
        "java.time.temporal.WeekFields getFirstDayOfWeek getMinimalDaysInFirstWeek",
        "java.time.chrono.Chronology getId",
        "java.time.zone.ZoneOffsetTransition getDateTimeBefore getOffsetBefore getOffsetAfter",
        "java.time.format.DecimalStyle getZeroDigit getPositiveSign getNegativeSign getDecimalSeparator",
        "java.util.Locale$LanguageRange getRange getWeight",
        "java.net.Proxy type address",
        "java.security.KeyPair getPublic getPrivate",
        "java.security.Permission getName getActions",
        "java.security.Principal getName",
        "javax.crypto.spec.IvParameterSpec getIV",
        "javax.crypto.spec.GCMParameterSpec getIV getTLen",
        "java.awt.Color getRed getGreen getBlue getAlpha",
        "java.lang.Runtime$Version toString",
        "java.lang.reflect.Type getTypeName",
        "java.net.http.HttpHeaders map",
        "java.time.temporal.WeekFields$ComputedDayOfField toString",
        "java.text.AttributedCharacterIterator$Attribute toString",
        "java.util.jar.Attributes$Name toString",
        "javax.management.ObjectName getCanonicalName"
    };

    /** The same for mutable types. */
    private static final String[] MUTABLE = {
        "java.util.zip.Checksum getValue",
        "java.text.ParsePosition getIndex getErrorIndex",
        "java.text.FieldPosition getField getFieldAttribute getBeginIndex getEndIndex",
        "java.text.ChoiceFormat getLimits getFormats isGroupingUsed isParseIntegerOnly getMinimumIntegerDigits"
                + " getMaximumIntegerDigits getMinimumFractionDigits getMaximumFractionDigits",
        "java.util.concurrent.atomic.AtomicStampedReference getReference getStamp",
        "java.util.concurrent.atomic.AtomicMarkableReference getReference isMarked",
        "java.net.HttpCookie getName getValue getDomain getPath getMaxAge getSecure isHttpOnly getVersion getComment"
                + " getCommentURL getDiscard getPortlist",
        "java.net.PasswordAuthentication getUserName getPassword",
        "java.beans.IndexedPropertyChangeEvent getSource getPropertyName getOldValue getNewValue getIndex",
        "java.beans.PropertyChangeEvent getSource getPropertyName getOldValue getNewValue",
        "java.util.concurrent.atomic.LongAccumulator get",
        "java.util.concurrent.atomic.DoubleAccumulator get",
        "java.util.jar.Manifest getMainAttributes getEntries",
        "java.util.zip.ZipEntry getName getSize getCompressedSize getCrc getMethod getComment getExtra getLastModifiedTime"
                + " getLastAccessTime getCreationTime",
        "javax.naming.Name toString",
        "javax.xml.transform.dom.DOMResult getNode getNextSibling getSystemId",
        "javax.xml.transform.dom.DOMSource getNode getSystemId",
        "javax.xml.transform.stream.StreamResult getWriter getOutputStream getSystemId",
        "javax.xml.transform.stream.StreamSource getReader getInputStream getPublicId getSystemId",
        "org.xml.sax.InputSource getCharacterStream getByteStream getEncoding getPublicId getSystemId"
    };

    /** The same for libraries. Their fields hold caches, or depend on how the value was built. */
    private static final String[] OF_LIBRARIES = {
        "com.fasterxml.jackson.databind.JavaType toCanonical",
        "com.google.common.collect.Multiset$Entry getElement getCount",
        "com.google.common.collect.Table$Cell getRowKey getColumnKey getValue",
        "com.google.common.hash.HashCode toString",
        "com.google.common.net.InternetDomainName toString",
        "com.google.common.primitives.ImmutableDoubleArray toArray",
        "com.google.common.primitives.ImmutableIntArray toArray",
        "com.google.common.primitives.ImmutableLongArray toArray"
    };

    private GetterViews() {}

    /** Returns the reader for a class of the JDK, or null if it is in neither table. */
    static @Nullable ObjectReader ofJdk(Class<?> type, Set<String> supertypes) {
        String[] immutable = type == Class.class ? null : rowOf(IMMUTABLE, supertypes);
        if (immutable != null) {
            return ViewReader.original(viewer(jdkName(type, immutable), immutable));
        }
        String[] mutable = rowOf(MUTABLE, supertypes);
        return mutable == null ? null : ViewReader.uncopied(viewer(jdkName(type, mutable), mutable));
    }

    /** Returns the reader for a class of a library. It is null for the program's own subclass, whose getters must not run. */
    static @Nullable ObjectReader ofLibrary(Class<?> type, Set<String> supertypes) {
        String[] row = rowOf(OF_LIBRARIES, supertypes);
        if (row == null || !type.getName().startsWith(row[0].substring(0, row[0].lastIndexOf('.') + 1))) {
            return null;
        }
        return ViewReader.copiedBy(ObjectReaders.of(type), viewer(row[0], row));
    }

    private static String @Nullable [] rowOf(String[] table, Set<String> supertypes) {
        for (String row : table) {
            String[] words = row.split(" ", -1);
            if (supertypes.contains(words[0])) {
                return words;
            }
        }
        return null;
    }

    private static String jdkName(Class<?> type, String[] row) {
        Class<?> named = TypeNames.publicBase(type);
        return named == Object.class ? row[0] : TypeNames.of(named);
    }

    private static Viewer viewer(String type, String[] row) {
        String[] getters = Arrays.copyOfRange(row, 1, row.length);
        return live -> getters(new View("new " + type), live, getters);
    }

    /** Adds the result of each getter to a view, named like the property: {@code getMaxAge} gives "maxAge". */
    static View getters(View view, Object live, String... getters) throws ReflectiveOperationException {
        for (String getter : getters) {
            String name = getter.replaceFirst("^(get|is|to)(?=[A-Z])", "");
            view.with(
                    name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1),
                    portable(Reflection.call(live, getter)));
        }
        return view;
    }

    /** The system id of an XML source is a URI in a string, and often that of a file in the checkout. */
    static @Nullable Object portable(@Nullable Object value) {
        return value instanceof String && ((String) value).startsWith("file:")
                ? new Verbatim(PortablePaths.ofThisMachine().ofUri((String) value))
                : value;
    }
}
