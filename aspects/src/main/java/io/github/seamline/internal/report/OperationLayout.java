package io.github.seamline.internal.report;

import io.github.seamline.internal.index.CacheCodec;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The part of a join point's layout that only a call or a field access has. */
public final class OperationLayout {
    /** Whether it is a call, which has a second join point for the moment after it. */
    public boolean isCall;

    /** The index of {@code $target} among the layout's variables, or -1. */
    public int target = -1;

    /** The index of the variable that an answer sets: {@code $result}, or {@code $value} of a read; or -1. */
    public int result = -1;

    /** The descriptor of the type that an answer must have. For a generic result it is narrower than the variable's. */
    public String answerDescriptor = "V";

    /** The source line, or 0 if the class file has none. */
    public int line;

    /** For a call, the binary name of the type that it goes through, and the callee's name and descriptor. */
    public String owner = "";

    public String name = "";
    public String descriptor = "";

    /** For a read, the field, as its owner's binary name, a dot and its own name; else null. */
    public @Nullable String fieldToRead;

    /** For a method reference whose objects may outlive their making unseen, their interface's name; else null. */
    public @Nullable String unseenReference;

    void write(DataOutputStream out) throws IOException {
        out.writeBoolean(isCall);
        out.writeInt(target);
        out.writeInt(result);
        out.writeUTF(answerDescriptor);
        out.writeInt(line);
        out.writeUTF(owner);
        out.writeUTF(name);
        out.writeUTF(descriptor);
        CacheCodec.writeOptional(out, fieldToRead);
        CacheCodec.writeOptional(out, unseenReference);
    }

    static OperationLayout read(DataInputStream in) throws IOException {
        OperationLayout layout = new OperationLayout();
        layout.isCall = in.readBoolean();
        layout.target = in.readInt();
        layout.result = in.readInt();
        layout.answerDescriptor = in.readUTF();
        layout.line = in.readInt();
        layout.owner = in.readUTF();
        layout.name = in.readUTF();
        layout.descriptor = in.readUTF();
        layout.fieldToRead = CacheCodec.readOptional(in);
        layout.unseenReference = CacheCodec.readOptional(in);
        return layout;
    }
}
