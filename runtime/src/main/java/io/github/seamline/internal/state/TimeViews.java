package io.github.seamline.internal.state;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The views of the JDK's calendars, time zones and clocks. */
@SuppressWarnings("JavaUtilDate")
final class TimeViews {
    private static final long USUAL_GREGORIAN_CHANGE = -12_219_292_800_000L;
    private static final String[] DAYLIGHT_RULES = ("dstSavings startYear startMonth startDay startDayOfWeek startTime"
                    + " startTimeMode startMode endMonth endDay endDayOfWeek endTime endTimeMode endMode")
            .split(" ", -1);

    private TimeViews() {}

    static @Nullable ObjectReader of(Class<?> type) {
        if (Calendar.class.isAssignableFrom(type)) {
            return ViewReader.cloned(MutableValueCopies::copy, live -> calendar((Calendar) live));
        } else if (TimeZone.class.isAssignableFrom(type)) {
            return ViewReader.cloned(MutableValueCopies::copy, live -> zone((TimeZone) live));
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
}
