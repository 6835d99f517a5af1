package io.github.seamline.replay;

import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.replay.fixtures.Dao;
import io.github.seamline.replay.fixtures.Gate;
import io.github.seamline.replay.fixtures.Node;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.testng.annotations.Test;

/** A pass within the limits replays. One beyond them is refused, and the code runs on as if nothing had watched it. */
public class LimitsTest extends RecordingTestCase {
    private final Gate gate = new Gate(new Dao());

    private void assertRefused(String method, Supplier<Object> pass, Object result, String cause) {
        List<Object> results = new ArrayList<>();
        List<Path> before = files();
        mode("update");

        String message = refusal(() -> record(region(Gate.class, method), () -> results.add(pass.get())));

        assertThat(
                message,
                stringContainsInOrder("The pass \"pass\" through Gate." + method + " cannot be recorded", cause));
        assertThat(results, is(Collections.singletonList(result)));
        assertThat(files(), is(before));
    }

    @Test
    public void calls() {
        record(region(Gate.class, "count"), () -> gate.count(100_000));

        assertRefused("count", () -> gate.count(100_001), 100_001, "the limit of 100,000 calls");

        region(Gate.class, "count").replay();
    }

    /** Each level is a call and its callback. */
    @Test
    public void callsInsideOneAnother() {
        record(region(Gate.class, "nest"), () -> gate.nest(50));

        assertRefused("nest", () -> gate.nest(51), 51, "100 calls inside one another");

        region(Gate.class, "nest").replay();
    }

    @Test
    public void values() {
        assertRefused(
                "take", () -> gate.take(Collections.nCopies(1_000_000, "")), null, "the limit of 1,000,000 values");
    }

    @Test
    public void bytes() {
        assertRefused(
                "take", () -> gate.take(Collections.nCopies(101, "x".repeat(1_000_000))), null, "the limit of 100 MB");
    }

    @Test
    public void aFileBeyondTheLimitIsNotRead() throws IOException {
        record(region(Gate.class, "count"), () -> gate.count(1));
        try (RandomAccessFile sparse = new RandomAccessFile(file().toFile(), "rw")) {
            sparse.setLength(400_000_000);
        }

        assertThat(refusal(region(Gate.class, "count")::replay), containsString("larger than the limit of 100 MB"));
        Files.delete(file());
    }

    /** An immutable list can only be made after its item, unlike an object, which is filled later. */
    @Test
    public void objectsMayBeNestedDeeperThanAnyStack() throws IOException {
        Object chain = "the end";
        for (int i = 0; i < 30_000; i++) {
            chain = i < 15_000 ? List.of(chain) : new Node.Pair(i, chain);
        }
        Object head = chain;

        record(region(Gate.class, "take"), () -> gate.take(head));

        assertThat(Files.readString(file()), containsString("\"the end\""));
        region(Gate.class, "take").replay();
    }
}
