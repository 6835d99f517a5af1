package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.*;

import io.github.seamline.benchmarks.measure.Check;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The data of one snapshot benchmark, and the folder for its file. */
@State(Scope.Thread)
public abstract class SnapshotData {
    private static final int VALUES_PER_LINE = 4;

    private final int values;
    private final byte[] buffer = new byte[1 << 16];

    final Collection<?> items;
    OutputFolder folder;
    int snapshots;

    SnapshotData(int values, IntFunction<Collection<?>> maker) {
        this.values = values;
        items = maker.apply(values);
    }

    private static List<Line> lines(int values) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < values / VALUES_PER_LINE; i++) {
            lines.add(new Line(i, "item " + i, i * 0.25, i % 3 == 0));
        }
        return lines;
    }

    /** The numbers are random, so the set is not in the order that its snapshot needs. */
    private static Set<Integer> ids(int values) {
        Set<Integer> ids = new HashSet<>();
        Random random = new Random(1);
        while (ids.size() < values) {
            ids.add(random.nextInt(Integer.MAX_VALUE));
        }
        return ids;
    }

    @Setup
    public void makeFolder() throws IOException {
        folder = OutputFolder.namedBy("seamline.snapshotDir");
    }

    @TearDown(Level.Invocation)
    public void checkAndDelete() throws IOException {
        Path file = folder.onlyFile();
        char beforeEachValue = file.toString().endsWith(".json") ? ':' : '=';
        Check.that(count(beforeEachValue, file) >= values, "the file has every value");
        Files.delete(file);
    }

    /** Makes no strings, which would count as the snapshot's memory. */
    private int count(char sought, Path file) throws IOException {
        int count = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    count += buffer[i] == sought ? 1 : 0;
                }
            }
        }
        return count;
    }

    record Line(int id, String text, double price, boolean taxed) {}

    public static class SmallOrder extends SnapshotData {
        public SmallOrder() {
            super(100_000, SnapshotData::lines);
        }
    }

    public static class LargeOrder extends SnapshotData {
        public LargeOrder() {
            super(1_000_000, SnapshotData::lines);
        }
    }

    public static class SmallSet extends SnapshotData {
        public SmallSet() {
            super(100_000, SnapshotData::ids);
        }
    }

    public static class LargeSet extends SnapshotData {
        public LargeSet() {
            super(1_000_000, SnapshotData::ids);
        }
    }
}
