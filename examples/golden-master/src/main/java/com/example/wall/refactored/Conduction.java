package com.example.wall.refactored;

/** Heat flow through a row of cells, between a room and the open air. */
final class Conduction {
    static final double INSIDE_RESISTANCE = 0.13;
    private static final double OUTSIDE_RESISTANCE = 0.04;

    private Conduction() {}

    /** Returns the conductance across each face of the cells, from the room's to the outer one. */
    static double[] conductances(double[] widths, double[] conductivities) {
        int n = widths.length;
        double[] faces = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            double before = i == 0 ? INSIDE_RESISTANCE : widths[i - 1] / (2 * conductivities[i - 1]);
            double after = i == n ? OUTSIDE_RESISTANCE : widths[i] / (2 * conductivities[i]);
            faces[i] = 1 / (before + after);
        }
        return faces;
    }

    /** Returns the temperatures after one implicit step. An infinitely long one gives the steady state. */
    static double[] step(double[] now, double[] faces, double[] capacities, double seconds, double in, double out) {
        int n = now.length;
        double[] factor = new double[n];
        double[] next = new double[n];
        for (int i = 0; i < n; i++) {
            double inertia = capacities[i] / seconds;
            double pivot = inertia + faces[i + 1] + faces[i] * (i == 0 ? 1 : 1 - factor[i - 1]);
            factor[i] = faces[i + 1] / pivot;
            next[i] = (inertia * now[i] + faces[i] * (i == 0 ? in : next[i - 1])) / pivot;
        }
        for (int i = n - 1; i >= 0; i--) {
            next[i] += factor[i] * (i == n - 1 ? out : next[i + 1]);
        }
        return next;
    }
}
