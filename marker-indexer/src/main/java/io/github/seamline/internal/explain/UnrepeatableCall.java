package io.github.seamline.internal.explain;

import io.github.seamline.internal.resolve.KnownType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A call of the JDK that reads the clock or chance, and the fixed answer that a test gives it. */
final class UnrepeatableCall {
    /** 15 June 2000, at noon in UTC: the same day in nearly every time zone. */
    private static final String MILLIS = "961070400000L";

    private static final String NOON = "2000-06-15T12:00";
    private static final String RANDOMS = "util.Random util.concurrent.ThreadLocalRandom security.SecureRandom";
    private static final Map<String, UnrepeatableCall> ALL = new HashMap<>();

    static {
        add(CallRole.CLOCK, "lang.System", "currentTimeMillis nanoTime", MILLIS);
        add(CallRole.CLOCK, "util.Date", "new", "new @(" + MILLIS + ")");
        add(CallRole.CLOCK, "util.Calendar", "getInstance", "new java.util.GregorianCalendar(2000, 5, 15, 12, 0)");
        add(CallRole.CLOCK, "util.GregorianCalendar", "new getInstance", "new @(2000, 5, 15, 12, 0)");
        add(CallRole.CLOCK, "time.LocalDate", "now", "@.of(2000, 6, 15)");
        add(CallRole.CLOCK, "time.LocalTime", "now", "@.NOON");
        add(CallRole.CLOCK, "time.LocalDateTime", "now", "@.parse(\"" + NOON + "\")");
        add(
                CallRole.CLOCK,
                "time.Instant time.ZonedDateTime time.OffsetDateTime",
                "now",
                "@.parse(\"" + NOON + ":00Z\")");
        add(CallRole.CLOCK, "time.OffsetTime", "now", "@.parse(\"12:00Z\")");
        add(CallRole.CLOCK, "time.Year", "now", "@.of(2000)");
        add(CallRole.CLOCK, "time.YearMonth", "now", "@.of(2000, 6)");
        add(CallRole.CLOCK, "time.MonthDay", "now", "@.of(6, 15)");
        add(
                CallRole.CLOCK,
                "time.Clock",
                "systemUTC systemDefaultZone system",
                "@.fixed(java.time.Instant.ofEpochMilli(" + MILLIS + "), java.time.ZoneOffset.UTC)");
        add(CallRole.CHANCE, "lang.System", "identityHashCode", "1");
        add(CallRole.CHANCE, "util.UUID", "randomUUID", "new @(0L, 1L)");
        add(CallRole.CHANCE, "lang.Math lang.StrictMath", "random", "0.5");
        add(CallRole.CHANCE, "util.Collections", "shuffle", "");
        add(CallRole.CHANCE, RANDOMS, "nextInt", "0");
        add(CallRole.CHANCE, RANDOMS, "nextLong", "0L");
        add(CallRole.CHANCE, RANDOMS, "nextDouble nextGaussian", "0.5");
        add(CallRole.CHANCE, RANDOMS, "nextFloat", "0.5f");
        add(CallRole.CHANCE, RANDOMS, "nextBoolean", "true");
        add(CallRole.CHANCE, RANDOMS, "nextBytes", "");
    }

    final CallRole role;

    /** The answer's code, with {@code @} for the name of the called class. Empty if the call is only left out. */
    final String answer;

    private UnrepeatableCall(CallRole role, String answer) {
        this.role = role;
        this.answer = answer;
    }

    /** Returns null for a call that repeats, such as {@code new Date(0)}. A constructor is named {@code new}. */
    static @Nullable UnrepeatableCall find(@Nullable KnownType owner, String method, int arguments) {
        return owner == null || owner.jdk == null || (method.equals("new") && arguments > 0)
                ? null
                : ALL.get(owner.jdk.getName() + "." + method);
    }

    private static void add(CallRole role, String classes, String methods, String answer) {
        for (String type : classes.split(" ", -1)) {
            for (String method : methods.split(" ", -1)) {
                ALL.put("java." + type + "." + method, new UnrepeatableCall(role, answer));
            }
        }
    }
}
