package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.benchmarks.micro.Summing.*;

import io.github.seamline.Point;
import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.measure.Rule;
import java.util.Arrays;
import org.mockito.ArgumentMatchers;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One call of a static method in a loop: left alone, and answered by Seamline, by Byteman and by Mockito. */
public class Calls {
    /** It is worked out here, since in {@link Pricing} an injection would answer these calls too. */
    private static final int TOTAL = Arrays.stream(VALUES).map(Tariff::priceOf).sum();

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void plain(Input input) {
        Check.that(Pricing.total(input.values) == TOTAL, "the loop is undisturbed");
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void cleared(Cleared input) {
        plain(input);
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void answered(Answering injection) {
        checkAnswered();
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void byteman(AnsweringRule rule) {
        checkAnswered();
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void mockito(StaticMock mock) {
        checkAnswered();
    }

    /** Keeps the JIT from taking the values for constants. */
    @State(Scope.Thread)
    public static class Input {
        int[] values = VALUES;
    }

    public static class Cleared extends Input {
        /** Runs long enough for the JIT to compile the armed loop. */
        @Setup
        public void injectAndClear() {
            try (var scope = open()) {
                answerAt(priceOf(), ASSIGNED);
                for (int i = 0; i < 1_000; i++) {
                    checkAnswered();
                }
            }
        }
    }

    public static class Answering extends SeamlineHits.Injected {
        @Override
        void inject() {
            answerAt(priceOf(), ASSIGNED);
        }
    }

    @State(Scope.Thread)
    public static class AnsweringRule {
        @Setup
        public void load() throws Exception {
            BytemanRules.load(Rule.afterCall(Pricing.class, "total", "Tariff.priceOf", "$! = " + ASSIGNED));
        }
    }

    @State(Scope.Thread)
    public static class StaticMock {
        private MockedStatic<Tariff> mock;

        /** A mock that is only a stub keeps no calls. That is Mockito's cheapest kind. */
        @Setup
        public void mock() {
            mock = Mockito.mockStatic(Tariff.class, Mockito.withSettings().stubOnly());
            mock.when(() -> Tariff.priceOf(ArgumentMatchers.anyInt())).thenReturn(ASSIGNED);
        }

        @TearDown
        public void close() {
            mock.close();
        }
    }

    private static Point priceOf() {
        return call(Pricing.class, Tariff.class, "priceOf");
    }

    private static void checkAnswered() {
        Check.that(Pricing.total(VALUES) == ASSIGNED * PASSES, "every call was answered");
    }
}
