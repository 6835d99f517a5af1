package io.github.seamline.benchmarks.micro;

import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Readings;
import io.github.seamline.benchmarks.measure.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** One JMH benchmark, in a fork that has the one agent that it needs. Each iteration gives a reading. */
public record JmhTrial(String name, Class<?> type, String method, Agent agent, Pace pace) implements Trial {
    private static final String LOG = "target/work/jmh.log";

    /** What is attached to the fork. */
    public enum Agent {
        NONE,
        SEAMLINE,
        BYTEMAN,
        MOCKITO
    }

    /** How many forks there are, how many iterations of what length each has, and in what heap. */
    public record Pace(int forks, int warmUps, int iterations, int millis, int heapMegabytes) {}

    @Override
    public int rounds() {
        return pace.forks;
    }

    @Override
    public void run(Readings readings) throws IOException {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs(jvmOptions().toArray(String[]::new))
                .warmupIterations(pace.warmUps)
                .warmupTime(TimeValue.milliseconds(pace.millis))
                .measurementIterations(pace.iterations)
                .measurementTime(TimeValue.milliseconds(pace.millis))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(LOG)
                .build();
        try {
            RunResult result = new Runner(options).runSingle();
            for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
                readings.add(Quantity.TIME, iteration.getPrimaryResult().getScore());
                readings.add(
                        Quantity.MEMORY,
                        iteration
                                .getSecondaryResults()
                                .get("gc.alloc.rate.norm")
                                .getScore());
            }
        } catch (RunnerException e) {
            throw new IOException(type.getSimpleName() + "." + method + " failed; see benchmarks/" + LOG, e);
        }
    }

    private List<String> jvmOptions() {
        // A virtual machine can take longer over the first touch of a page than over all the hits that fill it.
        String heap = pace.heapMegabytes + "m";
        List<String> options = new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
        if (agent == Agent.SEAMLINE) {
            options.add("-javaagent:" + Jars.agent());
        } else if (agent == Agent.BYTEMAN) {
            options.add("-javaagent:" + Jars.named("byteman") + "=manager:" + BytemanRules.class.getName());
        } else if (agent == Agent.MOCKITO) {
            options.add("-javaagent:" + Jars.named("mockito-core"));
        }
        return options;
    }
}
