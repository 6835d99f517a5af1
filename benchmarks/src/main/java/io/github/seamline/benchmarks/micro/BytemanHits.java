package io.github.seamline.benchmarks.micro;

import static io.github.seamline.benchmarks.micro.Summing.*;

import io.github.seamline.benchmarks.measure.Check;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Byteman rules that do what {@link SeamlineHits} does. */
public class BytemanHits {
    private static final String ASSIGNING = BytemanRules.inLoop("true", "$value = " + ASSIGNED);
    private static final int[] ONE_VALUE = {1};

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void eval(Evaluating rule) {
        Check.that(sum(VALUES) == Sink.takeSum(), "the rule read every value");
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void assign(Assigning rule) {
        Check.that(sum(VALUES) == ASSIGNED * PASSES, "every value was assigned");
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void capture(Capturing rule) {
        sum(VALUES);
        Check.that(Sink.takeCount() == PASSES, "every hit was kept");
    }

    @Benchmark
    public void cycle() throws Exception {
        BytemanRules.load(ASSIGNING);
        Check.that(sum(ONE_VALUE) == ASSIGNED, "the rule fired");
        BytemanRules.unload(ASSIGNING);
        Check.that(sum(ONE_VALUE) == 1, "the rule was unloaded");
    }

    @State(Scope.Thread)
    public static class Evaluating {
        @Setup
        public void load() throws Exception {
            BytemanRules.load(BytemanRules.inLoop("true", Sink.class.getName() + ".add($value)"));
        }
    }

    @State(Scope.Thread)
    public static class Assigning {
        @Setup
        public void load() throws Exception {
            BytemanRules.load(ASSIGNING);
        }
    }

    @State(Scope.Thread)
    public static class Capturing {
        @Setup
        public void load() throws Exception {
            BytemanRules.load(BytemanRules.inLoop("true", Sink.class.getName() + ".keep($value)"));
        }
    }
}
