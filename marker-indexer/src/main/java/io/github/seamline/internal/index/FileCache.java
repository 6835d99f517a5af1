package io.github.seamline.internal.index;

import io.github.seamline.internal.jdk.Backports;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps results between runs. An entry holds every input that it was made from, byte for byte, and is used only if all
 * are the same now; so a stale, foreign or damaged entry is a miss, never a wrong answer. A folder that cannot be
 * written only makes runs slower.
 */
public final class FileCache {
    private final File folder;
    private final String version;

    /**
     * Opens a cache, without touching the disk.
     *
     * @param version tells apart the programs that write entries
     */
    public FileCache(File folder, String version) {
        this.folder = folder;
        this.version = version;
    }

    /**
     * Returns the stored result, or null.
     *
     * @param slot names the entry; a result from other inputs replaces it, which keeps the folder from growing
     */
    public byte @Nullable [] get(String slot, byte[]... inputs) {
        File file = fileOf(slot);
        if (!file.isFile()) {
            return null;
        }
        try (InputStream in = new FileInputStream(file)) {
            byte[] entry = Backports.readAllBytes(in);
            byte[] key = key(slot, inputs);
            int end = entry.length - Long.BYTES;
            boolean valid = end >= key.length
                    && Arrays.equals(Arrays.copyOf(entry, key.length), key)
                    && ByteBuffer.wrap(entry).getLong(end) == CacheCodec.checksum(entry, end);
            return valid ? Arrays.copyOfRange(entry, key.length, end) : null;
        } catch (IOException e) {
            return null;
        }
    }

    /** Stores a result, atomically, and returns whether it could. */
    public boolean put(String slot, byte[] result, byte[]... inputs) {
        File target = fileOf(slot);
        File draft = new File(
                folder,
                target.getName() + "." + System.nanoTime() + "."
                        + ThreadLocalRandom.current().nextInt() + ".tmp");
        try {
            byte[] key = key(slot, inputs);
            ByteBuffer entry = ByteBuffer.allocate(key.length + result.length + Long.BYTES)
                    .put(key)
                    .put(result);
            entry.putLong(CacheCodec.checksum(entry.array(), entry.position()));
            Files.createDirectories(folder.toPath());
            try (OutputStream out = new FileOutputStream(draft)) {
                out.write(entry.array());
            }
            Files.move(draft.toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException | InvalidPathException e) {
            draft.delete();
            return false;
        }
    }

    private File fileOf(String slot) {
        byte[] name = slot.getBytes(StandardCharsets.UTF_8);
        return new File(folder, Long.toHexString(CacheCodec.checksum(name, name.length)));
    }

    private byte[] key(String slot, byte[]... inputs) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(version);
        CacheCodec.writeBytes(out, slot.getBytes(StandardCharsets.UTF_8));
        out.writeInt(inputs.length);
        for (byte[] input : inputs) {
            CacheCodec.writeBytes(out, input);
        }
        return bytes.toByteArray();
    }
}
