import java.util.List;
import java.util.function.IntUnaryOperator;

/** Code with no label in it. The tests count on its line numbers. */
class Unlabelled {
    static int sum(List<String> log, int n) {
        int sum = 0;
        for (int i = 1; i <= n; i++) {
            sum += i;
        }
        while (sum > 100) {
            sum -= 100;
        }
        log.add(
                "sum " + sum);
        return sum;
    }

    static int sign(List<String> log, int n) {
        if (n < 0) {
            return -1;
        }
        if (n == 0) {
            throw new IllegalArgumentException("zero");
        }
        return 1;
    }

    static void note(List<String> log, String text) {
        if (text.isEmpty()) {
            return;
        }
        log.add(text);
    }

    static void note(List<String> log, int number) {
        do {
            log.add("number " + number);
        } while (--number > 0);
    }

    static int lambdas(List<String> log, int n) {
        IntUnaryOperator f = a -> { IntUnaryOperator g = b -> { return b * 2; }; return g.applyAsInt(a) + g.applyAsInt(1); };
        return f.applyAsInt(n) + f.applyAsInt(n) + f.applyAsInt(n);
    }

    static int nested(List<String> log, int n) {
        return Inner.twice(n);
    }

    static class Inner {
        static int twice(int n) {
            int twice = 2 * n;
            return twice;
        }
    }
}
