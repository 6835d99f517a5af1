package io.github.seamline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the replaying JVM tells the command about one file. */
public final class FileOutcome {
    public final ReplayStatus status;

    /** The failure in words, or an empty text. */
    public final String message;

    /** The difference as JSON for the report, or {@code null} in JSON. */
    public final String difference;

    /** The probes that the replay passed, in JaCoCo's format. */
    public final byte[] probes;

    FileOutcome(ReplayStatus status, String message, String difference, byte[] probes) {
        this.status = status;
        this.message = message;
        this.difference = difference;
        this.probes = probes;
    }

    public static FileOutcome broken(String message) {
        return new FileOutcome(ReplayStatus.BROKEN, message, "null", new byte[0]);
    }

    static FileOutcome read(DataInput in) throws IOException {
        return new FileOutcome(
                ReplayStatus.valueOf(in.readUTF()),
                new String(readBytes(in), StandardCharsets.UTF_8),
                new String(readBytes(in), StandardCharsets.UTF_8),
                readBytes(in));
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(status.name());
        for (byte[] part : Arrays.asList(
                message.getBytes(StandardCharsets.UTF_8), difference.getBytes(StandardCharsets.UTF_8), probes)) {
            out.writeInt(part.length);
            out.write(part);
        }
    }

    private static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
