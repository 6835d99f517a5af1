/** Declarations with no code, and locals that the debug table gives no range. */
class Declarations {
    static void run() {
        declare(true);
        declare(false);
    }

    static void declare(boolean flag) {
        int late;
        String never;
        final int constant = 4;
        final String text = "constant";
        int a, b = 2, c;
        late = 1;
        if (flag) {
            a = 1;
            int last = a + constant;
        } else {
            a = 2;
            long last = late;
        }
        {
            String only = text + a;
        }
        for (int i = 0; i < 2; i++) {
            double last = i / 2.0;
        }
        if (flag && (c = 3) > 0) {
            b += c;
        }
        try {
            char last = text.charAt(b);
        } finally {
            byte last = 1;
        }
        short last = 5;
    }
}
