package io.github.seamline.internal.index;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** Writes an outline for the cache, and reads it back. */
public final class OutlineCodec {
    private OutlineCodec() {}

    public static byte[] write(Outline outline) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(outline.packageName);
        out.writeInt(outline.labels.size());
        for (Label label : outline.labels) {
            out.writeUTF(label.name);
            writeInts(out, label.line, label.gap, label.order);
            CacheCodec.writeOptional(out, label.problem);
        }
        out.writeInt(outline.gaps.size());
        for (Gap gap : outline.gaps) {
            writeInts(out, gap.line, gap.body, gap.afterStatement);
        }
        out.writeInt(outline.bodies.size());
        for (Body body : outline.bodies) {
            out.writeUTF(body.kind.name());
            out.writeUTF(body.name);
            out.writeUTF(body.title);
            out.writeUTF(body.type);
            CacheCodec.writeStrings(out, body.parameterTypes);
            writeInts(out, body.firstLine, body.lastLine, body.entryGap);
        }
        out.writeInt(outline.statements.size());
        for (StatementMarker statement : outline.statements) {
            writeInts(out, statement.start, statement.end, statement.line, statement.gap);
            out.writeBoolean(statement.isLambdaBody);
        }
        return bytes.toByteArray();
    }

    public static Outline read(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        Outline outline = new Outline(in.readUTF());
        for (int n = in.readInt(); n > 0; n--) {
            outline.labels.add(
                    new Label(in.readUTF(), in.readInt(), in.readInt(), in.readInt(), CacheCodec.readOptional(in)));
        }
        for (int n = in.readInt(); n > 0; n--) {
            outline.gaps.add(new Gap(in.readInt(), in.readInt(), in.readInt()));
        }
        for (int n = in.readInt(); n > 0; n--) {
            Body body = new Body(
                    kindNamed(in.readUTF()),
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    CacheCodec.readStrings(in),
                    in.readInt(),
                    in.readInt());
            body.entryGap = in.readInt();
            outline.bodies.add(body);
        }
        for (int n = in.readInt(); n > 0; n--) {
            outline.statements.add(
                    new StatementMarker(in.readInt(), in.readInt(), in.readInt(), in.readInt(), in.readBoolean()));
        }
        return outline;
    }

    /** Unlike {@code valueOf}, this needs no reflection, which is slow to start. */
    private static BodyKind kindNamed(String name) throws IOException {
        for (BodyKind kind : BodyKind.values()) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new IOException("No such kind of body: " + name);
    }

    private static void writeInts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }
}
