package io.github.seamline.internal.state;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Set;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The views of the JDK's calendars, time zones and clocks, and of Joda-Time's values. */
@SuppressWarnings("JavaUtilDate")
final class TimeViews {
    private static final String JODA = "org.joda.time.";
    private static final long USUAL_GREGORIAN_CHANGE = -12_219_292_800_000L;
    private static final String[] DAYLIGHT_RULES = ("dstSavings startYear startMonth startDay startDayOfWeek startTime"
                    + " startTimeMode startMode endMonth endDay endDayOfWeek endTime endTimeMode endMode")
            .split(" ", -1);

    private TimeViews() {}

    static @Nullable ObjectReader of(Class<?> type) {
        if (Calendar.class.isAssignableFrom(type)) {
            return ViewReader.cloned(MutableValueShape::copy, live -> calendar((Calendar) live));
        } else if (TimeZone.class.isAssignableFrom(type)) {
            return ViewReader.cloned(MutableValueShape::copy, live -> zone((TimeZone) live));
        }
        return Clock.class.isAssignableFrom(type) ? ViewReader.original(live -> clock((Clock) live)) : null;
    }

    private static View calendar(Calendar calendar) {
        Calendar lenient = (Calendar) calendar.clone();
        lenient.setLenient(true);
        View view = new View("Calendar(" + lenient.toInstant() + (calendar.isLenient() ? ")" : ", strict)"));
        if (calendar instanceof GregorianCalendar) {
            long change = ((GregorianCalendar) calendar).getGregorianChange().getTime();
            view.unless(USUAL_GREGORIAN_CHANGE, "gregorianChange", change);
        }
        Calendar usual = Calendar.getInstance();
        view.setting("kind", calendar.getCalendarType(), usual.getCalendarType())
                .setting("weeks", weeks(calendar), weeks(usual));
        return withZone(view, calendar.getTimeZone());
    }

    /** Adds the time zone of a date format, and what else in its calendar is not as its locale would have it. */
    static View withCalendar(View view, Calendar calendar, Locale locale) {
        Calendar usual = Calendar.getInstance(locale);
        view.unless(usual.getCalendarType(), "kind", calendar.getCalendarType())
                .unless(weeks(usual), "weeks", weeks(calendar));
        return withZone(view, calendar.getTimeZone());
    }

    private static View withZone(View view, TimeZone zone) {
        return hasRulesOfItsId(zone)
                ? view.setting("zone", zone.getID(), TimeZone.getDefault().getID())
                : view.field("zone", zone);
    }

    private static String weeks(Calendar calendar) {
        return DayOfWeek.SATURDAY.plus(calendar.getFirstDayOfWeek()) + ", " + calendar.getMinimalDaysInFirstWeek();
    }

    private static boolean hasRulesOfItsId(TimeZone zone) {
        if (zone instanceof SimpleTimeZone || !TypeNames.isJdk(zone.getClass())) {
            return false;
        }
        TimeZone named = TimeZone.getTimeZone(zone.getID());
        return named.getID().equals(zone.getID()) && zone.hasSameRules(named);
    }

    private static View zone(TimeZone zone) throws ReflectiveOperationException {
        View view = View.literal("TimeZone", zone.getID());
        if (hasRulesOfItsId(zone)) {
            return view;
        }
        view.field("rawOffset", zone.getRawOffset());
        if (zone instanceof SimpleTimeZone && zone.useDaylightTime()) {
            for (String field : DAYLIGHT_RULES) {
                view.field(field, Reflection.get(zone, field));
            }
            return view;
        }
        return view.unless(0, "dstSavings", zone.getDSTSavings());
    }

    private static View clock(Clock clock) throws ReflectiveOperationException {
        switch (clock.getClass().getSimpleName()) {
            case "OffsetClock":
                return new View("Clock(offset)")
                        .field("base", Reflection.get(clock, "baseClock"))
                        .field("offset", Reflection.get(clock, "offset"));
            case "TickClock":
                return new View("Clock(tick)")
                        .field("base", Reflection.get(clock, "baseClock"))
                        .field("nanos", Reflection.get(clock, "tickNanos"));
            case "SourceClock":
                return withZone(new View("Clock(source)").field("base", Reflection.get(clock, "baseSource")), clock);
            case "FixedClock":
                return withZone(new View("Clock(fixed at " + clock.instant() + ")"), clock);
            case "SystemClock":
                return withZone(new View("Clock(system)"), clock);
            default:
                throw new UnreadableException("it is a kind of clock that this release does not know");
        }
    }

    private static View withZone(View view, Clock clock) {
        return view.setting(
                "zone", clock.getZone().getId(), ZoneId.systemDefault().getId());
    }

    /** Returns the reader for a class of Joda-Time, or null if the general rules show it well. */
    static @Nullable ObjectReader ofJoda(Class<?> type, Set<String> supertypes) {
        Viewer viewer = jodaViewer(type.getName(), supertypes);
        if (viewer == null) {
            return null;
        }
        return type.getSimpleName().startsWith("Mutable")
                ? ViewReader.cloned(live -> Reflection.require(live, "clone"), viewer)
                : ViewReader.original(viewer);
    }

    private static @Nullable Viewer jodaViewer(String name, Set<String> supertypes) {
        if (supertypes.contains(JODA + "ReadableDateTime")) {
            return live -> withChronology(new View(name + "(" + instant(live, "getMillis") + ")"), live, true);
        } else if (supertypes.contains(JODA + "ReadableInterval")) {
            return live -> withChronology(
                    new View(name + "(" + instant(live, "getStartMillis") + "/" + instant(live, "getEndMillis") + ")"),
                    live,
                    true);
        } else if (supertypes.contains(JODA + "ReadablePartial")) {
            return live -> withChronology(View.literal(name, live.toString()), live, false);
        } else if (supertypes.contains(JODA + "base.BaseSingleFieldPeriod")) {
            return live -> View.literal(name, live.toString());
        } else if (supertypes.contains(JODA + "ReadablePeriod")) {
            return live -> View.literal(name, live.toString())
                    .unless("Standard", "type", Reflection.call(Reflection.require(live, "getPeriodType"), "getName"));
        } else if (supertypes.contains(JODA + "DateTimeZone")) {
            return live -> View.literal(JODA + "DateTimeZone", Reflection.call(live, "getID"));
        } else if (supertypes.contains(JODA + "Chronology")) {
            return live -> View.literal(JODA + "Chronology", live.toString());
        }
        return null;
    }

    private static Instant instant(Object live, String getter) throws ReflectiveOperationException {
        return Instant.ofEpochMilli((Long) Reflection.require(live, getter));
    }

    private static View withChronology(View view, Object live, boolean zoned) throws ReflectiveOperationException {
        Object chronology = Reflection.require(live, "getChronology");
        view.unless("ISOChronology[UTC]", "chronology", String.valueOf(Reflection.call(chronology, "withUTC")));
        if (!zoned) {
            return view;
        }
        Object zone = Reflection.require(chronology, "getZone");
        return view.setting("zone", zone.toString(), String.valueOf(Reflection.call(zone, "getDefault")));
    }
}
