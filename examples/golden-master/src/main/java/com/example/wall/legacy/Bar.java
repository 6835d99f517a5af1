package com.example.wall.legacy;

import java.util.ArrayList;
import java.util.List;

/** Rates an outside wall for a frosty night. Nobody remembers how. */
public class Bar {
    public double bar(int n) {
        int i, j, k, it = 0;
        double tmp = 0, tmp2 = 0, err = 1;
        double[] dx = new double[n];
        double[] lam = new double[n];
        double[] cap = new double[n];
        double[] t = new double[n];
        double[] g = new double[n + 1];
        double[] w1 = new double[n];
        double[] w2 = new double[n];
        List<String> notes = new ArrayList<String>();
        int[] mat = new int[n];

        // mesh, finer at the faces
        for (i = 0; i < n; i++) {
            if (i < n / 2) j = i;
            else j = n - 1 - i;
            dx[i] = 1;
            for (k = 0; k < j; k++) {
                if (k < 4) dx[i] = dx[i] * 1.25;
            }
            tmp += dx[i];
        }
        for (i = 0; i < n; i++) dx[i] = dx[i] / tmp * 0.36;
        tmp = 0;
        for (i = 0; i < n; i++) {
            tmp2 = tmp + dx[i] / 2;
            if (tmp2 < 0.02) {
                mat[i] = 0;
                cap[i] = 1400 * 1000.0 * dx[i];
            } else {
                if (tmp2 < 0.26) {
                    mat[i] = 1;
                    cap[i] = 1800 * 840.0 * dx[i];
                } else if (!(tmp2 >= 0.34)) {
                    mat[i] = 2;
                    cap[i] = 30 * 1450.0 * dx[i];
                } else {
                    mat[i] = 0;
                    cap[i] = 1400 * 1000.0 * dx[i];
                }
            }
            t[i] = 20 - 20 * tmp2 / 0.36;
            tmp += dx[i];
        }

        // evening
        while (true) {
            for (i = 0; i < n; i++) {
                switch (mat[i]) {
                    case 0:
                        lam[i] = 0.7;
                        break;
                    case 1:
                        lam[i] = 0.81;
                        if (t[i] < 0) lam[i] *= 1.15; // ice
                        break;
                    default:
                        lam[i] = 0.035 * (1 + 0.004 * (t[i] - 10));
                }
            }
            for (i = 0; i <= n; i++) {
                if (i == 0) tmp = 0.13;
                else tmp = dx[i - 1] / 2 / lam[i - 1];
                if (i == n) tmp2 = 0.04;
                else tmp2 = dx[i] / 2 / lam[i];
                g[i] = 1 / (tmp + tmp2);
            }
            for (i = 0; i < n; i++) {
                tmp = g[i] + g[i + 1];
                tmp2 = 0;
                if (i == 0) {
                    tmp2 = g[0] * 20;
                } else {
                    tmp = tmp - g[i] * w1[i - 1];
                    tmp2 = g[i] * w2[i - 1];
                }
                if (i == n - 1) tmp2 += g[n] * 2;
                w1[i] = g[i + 1] / tmp;
                w2[i] = tmp2 / tmp;
            }
            err = 0;
            for (i = n - 1; i >= 0; i--) {
                tmp = w2[i];
                if (i != n - 1) tmp += w1[i] * t[i + 1];
                if (tmp - t[i] > err) err = tmp - t[i];
                if (t[i] - tmp > err) err = t[i] - tmp;
                t[i] = tmp;
            }
            it++;
            if (err < 1e-6) break;
            if (it >= 50) {
                notes.add("no convergence");
                break;
            }
        }
        tmp = 0;
        for (i = 0; i <= n; i++) tmp += 1 / g[i];
        double u = 1 / tmp;
        if (u > 0.35) notes.add("poorly insulated");
        // <BAR:0>

        // night, do not touch
        double loss = 0, low = 99;
        int frozen = 0;
        for (k = 1; k <= 48; k++) {
            double out, in = 20;
            if (k <= 32) {
                out = 2 - 16.0 * k / 32;
            } else {
                out = -14 + 0.5 * (k - 32);
            }
            if (k > 8) {
                if (k <= 40) in = 16;
            }
            for (i = 0; i < n; i++) {
                tmp = g[i] + g[i + 1] + cap[i] / 900;
                tmp2 = cap[i] / 900 * t[i];
                if (i > 0) {
                    tmp -= g[i] * w1[i - 1];
                    tmp2 += g[i] * w2[i - 1];
                } else tmp2 += g[0] * in;
                if (i == n - 1) tmp2 += g[n] * out;
                w1[i] = g[i + 1] / tmp;
                w2[i] = tmp2 / tmp;
            }
            t[n - 1] = w2[n - 1];
            i = n - 2;
            while (i >= 0) {
                t[i] = w2[i] + w1[i] * t[i + 1];
                i--;
            }
            tmp = g[0] * (in - t[0]);
            loss = loss + tmp * 900 / 3600;
            tmp2 = in - tmp * 0.13;
            if (tmp2 < low) low = tmp2;
            j = 0;
            for (i = 0; i < n; i++) {
                if (t[i] >= 0) continue;
                j++;
            }
            if (j > frozen) frozen = j;
        }
        if (low < 12.6) {
            notes.add("mould");
        } else if (low < 18) {
            notes.add("cold surface");
        }
        if (frozen * 5 > n) notes.add("deep frost");
        // <BAR:1>

        double r = 100;
        r = r - u * 60;
        if (loss > 0) r -= Math.sqrt(loss);
        for (i = 0; i < notes.size(); i++) {
            if (notes.get(i).equals("mould")) r = r / 2;
            else r = r - 5;
        }
        if (r < 0) r = 0;
        return Math.round(r * 2) / 2.0;
    }
}
