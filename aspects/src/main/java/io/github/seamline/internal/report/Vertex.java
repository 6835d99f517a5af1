package io.github.seamline.internal.report;

import io.github.seamline.internal.index.Records;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** An instruction of a woven method that has jumps, reduced to what tells whether a variable may be read. */
public final class Vertex {
    public static final int NONE = -1;

    /** The number of the variable that it reads. */
    public int reads = NONE;

    public int writes = NONE;

    /** The gap whose join point decides here how to go on. */
    public int decides = NONE;

    /** The gap that a jump lands on through here. */
    public int lands = NONE;

    /** The vertices that can follow; at a join point, if nothing is injected. */
    public int[] next = {};

    /** The vertices that can catch what it throws. */
    public int[] handlers = {};

    /** Where a join point goes to return. */
    public int returns = NONE;

    /** For each jump from a join point, the landing's gap and then the vertex that starts the way there. */
    public int[] jumps = {};

    void write(DataOutputStream out) throws IOException {
        Records.writeInts(out, new int[] {reads, writes, decides, lands, returns});
        Records.writeInts(out, next);
        Records.writeInts(out, handlers);
        Records.writeInts(out, jumps);
    }

    static Vertex read(DataInputStream in) throws IOException {
        Vertex vertex = new Vertex();
        int[] fields = Records.readInts(in);
        vertex.reads = fields[0];
        vertex.writes = fields[1];
        vertex.decides = fields[2];
        vertex.lands = fields[3];
        vertex.returns = fields[4];
        vertex.next = Records.readInts(in);
        vertex.handlers = Records.readInts(in);
        vertex.jumps = Records.readInts(in);
        return vertex;
    }
}
