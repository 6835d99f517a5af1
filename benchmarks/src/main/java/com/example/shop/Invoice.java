package com.example.shop;

import java.util.ArrayList;
import java.util.List;

/** The code under test of the timed TestNG runs. */
public class Invoice {
    private final List<long[]> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public Invoice add(int quantity, long cents) {
        if (quantity <= 0 || cents < 0) {
            throw new IllegalArgumentException("A line needs a quantity and a price");
        }
        lines.add(new long[] {quantity, cents});
        return this;
    }

    public long total(int years, String country) {
        long net = 0;
        for (long[] line : lines) {
            long amount = line[0] * line[1];
            if (line[0] >= 100) {
                amount -= amount / 20;
                notes.add("bulk");
            }
            net += amount;
        }
        int percent = discountAfter(years);
        // <DISCOUNT>
        net -= net * percent / 100;
        long tax;
        switch (country) {
            case "AT":
                tax = net / 5;
                break;
            case "DE":
                tax = net * 19 / 100;
                break;
            default:
                tax = 0;
                notes.add("export");
        }
        // <TAXED>
        return net + tax;
    }

    public List<String> notes() {
        try {
            return List.copyOf(notes);
        } finally {
            notes.clear();
        }
    }

    int discountAfter(int years) {
        return years > 10 ? 10 : years;
    }
}
