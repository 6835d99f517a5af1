package io.github.seamline.replay;

import io.github.seamline.Region;
import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testng.Assert;
import org.testng.Assert.ThrowingRunnable;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;

/** Gives each test an empty folder for its recordings, and the mode {@code record} also where CI is set. */
public abstract class RecordingTestCase {
    Path folder;

    @BeforeMethod
    public void useEmptyFolder() throws IOException {
        folder = Files.createTempDirectory(
                Files.createDirectories(Path.of("target/recordings")),
                getClass().getSimpleName());
        System.setProperty("seamline.recordingDir", folder.toString());
        mode("record");
    }

    @AfterMethod(alwaysRun = true)
    public void restoreSettings() {
        System.clearProperty("seamline.recordingDir");
        System.clearProperty("seamline.snapshots");
    }

    static void mode(String mode) {
        System.setProperty("seamline.snapshots", mode);
    }

    /** Records what some code does under the name "pass", and returns what was printed. */
    static String record(Region region, ThrowingRunnable code) {
        return printedBy(() -> {
            try (Scope scope = Seamline.open()) {
                region.record("pass");
                code.run();
            }
        });
    }

    static String printedBy(ThrowingRunnable code) {
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            code.run();
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        } finally {
            System.setOut(before);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    static String difference(ThrowingRunnable replay) {
        return Assert.expectThrows(AssertionError.class, replay).getMessage();
    }

    static String refusal(ThrowingRunnable code) {
        return Assert.expectThrows(io.github.seamline.SeamlineException.class, code)
                .getMessage();
    }

    List<Path> files() {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file() {
        return files().stream()
                .filter(file -> file.endsWith("pass.rec"))
                .findFirst()
                .orElseThrow();
    }

    String text() throws IOException {
        return Files.readString(file());
    }
}
