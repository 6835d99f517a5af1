package io.github.seamline.snapshots;

import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.testng.Assert.expectThrows;

import io.github.seamline.SeamlineException;
import io.github.seamline.SnapshotMatcher;
import io.github.seamline.internal.capture.CapturedHits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.hamcrest.Matcher;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;

/** Gives each test an empty snapshot folder, in mode record. */
abstract class SnapshotFolder {
    private final AtomicInteger names = new AtomicInteger();
    Path root;

    @BeforeMethod
    final void useAnEmptyFolder() throws IOException {
        root = Files.createTempDirectory(Files.createDirectories(Path.of("target", "snapshot-tests")), "t");
        System.setProperty("seamline.snapshotDir", root.toString());
        mode("record");
    }

    @AfterMethod(alwaysRun = true)
    final void forgetTheSettings() {
        System.clearProperty("seamline.snapshotDir");
        System.clearProperty("seamline.snapshots");
    }

    static void mode(String mode) {
        System.setProperty("seamline.snapshots", mode);
    }

    /** Returns a capture of one hit, from names and values in turn. */
    static CapturedHits hit(Object... variables) {
        return hit(new CapturedHits("<BAR:0>", "Bar.java:12"), variables);
    }

    static CapturedHits hit(CapturedHits recording, Object... variables) {
        String[] names = new String[variables.length / 2];
        Object[] values = new Object[names.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = (String) variables[2 * i];
            values[i] = variables[2 * i + 1];
        }
        recording.add(names, values);
        return recording;
    }

    static SnapshotMatcher snapshot(String name) {
        return matchesSnapshot(name);
    }

    Path file(String name) {
        return root.resolve(SnapshotFolder.class.getName()).resolve(name + ".snap");
    }

    void store(String name, byte[] content) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.write(file(name), content);
    }

    /** Records a value under a new name, without the announcement, and returns that name. */
    String record(Object value) {
        String name = "s" + names.incrementAndGet();
        printed(() -> assertThat(value, snapshot(name)));
        return name;
    }

    SnapshotMatcher pinned(Object value) {
        return snapshot(record(value));
    }

    String textOf(Object value) {
        try {
            return Files.readString(file(record(value)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> String failure(T value, Matcher<? super T> matcher) {
        return expectThrows(AssertionError.class, () -> assertThat(value, matcher))
                .getMessage();
    }

    static String refusal(Runnable action) {
        return expectThrows(SeamlineException.class, action::run).getMessage();
    }

    static String printed(Runnable action) {
        PrintStream original = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            action.run();
        } finally {
            System.setOut(original);
        }
        return output.toString(StandardCharsets.UTF_8);
    }
}
