package io.github.seamline.internal.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader, or a crash, finds either all of it or none. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file and its folders. Returns false if it exists already and must not be replaced. */
    public static boolean write(Path file, byte[] bytes, boolean replace) throws IOException {
        return write(file, bytes, bytes.length, replace);
    }

    static boolean write(Path file, byte[] bytes, int length, boolean replace) throws IOException {
        return write(file, replace, out -> {
            // A channel copies what it is given into native memory first, so large pieces would double the need.
            for (int at = 0; at < length; at += 1 << 16) {
                out.write(bytes, at, Math.min(1 << 16, length - at));
            }
            return true;
        });
    }

    /** Writes the content of a file, and returns false if the file is not wanted after all. */
    public interface FileContent {
        boolean writeTo(OutputStream out) throws IOException;
    }

    /** The same for content that is written piece by piece. */
    public static boolean write(Path file, boolean replace, FileContent content) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Files.createTempFile would make it unreadable to the owner's colleagues.
        Path temporary = folder.resolve(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-" + System.nanoTime() + "-"
                        + Hashes.of(file.toString()) + ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
                if (!content.writeTo(out)) {
                    return false;
                }
            }
            if (replace) {
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
                return true;
            }
            return publish(temporary, file);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Gives a finished file its name, unless that is taken. Only a hard link does both in one atomic operation. */
    private static boolean publish(Path temporary, Path file) throws IOException {
        try {
            Files.createLink(file, temporary);
        } catch (FileAlreadyExistsException e) {
            if (!Files.exists(file)) {
                throw new IOException("it is a link that leads nowhere", e);
            }
            return false;
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.move(temporary, file);
        }
        return true;
    }
}
