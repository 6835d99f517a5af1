package io.github.seamline.internal.state;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The views of Joda-Time's values. */
final class JodaViews {
    private static final String JODA = "org.joda.time.";

    private JodaViews() {}

    /** Returns the reader for a class of Joda-Time, or null if the general rules show it well. */
    static @Nullable ObjectReader of(Class<?> type, Set<String> supertypes) {
        Viewer viewer = viewer(type.getName(), supertypes);
        if (viewer == null) {
            return null;
        }
        return type.getSimpleName().startsWith("Mutable")
                ? ViewReader.cloned(live -> Reflection.require(live, "clone"), viewer)
                : ViewReader.original(viewer);
    }

    private static @Nullable Viewer viewer(String name, Set<String> supertypes) {
        if (supertypes.contains(JODA + "ReadableDateTime")) {
            return live -> withChronology(new View(name + "(" + instant(live, "getMillis") + ")"), live, true);
        } else if (supertypes.contains(JODA + "ReadableInterval")) {
            return live -> withChronology(
                    new View(name + "(" + instant(live, "getStartMillis") + "/" + instant(live, "getEndMillis") + ")"),
                    live,
                    true);
        } else if (name.equals(JODA + "Partial")) {
            return live -> withChronology(View.literal(name, Reflection.call(live, "toStringList")), live, false);
        } else if (supertypes.contains(JODA + "ReadablePartial")) {
            return live -> withChronology(View.literal(name, live.toString()), live, false);
        } else if (supertypes.contains(JODA + "base.BaseSingleFieldPeriod")) {
            return live -> View.literal(name, live.toString());
        } else if (supertypes.contains(JODA + "ReadablePeriod")) {
            return live -> period(name, live);
        } else if (supertypes.contains(JODA + "DateTimeZone")) {
            return live -> View.literal(JODA + "DateTimeZone", Reflection.call(live, "getID"));
        } else if (supertypes.contains(JODA + "DateTimeFieldType") || supertypes.contains(JODA + "DurationFieldType")) {
            return live -> View.literal(name.replaceFirst("[$].*", ""), Reflection.call(live, "getName"));
        } else if (supertypes.contains(JODA + "Chronology")) {
            return live -> View.literal(JODA + "Chronology", live.toString());
        }
        return null;
    }

    private static View period(String name, Object period) throws ReflectiveOperationException {
        View view = View.literal(name, period.toString());
        int millis = (Integer) Reflection.require(period, "getMillis");
        long seconds = (Integer) Reflection.require(period, "getSeconds");
        if (Math.abs((long) millis) >= 1000 || seconds * millis < 0) {
            // Its text adds up the seconds and the milliseconds, which its equals keeps apart.
            view.field("millis", millis);
        }
        return view.unless("Standard", "type", Reflection.call(Reflection.require(period, "getPeriodType"), "getName"));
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
