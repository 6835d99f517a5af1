package io.github.seamline.internal.report;

import io.github.seamline.internal.index.CacheCodec;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** An instruction of a woven method that has jumps, reduced to what tells whether a variable may be read. */
public final class FlowVertex {
    public static final int NONE = -1;

    /** The number of the variable that it reads. */
    public int reads = NONE;

    public int writes = NONE;

    /** The gap whose join point chooses at this instruction between going on, returning and jumping. */
    public int decides = NONE;

    /** The gap on which a jump lands when it passes this instruction. */
    public int lands = NONE;

    /** The vertices that can follow; at a join point, if nothing is injected. */
    public int[] next = {};

    /** The vertices that can catch what it throws. */
    public int[] handlers = {};

    /** For a join point, the vertex at which an injected return starts. */
    public int returns = NONE;

    /** For each jump from a join point, the landing's gap and then the vertex that starts the way there. */
    public int[] jumps = {};

    void write(DataOutputStream out) throws IOException {
        CacheCodec.writeInts(out, new int[] {reads, writes, decides, lands, returns});
        CacheCodec.writeInts(out, next);
        CacheCodec.writeInts(out, handlers);
        CacheCodec.writeInts(out, jumps);
    }

    static FlowVertex read(DataInputStream in) throws IOException {
        FlowVertex vertex = new FlowVertex();
        int[] fields = CacheCodec.readInts(in);
        vertex.reads = fields[0];
        vertex.writes = fields[1];
        vertex.decides = fields[2];
        vertex.lands = fields[3];
        vertex.returns = fields[4];
        vertex.next = CacheCodec.readInts(in);
        vertex.handlers = CacheCodec.readInts(in);
        vertex.jumps = CacheCodec.readInts(in);
        return vertex;
    }
}
