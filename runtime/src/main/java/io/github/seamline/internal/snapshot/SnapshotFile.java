package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.jspecify.annotations.Nullable;

/** The two files of one snapshot: the stored text, and the text last received in its place. */
final class SnapshotFile {
    final Path stored;
    final Path received;

    SnapshotFile(Class<?> testClass, String name) {
        String setting = System.getProperty("seamline.snapshotDir", "");
        String folder = FileNames.of(testClass.getName());
        String file = FileNames.of(name) + ".snap";
        try {
            stored = Paths.get(setting.trim().isEmpty() ? "src/test/snapshots" : setting, folder, file);
        } catch (InvalidPathException e) {
            throw new SeamlineException("-Dseamline.snapshotDir=" + setting + " is no path: " + e.getReason() + ".", e);
        }
        received = Paths.get(WorkFolder.path().getPath(), "received", folder, file);
    }

    /** Returns the stored text, or null if there is none. */
    @Nullable
    Utf8 read() throws DamagedException {
        try {
            // UTF-16 and CRLF make a file longer than the text that it holds.
            if (Files.size(stored) > 2L * (SnapshotSyntax.MAX_BYTES + SnapshotSyntax.MAX_LINES)) {
                throw new DamagedException("is larger than the limit of 100 MB");
            }
            return StoredText.clean(Files.readAllBytes(stored), false);
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Stores a text, unless another process has just done so. Returns whether this one did. */
    boolean create(Utf8 text) {
        try {
            return write(stored, text, false);
        } catch (IOException e) {
            throw failure("write", e);
        }
    }

    void replace(Utf8 text) {
        try {
            write(stored, text, true);
        } catch (IOException e) {
            throw failure("write", e);
        }
    }

    /** Keeps a text that did not match, and returns a line that says where. Its failure must not hide the mismatch. */
    String keepReceived(Utf8 text) {
        try {
            write(received, text, true);
            return "Received: " + received;
        } catch (IOException e) {
            return "The received text could not be written to " + received + ": " + e;
        }
    }

    void dropReceived() {
        try {
            Files.deleteIfExists(received);
        } catch (IOException ignored) {
            // It is only a leftover of an earlier failure.
        }
    }

    private static boolean write(Path file, Utf8 text, boolean replace) throws IOException {
        return AtomicFile.write(file, text.bytes, text.length, replace);
    }

    private SeamlineException failure(String verb, IOException cause) {
        return new SeamlineException(
                "Cannot " + verb + " the snapshot " + stored + ": " + cause
                        + ". Check that path and its permissions, or set -Dseamline.snapshotDir.",
                cause);
    }
}
