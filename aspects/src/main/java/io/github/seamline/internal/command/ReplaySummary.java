package io.github.seamline.internal.command;

import io.github.seamline.internal.batch.ReplayStatus;
import io.github.seamline.internal.cli.Json;
import io.github.seamline.internal.cli.Terminal;
import io.github.seamline.internal.coverage.RegionCoverage;
import io.github.seamline.internal.jdk.Backports;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of a run, as text for a terminal and as JSON. */
final class ReplaySummary {
    private final List<RegionRun> regions;

    ReplaySummary(List<RegionRun> regions) {
        this.regions = regions;
    }

    /** Prints each difference, then one line for each region, then the totals. */
    void print(Terminal terminal) {
        for (RegionRun region : regions) {
            for (RecordingRun run : region.recordings) {
                if (run.outcome.status.isFault()) {
                    String[] lines = run.outcome.message.split("\n", -1);
                    lines[0] = terminal.red(lines[0]);
                    Stream.of(lines).forEach(terminal.out::println);
                    terminal.out.println();
                }
            }
        }
        int width =
                regions.stream().mapToInt(region -> region.name.length()).max().orElse(0);
        for (RegionRun region : regions) {
            long faults = region.faults();
            int size = region.recordings.size();
            terminal.out.println((faults == 0 ? terminal.green("ok    ") : terminal.red("FAILED")) + " " + region.name
                    + Backports.repeat(" ", width - region.name.length() + 2)
                    + (faults == 0 ? "" : faults + " of ") + count(size, "recording") + reach(region));
            region.recordings.stream()
                    .flatMap(run -> run.notes.stream())
                    .distinct()
                    .forEach(note -> terminal.out.println(terminal.yellow("       note: ") + note));
        }
        long updated = count(ReplayStatus.UPDATED);
        terminal.out.println(terminal.bold(count(runs().count(), "recording") + " of " + count(regions.size(), "region")
                + ": " + count(ReplayStatus.PASSED) + " passed, " + (updated == 0 ? "" : updated + " updated, ")
                + faults() + " failed."));
    }

    /** Names each source that is newer than its class, since a replay of the old class proves nothing about it. */
    List<String> warnings() {
        return regions.stream()
                .flatMap(region -> region.files().stream())
                .filter(file -> file.source != null && file.source.isNewerThanClass)
                .map(file -> file.entry + " is newer than the class that was replayed. Compile it, and replay again.")
                .distinct()
                .collect(Collectors.toList());
    }

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("recordings", runs().count());
        json.put("passed", count(ReplayStatus.PASSED));
        json.put("updated", count(ReplayStatus.UPDATED));
        json.put("failed", faults());
        json.put("warnings", warnings());
        json.put("regions", Json.array(regions, region -> json(region, ReplaySummary::json)));
        return json;
    }

    static Map<String, @Nullable Object> json(RegionRun region, Function<RecordingRun, Object> recordingForm) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", region.name);
        json.put("method", region.method == null ? null : region.method.toString());
        json.put("coverage", region.coverage == null || region.files().isEmpty() ? null : json(region.coverage));
        json.put("recordings", Json.array(region.recordings, recordingForm));
        return json;
    }

    static Map<String, @Nullable Object> json(RecordingRun run) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", run.name);
        json.put("file", RecordingRun.shown(run.file));
        json.put("status", run.outcome.status.word());
        json.put("message", run.outcome.message.isEmpty() ? null : run.outcome.message);
        json.put("notes", run.notes);
        return json;
    }

    private static Object json(RegionCoverage coverage) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("lines", coverage.lines());
        json.put("linesReached", coverage.linesReached());
        json.put("branches", coverage.branches());
        json.put("branchesTaken", coverage.branchesTaken());
        json.put("gaps", coverage.gaps());
        return json;
    }

    private static String reach(RegionRun region) {
        RegionCoverage coverage = region.coverage;
        if (coverage == null || coverage.files.isEmpty()) {
            return "";
        }
        return ", " + coverage.linesReached() + "/" + coverage.lines() + " lines"
                + (coverage.branches() == 0
                        ? ""
                        : ", " + coverage.branchesTaken() + "/" + coverage.branches() + " branches");
    }

    private Stream<RecordingRun> runs() {
        return regions.stream().flatMap(region -> region.recordings.stream());
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private long count(ReplayStatus status) {
        return runs().filter(run -> run.outcome.status == status).count();
    }

    private long faults() {
        return regions.stream().mapToLong(RegionRun::faults).sum();
    }
}
