package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.WorkFolder;
import io.github.seamline.internal.state.Format1Files;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

    /**
     * Returns whether the stored file is exactly the text that a source passes on in pieces.
     *
     * @param source returns false if its text must be looked at more closely in any case
     */
    boolean holds(Predicate<Consumer<Utf8>> source) {
        if (size() == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(stored)) {
            StreamComparison comparison = new StreamComparison(in);
            return source.test(comparison) && comparison.wasEqual();
        } catch (UncheckedIOException e) {
            throw failure("read", Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Stores the text of such a source, unless the source returns false or the file exists. Returns whether it did. */
    boolean create(Predicate<Consumer<Utf8>> source) {
        try {
            return AtomicFile.write(
                    stored,
                    false,
                    out -> source.test(piece -> {
                        try {
                            out.write(piece.bytes, 0, piece.length);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }));
        } catch (UncheckedIOException e) {
            throw failure("write", Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw failure("write", e);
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

    /** Compares pieces of text with what comes next in a stream. */
    private static final class StreamComparison implements Consumer<Utf8> {
        private final InputStream in;
        private byte[] buffer = {};
        private boolean equal = true;

        StreamComparison(InputStream in) {
            this.in = in;
        }

        @Override
        public void accept(Utf8 piece) {
            if (buffer.length < piece.length) {
                buffer = new byte[piece.bytes.length];
            }
            try {
                int at = 0;
                while (equal && at < piece.length) {
                    int count = in.read(buffer, at, piece.length - at);
                    equal = count > 0;
                    at += count;
                }
                equal = equal && Utf8.same(buffer, 0, at, piece.bytes, 0, piece.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        boolean wasEqual() throws IOException {
            return equal && in.read() < 0;
        }
    }
}
