package io.github.seamline.internal.command;

import io.github.seamline.internal.cli.Json;
import io.github.seamline.internal.coverage.ReachedFile;
import io.github.seamline.internal.coverage.ReachedFile.ReachedLine;
import io.github.seamline.internal.coverage.ShownSource;
import io.github.seamline.internal.page.CallJson;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the report shows: the summary, and in addition each recording's calls and values and each reached source. */
final class ReportData {
    private final List<RegionRun> regions;

    /** Each source's text stands once, however many regions reach it. */
    private final Map<ShownSource, Integer> sources = new LinkedHashMap<>();

    ReportData(List<RegionRun> regions) {
        this.regions = regions;
    }

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> all = new ReplaySummary(regions).json();
        all.put("project", Paths.get("").toAbsolutePath().toFile().getName());
        all.put("regions", Json.array(regions, this::region));
        all.put("sources", Json.array(sources.keySet(), source -> source.text));
        return all;
    }

    private Object region(RegionRun region) {
        Map<String, @Nullable Object> json = ReplaySummary.json(region, ReportData::recording);
        json.put("files", Json.array(region.files(), this::file));
        return json;
    }

    private Object file(ReachedFile file) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("entry", file.entry);
        json.put("source", file.source == null ? null : sources.computeIfAbsent(file.source, key -> sources.size()));
        json.put("regionLine", file.regionLine);
        json.put(
                "excerpts",
                Json.array(file.excerpts.entrySet(), range -> Arrays.asList(range.getKey(), range.getValue())));
        json.put("lines", Json.array(file.lines.entrySet(), line -> line(line.getKey(), line.getValue())));
        return json;
    }

    private static Object line(int number, ReachedLine line) {
        String reach = line.isWhole ? "reached" : line.isReached ? "partly" : "missed";
        return Arrays.<Object>asList(number, reach, line.branchesTaken, line.branches);
    }

    /** The large parts are JSON within strings, so that the page parses only those of the recording that it shows. */
    private static Object recording(RecordingRun run) {
        Map<String, @Nullable Object> json = ReplaySummary.json(run);
        json.put("difference", run.outcome.difference);
        if (run.region != null) {
            Recording recording = RecordingFolder.read(run.file);
            json.put("calls", recording.pass.nested.size());
            json.put("title", recording.pass.describe(recording.graph));
            json.put("outcome", recording.pass.describeOutcome(recording.graph));
            json.put("trace", Json.compact(CallJson.of(recording.pass, recording.graph)));
        }
        return json;
    }
}
