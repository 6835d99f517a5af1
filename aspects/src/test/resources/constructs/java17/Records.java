/** Compact and extra constructors of records, and a local record. */
class Records {
    record Range(int low, int high) {
        static int made;

        Range {
            if (low > high) {
                int swap = low;
                low = high;
                high = swap;
            }
        }

        Range(int only) {
            this(only, only);
            made++;
        }

        int length() {
            int length = high - low;
            return length;
        }
    }

    static void run() {
        record Named(String name) {
            Named {
            }
        }
        new Range(3, 1).length();
        new Range(2).length();
        new Named("n");
    }
}
