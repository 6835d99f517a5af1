package io.github.seamline.internal.graph;

import java.math.BigDecimal;
import java.math.BigInteger;
import javax.xml.datatype.DatatypeConfigurationException;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** The date of JAXB's classes. Any of its parts may be undefined, and is null then. */
final class XmlCalendarForm extends ObjectForm {
    private static final String TYPE = "javax.xml.datatype.XMLGregorianCalendar";

    XmlCalendarForm() {
        super(StoredKind.OBJECT, TYPE, "year", "month", "day", "hour", "minute", "second", "fraction", "offset");
    }

    /** Returns whether a class is the abstract one, or its implementation in the JDK or in Xerces. */
    static boolean covers(Class<?> type) {
        return type.getName().equals(TYPE) || type.getName().endsWith(".jaxp.datatype.XMLGregorianCalendarImpl");
    }

    @Override
    boolean mayBeCollaborator() {
        return false;
    }

    @Override
    @Nullable
    Object[] read(Object live) {
        XMLGregorianCalendar date = (XMLGregorianCalendar) live;
        return new @Nullable Object[] {
            date.getEonAndYear(),
            partOf(date.getMonth()),
            partOf(date.getDay()),
            partOf(date.getHour()),
            partOf(date.getMinute()),
            partOf(date.getSecond()),
            date.getFractionalSecond(),
            partOf(date.getTimezone())
        };
    }

    @Override
    Object create(@Nullable Object[] parts) {
        try {
            return DatatypeFactory.newInstance().newXMLGregorianCalendar();
        } catch (DatatypeConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    void setFields(Object live, @Nullable Object[] parts) {
        XMLGregorianCalendar date = (XMLGregorianCalendar) live;
        date.setYear((BigInteger) parts[0]);
        date.setMonth(fieldOf(parts[1]));
        date.setDay(fieldOf(parts[2]));
        date.setTime(fieldOf(parts[3]), fieldOf(parts[4]), fieldOf(parts[5]), (BigDecimal) parts[6]);
        date.setTimezone(fieldOf(parts[7]));
    }

    private static @Nullable Integer partOf(int field) {
        return field == DatatypeConstants.FIELD_UNDEFINED ? null : field;
    }

    private static int fieldOf(@Nullable Object part) {
        return part == null ? DatatypeConstants.FIELD_UNDEFINED : (Integer) part;
    }
}
