package io.github.seamline.benchmarks;

import static io.github.seamline.benchmarks.Row.time;

import io.github.seamline.benchmarks.measure.Quantity;
import io.github.seamline.benchmarks.measure.Trial;
import io.github.seamline.benchmarks.micro.AtRest;
import io.github.seamline.benchmarks.micro.BytemanHits;
import io.github.seamline.benchmarks.micro.Calls;
import io.github.seamline.benchmarks.micro.JmhTrial;
import io.github.seamline.benchmarks.micro.JmhTrial.Agent;
import io.github.seamline.benchmarks.micro.JmhTrial.Pace;
import io.github.seamline.benchmarks.micro.SeamlineHits;
import io.github.seamline.benchmarks.micro.Snapshots;
import io.github.seamline.benchmarks.process.Arming;
import io.github.seamline.benchmarks.process.Listing;
import io.github.seamline.benchmarks.process.Shop;
import io.github.seamline.benchmarks.process.TestRun;
import io.github.seamline.benchmarks.process.TestRun.Cache;
import io.github.seamline.benchmarks.process.Tool;
import java.util.List;

/** The cases that are measured, with their targets. The trials of one group take turns. */
final class Cases {
    private static final Shop LARGE = new Shop(10_000, 100);

    private final boolean brief;
    private final Pace pace;
    private final Pace snapshotPace;

    Cases(boolean brief) {
        this.brief = brief;
        pace = brief ? new Pace(1, 1, 1, 100, 128) : new Pace(5, 5, 4, 200, 128);
        snapshotPace = brief ? new Pace(1, 0, 1, 100, 512) : new Pace(3, 2, 3, 1000, 512);
    }

    List<List<Row>> groups() {
        return List.of(
                atRest(),
                perHit(),
                calls(),
                startUp(),
                projectSize(),
                arming(),
                snapshots(),
                ReplayCases.startUp(),
                ReplayCases.growth(brief),
                ReplayCases.runningApplication(brief));
    }

    private List<Row> atRest() {
        Trial plain = new JmhTrial("plain", AtRest.class, "plain", Agent.NONE, pace);
        Trial byteman = new JmhTrial("Byteman with a false condition", AtRest.class, "byteman", Agent.BYTEMAN, pace);
        return List.of(
                time(
                        "rest",
                        "A pass of a labelled loop that sums an `int[]`",
                        1.05,
                        seamline(AtRest.class, "labelled"),
                        plain,
                        byteman),
                time(
                        "cleared",
                        "The same after an injection there was cleared",
                        1.05,
                        seamline(AtRest.class, "cleared"),
                        plain));
    }

    private List<Row> perHit() {
        return List.of(
                againstByteman("eval", "A hit of `evalAt` that reads one local", 0.2),
                againstByteman("assign", "A hit of `assignAt`", 0.5),
                againstByteman("capture", "A hit of `captureAt` of one `int`", 0.5),
                againstByteman("cycle", "Inject at a label, hit it once, clear", 0.1));
    }

    private List<Row> calls() {
        Trial plain = new JmhTrial("plain", Calls.class, "plain", Agent.NONE, pace);
        Trial byteman = new JmhTrial("Byteman", Calls.class, "byteman", Agent.BYTEMAN, pace);
        Trial mockito = new JmhTrial("a Mockito static mock", Calls.class, "mockito", Agent.MOCKITO, pace);
        Trial answered = seamline(Calls.class, "answered");
        return List.of(
                time(
                        "cleared-call",
                        "A static call in a loop, after an answer there was cleared",
                        1.05,
                        seamline(Calls.class, "cleared"),
                        plain),
                time("answer", "A call that `answerAt` answers", 0.5, answered, byteman),
                time("answer-mock", "The same", 0.05, answered, mockito));
    }

    private static List<Row> startUp() {
        Shop unlabelled = new Shop(1, 0);
        Shop labelled = new Shop(1, 1);
        Trial plain = new TestRun("plain", unlabelled, Tool.NONE, Cache.UNUSED, 17);
        Trial floor = new TestRun("an empty agent", unlabelled, Tool.EMPTY_AGENT, Cache.UNUSED, 17);
        Trial idle = new TestRun("unused", unlabelled, Tool.SEAMLINE_UNUSED, Cache.UNUSED, 17);
        Trial warm = new TestRun("second run", labelled, Tool.SEAMLINE, Cache.FILLED, 17);
        Trial attaching = new TestRun("attaching", labelled, Tool.SEAMLINE_ATTACHING, Cache.FILLED, 17);
        Trial cold = new TestRun("first run", labelled, Tool.SEAMLINE, Cache.EMPTY, 9);
        Trial byteman = new TestRun("Byteman", labelled, Tool.BYTEMAN, Cache.UNUSED, 5);
        Trial aspectj = new TestRun("AspectJ's stock agent", labelled, Tool.ASPECTJ, Cache.UNUSED, 5);
        return List.of(
                time("idle", "A one-test TestNG run, no label used or loaded", 1.10, idle, plain, floor),
                time("warm", "The same with one injection, second run", 1.25, warm, plain, floor, byteman),
                time("attach", "The same, second run, with no flag: the agent attaches itself", 1.5, attaching, plain),
                time("cold", "The same with the flag, first run, empty cache", 1.6, cold, plain, floor, aspectj));
    }

    private static List<Row> projectSize() {
        Trial small = new TestRun("1,000 files", new Shop(1_000, 10), Tool.SEAMLINE, Cache.EMPTY, 7);
        Trial large = new TestRun("10,000 files", LARGE, Tool.SEAMLINE, Cache.EMPTY, 7);
        return List.of(
                time("size", "The same among 10,000 source files", 1.10, large, small),
                time(
                        "list",
                        "`list` over 10,000 files, 100 labelled, with `-Xmx256m`",
                        3e9,
                        new Listing(LARGE, 256, 5)));
    }

    private static List<Row> arming() {
        return List.of(
                time(
                        "gaps",
                        "Arming a label in every gap of a class of 5,000 lines",
                        12,
                        new Arming(5_000, true, 5),
                        new Arming(500, true, 5)),
                time(
                        "lines",
                        "The same with no labels, by `line(...)`",
                        12,
                        new Arming(5_000, false, 5),
                        new Arming(500, false, 5)));
    }

    private List<Row> snapshots() {
        Trial small = new JmhTrial("100,000 values", Snapshots.class, "small", Agent.SEAMLINE, snapshotPace);
        Trial large = new JmhTrial("1,000,000 values", Snapshots.class, "large", Agent.SEAMLINE, snapshotPace);
        Trial jackson = new JmhTrial("Jackson", Snapshots.class, "jackson", Agent.NONE, snapshotPace);
        Trial smallSet = new JmhTrial("100,000 integers", Snapshots.class, "smallSet", Agent.SEAMLINE, snapshotPace);
        Trial largeSet = new JmhTrial("1,000,000 integers", Snapshots.class, "largeSet", Agent.SEAMLINE, snapshotPace);
        return List.of(
                time("snapshot-json", "A snapshot of 1,000,000 values: time", 2, large, jackson),
                time("snapshot", "The same", 12, large, small),
                new Row("memory", "The same: memory allocated", Quantity.MEMORY, 300e6, large, List.of()),
                time("snapshot-set", "A snapshot of a `HashSet` of 1,000,000 integers", 12, largeSet, smallSet));
    }

    private Row againstByteman(String id, String title, double target) {
        Trial byteman = new JmhTrial("Byteman", BytemanHits.class, id, Agent.BYTEMAN, pace);
        return time(id, title, target, seamline(SeamlineHits.class, id), byteman);
    }

    private Trial seamline(Class<?> type, String method) {
        return new JmhTrial("Seamline", type, method, Agent.SEAMLINE, pace);
    }
}
