package io.github.seamline.benchmarks;

import static io.github.seamline.benchmarks.Row.time;

import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Trial;
import io.github.seamline.benchmarks.micro.JmhTrial;
import io.github.seamline.benchmarks.micro.JmhTrial.Agent;
import io.github.seamline.benchmarks.micro.JmhTrial.Pace;
import io.github.seamline.benchmarks.micro.Replays;
import io.github.seamline.benchmarks.process.BillingRun;
import io.github.seamline.benchmarks.process.FurtherReplays;
import io.github.seamline.benchmarks.process.ServedRequests;
import java.util.List;

/** The cases of record and replay, with their targets. */
final class ReplayCases {
    private ReplayCases() {}

    static List<Row> startUp() {
        Trial replay = new BillingRun("replay", "ReplayedBillingTest");
        Trial spring = new BillingRun("its test with Spring and H2", "LegacyBillingTest");
        return List.of(
                time("replay", "A new JVM that replays the billing example", 0.5, replay, spring),
                time("further", "Each further recording of 20 calls in a new JVM", 2e6, new FurtherReplays()));
    }

    static List<Row> growth(boolean brief) {
        Pace pace = brief ? new Pace(1, 0, 1, 100, 2048) : new Pace(3, 4, 3, 1000, 2048);
        Trial fewCalls = new JmhTrial("2,000 calls", Replays.class, "fewCalls", Agent.SEAMLINE, pace);
        Trial manyCalls = new JmhTrial("20,000 calls", Replays.class, "manyCalls", Agent.SEAMLINE, pace);
        Trial fewValues = new JmhTrial("2,000 values", Replays.class, "fewValues", Agent.SEAMLINE, pace);
        Trial manyValues = new JmhTrial("20,000 values", Replays.class, "manyValues", Agent.SEAMLINE, pace);
        Trial mostValues = new JmhTrial("200,000 values", Replays.class, "mostValues", Agent.SEAMLINE, pace);
        String memory = "The same: memory allocated";
        return List.of(
                time("pass-calls", "Record and replay a pass of 20,000 calls: time", 12, manyCalls, fewCalls),
                new Row("pass-calls-memory", memory, Quantity.MEMORY, 12, manyCalls, List.of(fewCalls)),
                time("pass-values", "Record and replay a pass of 20,000 values: time", 12, manyValues, fewValues),
                new Row("pass-values-memory", memory, Quantity.MEMORY, 12, manyValues, List.of(fewValues)),
                time("pass-large", "Record and replay a pass of 200,000 values: time", 12, mostValues, manyValues),
                new Row("pass-large-memory", memory, Quantity.MEMORY, 12, mostValues, List.of(manyValues)));
    }

    /** At least 0.8 x the throughput is at most 1.25 x the time. */
    static List<Row> runningApplication(boolean brief) {
        int requests = brief ? 64 : 16_000;
        Trial recorded = new ServedRequests("recorded", true, requests);
        Trial plain = new ServedRequests("no agent", false, requests);
        return List.of(
                time("served", "A request to the web example while it is recorded, 16 threads", 1.25, recorded, plain),
                new Row(
                        "served-cpu",
                        "The same: processor time of the server alone",
                        Quantity.PROCESSOR_TIME,
                        1.25,
                        recorded,
                        List.of(plain)),
                new Row(
                        "served-heap",
                        "The same: growth of the live heap over 480,000 requests",
                        Quantity.MEMORY,
                        1e6,
                        recorded,
                        List.of()));
    }
}
