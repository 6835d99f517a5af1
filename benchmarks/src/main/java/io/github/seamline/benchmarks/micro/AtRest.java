package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.benchmarks.micro.Summing.*;

import io.github.seamline.benchmarks.measure.Check;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One pass of the loop while nothing fires. */
public class AtRest {
    @Benchmark
    @OperationsPerInvocation(PASSES)
    public int plain(Input input) {
        return sum(input.values);
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public int labelled(Labelled input) {
        return sum(input.values);
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public int cleared(Cleared input) {
        return sum(input.values);
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public int byteman(FalseCondition input) {
        return sum(input.values);
    }

    /** Keeps the JIT from taking the values for constants. */
    @State(Scope.Thread)
    public static class Input {
        int[] values = VALUES;

        @TearDown(Level.Iteration)
        public void checkUndisturbed() {
            Check.that(sum(values) == TOTAL, "the loop is undisturbed");
        }
    }

    public static class Labelled extends Input {
        @TearDown
        public void checkWoven() {
            inject(1);
        }
    }

    public static class Cleared extends Input {
        /** Runs long enough for the JIT to compile the armed loop. */
        @Setup
        public void injectAndClear() {
            inject(1_000);
        }
    }

    public static class FalseCondition extends Input {
        @Setup
        public void load() throws Exception {
            BytemanRules.load(BytemanRules.inLoop("$value < 0", "$value = " + ASSIGNED));
            Check.that(sum(new int[] {-1}) == ASSIGNED, "the rule fires when its condition holds");
        }
    }

    private static void inject(int loops) {
        try (var scope = open()) {
            assignAt(label(Summing.class, "PASS"), "value", ASSIGNED);
            for (int i = 0; i < loops; i++) {
                Check.that(sum(VALUES) == ASSIGNED * PASSES, "an injection at the label fires");
            }
        }
    }
}
