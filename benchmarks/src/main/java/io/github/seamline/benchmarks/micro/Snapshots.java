package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.seamline.Capture;
import io.github.seamline.benchmarks.measure.Check;
import io.github.seamline.benchmarks.micro.SnapshotData.Line;
import java.io.File;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Captures data, records its snapshot, and compares the capture with that file. Jackson does the like with JSON. */
public class Snapshots {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @Benchmark
    public void small(SnapshotData.SmallOrder order) {
        recordAndCompare(order);
    }

    @Benchmark
    public void large(SnapshotData.LargeOrder order) {
        recordAndCompare(order);
    }

    @Benchmark
    public void smallSet(SnapshotData.SmallSet ids) {
        recordAndCompare(ids);
    }

    @Benchmark
    public void largeSet(SnapshotData.LargeSet ids) {
        recordAndCompare(ids);
    }

    /** Reads the file into records and not into a tree, which is Jackson's faster way. */
    @Benchmark
    public void jackson(SnapshotData.LargeOrder order) throws IOException {
        File file = order.folder.path().resolve("order.json").toFile();
        MAPPER.writeValue(file, order.items);
        List<Line> read = MAPPER.readerForListOf(Line.class).readValue(file);
        Check.that(read.equals(order.items), "Jackson reads what it has written");
    }

    private static void recordAndCompare(SnapshotData data) {
        try (var scope = open()) {
            Capture capture = captureAt(label(Snapshots.class, "ORDER"), "lines");
            count(data.items);
            String name = "order" + data.snapshots++;
            assertThat(capture, matchesSnapshot(name));
            assertThat(capture, matchesSnapshot(name));
        }
    }

    private static int count(Collection<?> lines) {
        // <ORDER>
        return lines.size();
    }
}
