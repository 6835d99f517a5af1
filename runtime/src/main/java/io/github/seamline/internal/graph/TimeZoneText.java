package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.Reflection;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** The text of a time zone. That is its id, and for a zone that the program has made up also the rules that go with it. */
final class TimeZoneText {
    private static final String RULES = " rules ";

    /** The fields of {@link SimpleTimeZone}, which its serialized form fixes, that say when daylight saving time applies. */
    private static final String[] DAYLIGHT_RULE =
            ("dstSavings startYear startMode startMonth startDay startDayOfWeek startTime"
                            + " startTimeMode endMode endMonth endDay endDayOfWeek endTime endTimeMode")
                    .split(" ", -1);

    private TimeZoneText() {}

    static String of(TimeZone zone) {
        TimeZone named = TimeZone.getTimeZone(zone.getID());
        if (named.getID().equals(zone.getID()) && named.hasSameRules(zone)) {
            return zone.getID();
        }
        StringBuilder text = new StringBuilder(zone.getID()).append(RULES).append(zone.getRawOffset());
        try {
            for (int i = 0; zone instanceof SimpleTimeZone && zone.useDaylightTime() && i < DAYLIGHT_RULE.length; i++) {
                text.append(' ').append(Reflection.get(zone, DAYLIGHT_RULE[i]));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read the rules of the time zone " + zone.getID(), e);
        }
        return text.toString();
    }

    static TimeZone parse(String text) throws ReflectiveOperationException {
        int end = text.lastIndexOf(RULES);
        if (end < 0) {
            return TimeZone.getTimeZone(text);
        }
        String[] numbers = text.substring(end + RULES.length()).split(" ", -1);
        SimpleTimeZone zone = new SimpleTimeZone(Integer.parseInt(numbers[0]), text.substring(0, end));
        for (int i = 1; i < numbers.length; i++) {
            Reflection.field(SimpleTimeZone.class, DAYLIGHT_RULE[i - 1]).setInt(zone, Integer.parseInt(numbers[i]));
        }
        Reflection.field(SimpleTimeZone.class, "useDaylight").setBoolean(zone, numbers.length > 1);
        return zone;
    }
}
