package io.github.seamline.benchmarks.micro;

import io.github.seamline.benchmarks.measure.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Records a pass to its file, and replays that file. */
@State(Scope.Thread)
public class Replays {
    private OutputFolder folder;
    private int leastBytes;

    @Benchmark
    public void fewCalls() {
        recordAndReplay(2_000, 1);
    }

    @Benchmark
    public void manyCalls() {
        recordAndReplay(20_000, 1);
    }

    @Benchmark
    public void fewValues() {
        recordAndReplay(1, 2_000 / Stocktaking.VALUES_PER_ITEM);
    }

    @Benchmark
    public void manyValues() {
        recordAndReplay(1, 20_000 / Stocktaking.VALUES_PER_ITEM);
    }

    @Benchmark
    public void mostValues() {
        recordAndReplay(1, 200_000 / Stocktaking.VALUES_PER_ITEM);
    }

    private void recordAndReplay(int shelves, int itemsOnEach) {
        leastBytes = shelves * itemsOnEach * Stocktaking.VALUES_PER_ITEM;
        Stocktaking.record("pass", shelves, itemsOnEach);
        Stocktaking.REGION.replay("pass");
    }

    @Setup
    public void chooseAFolder() throws IOException {
        folder = OutputFolder.namedBy("seamline.recordingDir");
    }

    @TearDown(Level.Invocation)
    public void checkAndDelete() throws IOException {
        Path file = folder.onlyFile();
        Check.that(Files.size(file) >= leastBytes, "the recording holds every value");
        Files.delete(file);
    }
}
