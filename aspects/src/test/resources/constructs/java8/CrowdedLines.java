/** Several statements on one line. */
class CrowdedLines {
    static int n;

    static void run() {
        int a = 0; int b = 1;
        for (int i = 0; i < 3; i++) { a += i; if (a > 1) { b++; continue; } b--; }
        while (a > 0) { a--; } do { b++; } while (b < 3);
        if (a == 0) { a = 1; } else { a = 2; } n++;
        try { n++; } finally { n--; }
        switch (a) { case 1: n++; case 2: n++; break; default: n--; }
        one(); two();
    }

    static void one() { n++; } static void two() { n--; }
}
