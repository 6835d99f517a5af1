package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.benchmarks.micro.Summing.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.benchmarks.measure.Check;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One hit of each kind of injection, and the life of one injection. {@link BytemanHits} has their equivalents. */
public class SeamlineHits {
    private static final Point PASS = label(Summing.class, "PASS");
    private static final int[] ONE_VALUE = {1};

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void eval(Evaluating injection) {
        Check.that(sum(VALUES) == Sink.takeSum(), "the callback read every value");
    }

    @Benchmark
    @OperationsPerInvocation(PASSES)
    public void assign(Assigning injection) {
        Check.that(sum(VALUES) == ASSIGNED * PASSES, "every value was assigned");
    }

    /** A capture cannot grow for ever, so this also pays for making one, and for the JIT's work after that. */
    @Benchmark
    @OperationsPerInvocation(PASSES * CAPTURED_LOOPS)
    public void capture() {
        try (var scope = open()) {
            Capture capture = captureAt(PASS, "value");
            for (int i = 0; i < CAPTURED_LOOPS; i++) {
                sum(VALUES);
            }
            Check.that(capture.hits() == PASSES * CAPTURED_LOOPS, "every hit was captured");
            Check.that(capture.<Integer>get("value") == VALUES[PASSES - 1], "the last value was captured");
        }
    }

    @Benchmark
    public void cycle() {
        try (var scope = open()) {
            assignAt(label(Summing.class, "PASS"), "value", ASSIGNED);
            Check.that(sum(ONE_VALUE) == ASSIGNED, "the injection fired");
        }
        Check.that(sum(ONE_VALUE) == 1, "the injection was cleared");
    }

    /** A scope that lasts as long as the JVM's benchmark. */
    @State(Scope.Thread)
    public abstract static class Injected {
        private io.github.seamline.Scope scope;

        abstract void inject();

        @Setup
        public void openAndInject() {
            scope = open();
            inject();
        }

        @TearDown
        public void close() {
            scope.close();
        }
    }

    public static class Evaluating extends Injected {
        @Override
        void inject() {
            evalAt(PASS, frame -> Sink.add(frame.<Integer>get("value")));
        }
    }

    public static class Assigning extends Injected {
        @Override
        void inject() {
            assignAt(PASS, "value", ASSIGNED);
        }
    }
}
