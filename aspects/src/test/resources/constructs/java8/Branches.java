/** If chains whose conditions have several exits. */
class Branches {
    static void run() {
        for (int bits = 0; bits < 8; bits++) {
            choose((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
        }
    }

    static int choose(boolean a, boolean b, boolean c) {
        int r = 0;
        if (a && b || c) {
            r = 1;
        } else if (a ? b : !b) {
            r = 2;
        } else {
            if (a) {
                r = 3;
            }
        }
        if (!(a || b)) r++; else r--;
        if (a) if (b) r += 2; else r -= 2;
        boolean both = a && c;
        r += both ? (b ? 1 : 2) : 3;
        if (a
                || b
                && c) {
            return both ? r : -r;
        }
        return r;
    }
}
