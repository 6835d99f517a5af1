package io.github.seamline.internal.report;

import io.github.seamline.internal.index.CacheCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcome of weaving one class. Its maps are keyed by the text of an anchor or a request. */
public final class WeaveReport {
    /** Stands for the landing of a skip that comes to the end of a void method, which then returns. */
    public static final int END = Integer.MAX_VALUE - 1;

    /** The woven class; empty if there was nothing to weave. */
    public byte[] bytes = {};

    /** Why the requests that have no refusal of their own were not met, as whole sentences; or null. */
    public @Nullable String problem;

    /** Whether that problem may lie with this JVM, and not with the class. Such a report is not cached. */
    public boolean dependsOnJvm;

    /** The join points of each anchor that was woven. */
    public final Map<String, List<JoinPointLayout>> joinPoints = new LinkedHashMap<>();

    /** The gap that each jump and skip lands on. */
    public final Map<String, Integer> landings = new LinkedHashMap<>();

    /** Why a request was not met, as sentences that follow the name of the place or the jump. */
    public final Map<String, String> refusals = new LinkedHashMap<>();

    /** Classes that the woven class refers to and that must be defined beside it, by their internal names. */
    public final Map<String, byte[]> companions = new LinkedHashMap<>();

    /** The code of the methods that have jumps. */
    public final List<FlowVertex> flow = new ArrayList<>();

    /** The other class files that the outcome depends on, each with its checksum. */
    public final Map<String, Long> dependencies = new LinkedHashMap<>();

    public boolean has(WeaveRequest request) {
        return joinPoints.containsKey(request.toString()) || landings.containsKey(request.toString());
    }

    /** Returns why a request was not met, as sentences that follow its name; null if it was, or is not for this class. */
    public @Nullable String whyNot(WeaveRequest request) {
        if (has(request)) {
            return null;
        }
        return refusals.containsKey(request.toString()) || problem == null
                ? refusals.get(request.toString())
                : "cannot be used: " + problem;
    }

    /** Returns the join points of an anchor, or null if it was not woven. */
    public @Nullable List<JoinPointLayout> joinPointsAt(Anchor anchor) {
        return joinPoints.get(anchor.toString());
    }

    public byte[] write() throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(written);
        CacheCodec.writeBytes(out, bytes);
        CacheCodec.writeOptional(out, problem);
        CacheCodec.writeStrings(out, joinPoints.keySet());
        for (List<JoinPointLayout> layouts : joinPoints.values()) {
            out.writeInt(layouts.size());
            for (JoinPointLayout layout : layouts) {
                layout.write(out);
            }
        }
        CacheCodec.writeStrings(out, landings.keySet());
        for (int landing : landings.values()) {
            out.writeInt(landing);
        }
        CacheCodec.writeStrings(out, refusals.keySet());
        for (String refusal : refusals.values()) {
            out.writeUTF(refusal);
        }
        CacheCodec.writeStrings(out, companions.keySet());
        for (byte[] companion : companions.values()) {
            CacheCodec.writeBytes(out, companion);
        }
        out.writeInt(flow.size());
        for (FlowVertex vertex : flow) {
            vertex.write(out);
        }
        CacheCodec.writeStrings(out, dependencies.keySet());
        for (long checksum : dependencies.values()) {
            out.writeLong(checksum);
        }
        return written.toByteArray();
    }

    public static WeaveReport read(byte[] written) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(written));
        WeaveReport report = new WeaveReport();
        report.bytes = CacheCodec.readBytes(in);
        report.problem = CacheCodec.readOptional(in);
        for (String request : CacheCodec.readStrings(in)) {
            List<JoinPointLayout> layouts = new ArrayList<>();
            for (int n = in.readInt(); n > 0; n--) {
                layouts.add(JoinPointLayout.read(in));
            }
            report.joinPoints.put(request, layouts);
        }
        for (String request : CacheCodec.readStrings(in)) {
            report.landings.put(request, in.readInt());
        }
        for (String request : CacheCodec.readStrings(in)) {
            report.refusals.put(request, in.readUTF());
        }
        for (String name : CacheCodec.readStrings(in)) {
            report.companions.put(name, CacheCodec.readBytes(in));
        }
        for (int n = in.readInt(); n > 0; n--) {
            report.flow.add(FlowVertex.read(in));
        }
        for (String name : CacheCodec.readStrings(in)) {
            report.dependencies.put(name, in.readLong());
        }
        return report;
    }
}
