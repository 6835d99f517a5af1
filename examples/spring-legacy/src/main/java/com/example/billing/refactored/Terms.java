package com.example.billing.refactored;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** The rules that were buried in {@code bill}. They need no database, so plain unit tests can take over. */
public final class Terms {
    private static final BigDecimal LARGE_ORDER = new BigDecimal("1000");
    private static final int MAX_PERCENT = 15;

    private Terms() {}

    public static BigDecimal discount(String tier, int years, BigDecimal net) {
        int forVolume = net.compareTo(LARGE_ORDER) > 0 ? 3 : 0;
        int percent = Math.min(MAX_PERCENT, forLoyalty(tier, years) + forVolume);
        return net.multiply(BigDecimal.valueOf(percent, 2)).setScale(2, RoundingMode.DOWN);
    }

    public static LocalDate dueDate(String tier, LocalDate today) {
        LocalDate due = today.plusDays(tier.equals("GOLD") ? 30 : 14);
        boolean weekend = due.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
        return weekend ? due.with(TemporalAdjusters.next(DayOfWeek.MONDAY)) : due;
    }

    private static int forLoyalty(String tier, int years) {
        switch (tier) {
            case "GOLD":
                return years >= 5 ? 15 : 10;
            case "SILVER":
                return years >= 5 ? 7 : 5;
            default:
                return years >= 10 ? 3 : 0;
        }
    }
}
