package io.github.seamline.internal.command;

import io.github.seamline.internal.coverage.ProjectFiles;
import io.github.seamline.internal.coverage.ReachedFile;
import io.github.seamline.internal.coverage.RegionCoverage;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.recording.MethodName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The recordings of one region, and what their replays reached. */
final class RegionRun {
    /** The folder of its Maven or Gradle project, if it has one. */
    final @Nullable Path project;

    /** Its method, or null for the files of a folder that cannot be read. */
    final @Nullable MethodName method;

    final List<String> stretch;
    final List<RecordingRun> recordings = new ArrayList<>();
    String name;

    @Nullable
    RegionCoverage coverage;

    RegionRun(@Nullable Path project, RecordingRun first) {
        this.project = project;
        this.method = first.region;
        this.stretch = first.stretch;
        this.name = first.regionName;
    }

    /** Adds the parameters to the names of overloads, and gives the whole signature where that is not enough. */
    static void nameApart(List<RegionRun> regions) {
        rename(
                regions,
                method -> method.brief()
                        + method.parameters.stream()
                                .map(ClassLookup::simple)
                                .collect(Collectors.joining(", ", "(", ")")));
        rename(regions, MethodName::toString);
    }

    private static void rename(List<RegionRun> regions, Function<MethodName, String> longer) {
        Map<String, Long> uses =
                regions.stream().collect(Collectors.groupingBy(region -> region.name, Collectors.counting()));
        for (RegionRun region : regions) {
            if (region.method != null && uses.getOrDefault(region.name, 0L) > 1) {
                region.name = longer.apply(region.method)
                        + (region.stretch.isEmpty() ? "" : " from " + String.join(" to ", region.stretch));
            }
        }
    }

    long faults() {
        return recordings.stream().filter(run -> run.outcome.status.isFault()).count();
    }

    List<ReachedFile> files() {
        return coverage == null ? Collections.emptyList() : coverage.files;
    }

    void measure(ProjectFiles files) throws IOException {
        if (method != null) {
            coverage = new RegionCoverage(
                    method,
                    stretch,
                    recordings.stream().map(run -> run.outcome.probes).collect(Collectors.toList()),
                    files);
        }
    }
}
