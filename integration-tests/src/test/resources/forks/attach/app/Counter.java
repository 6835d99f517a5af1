package app;

import java.util.function.IntUnaryOperator;

public class Counter implements IntUnaryOperator {
    @Override
    public int applyAsInt(int start) {
        IntUnaryOperator twice = value -> {
            // <IN_LAMBDA>
            return 2 * value;
        };
        // <COUNT>
        return twice.applyAsInt(start);
    }
}
