/** Switch expressions, patterns, records and private methods of interfaces. */
public class Expressions {
    interface Scaled {
        private int scale(int n) { return 10 * n; }
        default int apply(int n) { return scale(n); }
    }

    record Range(int from, long to) implements Scaled {
        Range {
            from = Math.abs(from);
        }

        Range(int only) {
            this(twice(only), Math.max(only, 9L));
        }
    }

    static int twice(int n) { return 2 * n; }

    public static void run() {
        Object value = new Range(-1);
        if (value instanceof Range range && range.from() > 0) {
            range.apply(range.toString().length());
        }
        for (int i = 0; i < 3; i++) {
            new Range(twice(i), switch (twice(i)) {
                case 0 -> twice(10);
                case 2 -> {
                    twice(11);
                    yield twice(twice(12));
                }
                default -> twice(13);
            });
        }
    }
}
