package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.WorkFolder;
import io.github.seamline.internal.state.Format1Files;
import java.io.IOException;
import java.io.InputStream;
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
        String setting = Format1Files.snapshotFolder();
        String folder = FileNames.of(testClass.getName());
        String file = FileNames.of(name) + ".snap";
        try {
            stored = Paths.get(setting, folder, file);
        } catch (InvalidPathException e) {
            throw new SeamlineException("-Dseamline.snapshotDir=" + setting + " is no path: " + e.getReason() + ".", e);
        }
        received = Paths.get(WorkFolder.path().getPath(), "received", folder, file);
    }

    /** Returns the size of the stored file, or 0 if there is none or it is past the limit. */
    int size() {
        long size = stored.toFile().length();
        return size > SnapshotSyntax.MAX_BYTES ? 0 : (int) size;
    }

    /** Returns whether the stored file is this very text. It reads a piece at a time, so it needs no memory. */
    boolean holds(Utf8 text) {
        if (size() != text.length) {
            return false;
        }
        byte[] piece = new byte[Math.min(text.length, 1 << 16)];
        try (InputStream in = Files.newInputStream(stored)) {
            int at = 0;
            for (int count = in.read(piece); count > 0; count = in.read(piece)) {
                if (at + count > text.length || !Utf8.same(piece, 0, count, text.bytes, at, at + count)) {
                    return false;
                }
                at += count;
            }
            return at == text.length;
        } catch (IOException e) {
            throw failure("read", e);
        }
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
