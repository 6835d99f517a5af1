import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A line can belong to a method and to several lambdas. */
class Lambdas {
    static final IntUnaryOperator TWICE = n -> {
        int twice = 2 * n;
        return twice;
    };

    int base = 1;

    final Runnable bump = () -> {
        base++;
    };

    static void run() {
        new Lambdas().use(3, "name");
    }

    void use(int offset, String name) {
        Runnable never = () -> {
            base = 0;
        };
        Runnable empty = () -> {
        };
        empty.run();
        bump.run();
        IntFunction<IntUnaryOperator> adder = a -> {
            long wide = a + name.length();
            return b -> {
                int sum = (int) wide + b + offset + base;
                return sum;
            };
        };
        adder.apply(1).applyAsInt(TWICE.applyAsInt(2));
        IntStream.range(0, 4).filter(i -> i > 0).map(i -> i * 2).forEach(i -> {
            base += i;
        });
        IntStream.range(0, 3).map(i -> {
            return i + 1;
        }).filter(i -> {
            return i > 1;
        }).forEach(i -> { base += i; base--; });
        IntFunction<IntUnaryOperator> curried = a -> b -> {
            return a * b;
        };
        curried.apply(2).applyAsInt(3);
        try {
            base++;
        } finally {
            IntStream.of(1, 2).forEach(i -> {
                base -= i;
            });
        }
    }
}
