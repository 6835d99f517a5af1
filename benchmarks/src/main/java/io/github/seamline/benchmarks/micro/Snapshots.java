package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;

import io.github.seamline.Capture;
import io.github.seamline.benchmarks.measure.Check;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Captures a list of small objects, records its snapshot, and compares the capture with that file. */
public class Snapshots {
    private static final int VALUES_PER_LINE = 4;

    @Benchmark
    public void small(Small order) {
        recordAndCompare(order);
    }

    @Benchmark
    public void large(Large order) {
        recordAndCompare(order);
    }

    private static void recordAndCompare(Order order) {
        try (var scope = open()) {
            Capture capture = captureAt(label(Snapshots.class, "ORDER"), "lines");
            count(order.lines);
            String name = "order" + order.snapshots++;
            assertThat(capture, matchesSnapshot(name));
            assertThat(capture, matchesSnapshot(name));
        }
    }

    private static int count(List<Line> lines) {
        // <ORDER>
        return lines.size();
    }

    private record Line(int id, String text, double price, boolean taxed) {}

    @State(Scope.Thread)
    public abstract static class Order {
        private final List<Line> lines = new ArrayList<>();
        private final byte[] buffer = new byte[1 << 16];
        private Path folder;
        private int snapshots;

        abstract int values();

        @Setup
        public void fill() throws IOException {
            folder = Files.createTempDirectory(Path.of("target", "work"), "snapshots");
            System.setProperty("seamline.snapshotDir", folder.toString());
            System.setProperty("seamline.snapshots", "record");
            // Each recording is announced, which would bury the table.
            System.setOut(new PrintStream(OutputStream.nullOutputStream()));
            for (int i = 0; i < values() / VALUES_PER_LINE; i++) {
                lines.add(new Line(i, "item " + i, i * 0.25, i % 3 == 0));
            }
        }

        @TearDown(Level.Invocation)
        public void checkAndDelete() throws IOException {
            try (Stream<Path> files = Files.walk(folder)) {
                Path file = files.filter(Files::isRegularFile).findAny().orElseThrow();
                Check.that(countLines(file) >= values(), "the snapshot has a line for every value");
                Files.delete(file);
            }
        }

        /** Makes no strings, which would count as the snapshot's memory. */
        private int countLines(Path file) throws IOException {
            int count = 0;
            try (InputStream in = Files.newInputStream(file)) {
                for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                    for (int i = 0; i < length; i++) {
                        count += buffer[i] == '\n' ? 1 : 0;
                    }
                }
            }
            return count;
        }
    }

    public static class Small extends Order {
        @Override
        int values() {
            return 100_000;
        }
    }

    public static class Large extends Order {
        @Override
        int values() {
            return 1_000_000;
        }
    }
}
