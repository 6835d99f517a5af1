package com.example.wall.refactored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rates an outside wall for a frosty night. The labels and the names of the variables that matter have stayed. */
public class Bar {
    private static final double THICKNESS = 0.36;
    private static final int QUARTER_HOURS = 48;

    public double bar(int n) {
        double[] dx = mesh(n);
        double[] depths = centres(dx);
        double[] cap = new double[n];
        double[] lam = new double[n];
        double[] t = new double[n];
        for (int i = 0; i < n; i++) {
            cap[i] = Material.at(depths[i]).heatCapacity * dx[i];
            t[i] = 20 * (1 - depths[i] / THICKNESS);
        }

        List<String> notes = new ArrayList<>();
        double[] g;
        double err;
        int it = 0;
        do {
            for (int i = 0; i < n; i++) {
                lam[i] = conductivity(depths[i], t[i]);
            }
            g = Conduction.conductances(dx, lam);
            double[] steady = Conduction.step(t, g, cap, Double.POSITIVE_INFINITY, 20, 2);
            err = largestChange(t, steady);
            t = steady;
            it++;
        } while (err >= 1e-6 && it < 50);
        noteIf(err >= 1e-6, "no convergence", notes);
        double u = 1 / Arrays.stream(g).map(conductance -> 1 / conductance).sum();
        noteIf(u > 0.35, "poorly insulated", notes);
        // <BAR:0>

        double loss = 0;
        double low = 99;
        int frozen = 0;
        for (int quarter = 1; quarter <= QUARTER_HOURS; quarter++) {
            double room = roomTemperature(quarter);
            t = Conduction.step(t, g, cap, 900, room, outsideTemperature(quarter));
            double flux = g[0] * (room - t[0]);
            loss += flux / 4;
            low = Math.min(low, room - flux * Conduction.INSIDE_RESISTANCE);
            frozen = Math.max(frozen, cellsBelowZero(t));
        }
        noteIf(low < 18, low < 12.6 ? "mould" : "cold surface", notes);
        noteIf(frozen * 5 > n, "deep frost", notes);
        // <BAR:1>

        return rating(u, loss, notes);
    }

    protected double conductivity(double depth, double celsius) {
        return Material.at(depth).conductivity(celsius);
    }

    protected double roomTemperature(int quarter) {
        return quarter > 8 && quarter <= 40 ? 16 : 20;
    }

    private static double outsideTemperature(int quarter) {
        return quarter <= 32 ? 2 - 0.5 * quarter : -14 + 0.5 * (quarter - 32);
    }

    /** Returns the widths of the cells, which are finer at the faces. */
    private static double[] mesh(int n) {
        double[] weights = new double[n];
        Arrays.setAll(weights, i -> Math.pow(1.25, Math.min(4, Math.min(i, n - 1 - i))));
        double scale = THICKNESS / Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight * scale).toArray();
    }

    private static double[] centres(double[] widths) {
        double[] centres = new double[widths.length];
        double edge = 0;
        for (int i = 0; i < widths.length; i++) {
            centres[i] = edge + widths[i] / 2;
            edge += widths[i];
        }
        return centres;
    }

    private static double largestChange(double[] before, double[] after) {
        double largest = 0;
        for (int i = 0; i < before.length; i++) {
            largest = Math.max(largest, Math.abs(after[i] - before[i]));
        }
        return largest;
    }

    private static int cellsBelowZero(double[] temperatures) {
        return (int) Arrays.stream(temperatures).filter(celsius -> celsius < 0).count();
    }

    private static void noteIf(boolean condition, String note, List<String> notes) {
        if (condition) {
            notes.add(note);
        }
    }

    private static double rating(double transmittance, double loss, List<String> notes) {
        double rating = 100 - 60 * transmittance - Math.sqrt(Math.max(0, loss));
        for (String note : notes) {
            rating = note.equals("mould") ? rating / 2 : rating - 5;
        }
        return Math.round(2 * Math.max(0, rating)) / 2.0;
    }
}
