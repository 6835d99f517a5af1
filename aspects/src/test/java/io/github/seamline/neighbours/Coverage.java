package io.github.seamline.neighbours;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** Reads the execution data of the JaCoCo agent in this JVM. All of JaCoCo's reports are derived from it. */
final class Coverage {
    private static final int HEADER_BYTES = 5;
    private static final int SESSION = 0x10;
    private static final int SESSION_TIME_BYTES = 16;

    private Coverage() {}

    /** Returns the id and the probes that were hit of each class in {@code shop}, and resets them. */
    static Map<String, String> take() throws IOException, ReflectiveOperationException {
        Object agent =
                Class.forName("org.jacoco.agent.rt.RT").getMethod("getAgent").invoke(null);
        byte[] data = (byte[]) Class.forName("org.jacoco.agent.rt.IAgent")
                .getMethod("getExecutionData", boolean.class)
                .invoke(agent, true);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(data));
        in.skipNBytes(HEADER_BYTES);
        Map<String, String> classes = new TreeMap<>();
        for (int block = in.read(); block >= 0; block = in.read()) {
            if (block == SESSION) {
                in.readUTF();
                in.skipNBytes(SESSION_TIME_BYTES);
                continue;
            }
            long id = in.readLong();
            String name = in.readUTF();
            int probes = readCount(in);
            BitSet hit = BitSet.valueOf(in.readNBytes((probes + 7) / 8));
            if (name.startsWith("shop/")) {
                classes.put(name, Long.toHexString(id) + ": " + hit + " of " + probes);
            }
        }
        return classes;
    }

    private static int readCount(DataInputStream in) throws IOException {
        int low = in.readUnsignedByte();
        return low < 0x80 ? low : (low & 0x7f) | readCount(in) << 7;
    }
}
