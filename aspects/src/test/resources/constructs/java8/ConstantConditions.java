/** Conditions that the compiler decides, leaving no test behind. */
class ConstantConditions {
    static final boolean DEBUG = false;

    static void run() {
        final boolean always = true;
        for (int i = 0; i < 2; i++) {
            if (DEBUG) {
                i = 7;
            }
            if (always) {
                i += 0;
            } else {
                i = 8;
            }
            if (DEBUG && i > 0) {
                i = 9;
            } else if (i > 0 || !DEBUG) {
                i *= 1;
            }
            if (Integer.MAX_VALUE > 5) {
                continue;
            }
            i = 10;
        }
    }
}
