package io.github.seamline.internal.report;

import io.github.seamline.internal.index.CacheCodec;
import io.github.seamline.internal.spi.Variable;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one join point carries, and what can be done there. */
public final class JoinPointLayout {
    /** The {@link #ids id} of a variable that the source does not declare, such as {@code $result}. */
    public static final int NO_ID = -1;

    /** The parameters and locals in scope, and the values that are not locals. */
    public final List<Variable> variables = new ArrayList<>();

    /** For each variable, its index in the set of variables that jumps have left without a value. */
    public int[] ids = {};

    public @Nullable String whyNoThis;
    public final List<Set<String>> enclosingLocals = new ArrayList<>();
    public final List<String> staticImports = new ArrayList<>();
    public String returnDescriptor = "V";
    public @Nullable String whyNoReturn;
    public @Nullable String whyNoThrow;

    /** What is particular to a call or a field access; null for a join point of another kind. */
    public @Nullable OperationLayout operation;

    /** Names the join point in every class that has the same source and layout. */
    public String key = "";

    /** Returns the indexes of the variables that woven code puts into a hit, in its order. */
    public int[] carried() {
        int[] order = new int[variables.size()];
        int count = 0;
        for (boolean writable : new boolean[] {true, false}) {
            for (int i = 0; i < order.length; i++) {
                if (variables.get(i).whyUnreadable == null && (variables.get(i).whyUnwritable == null) == writable) {
                    order[count++] = i;
                }
            }
        }
        return Arrays.copyOf(order, count);
    }

    /**
     * Sets the key, once all else is set.
     *
     * @param place tells this join point from all others; its part from the last {@code #} on stays readable in the key
     */
    public void seal(String place) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            key = place;
            write(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        key = Long.toString(CacheCodec.checksum(bytes.toByteArray(), bytes.size()), Character.MAX_RADIX)
                + place.substring(place.lastIndexOf('#'));
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(key);
        out.writeInt(variables.size());
        for (Variable variable : variables) {
            out.writeUTF(variable.name);
            out.writeUTF(variable.descriptor);
            CacheCodec.writeOptional(out, variable.whyUnreadable);
            CacheCodec.writeOptional(out, variable.whyUnwritable);
            out.writeBoolean(variable.isLocal);
        }
        CacheCodec.writeInts(out, ids);
        CacheCodec.writeOptional(out, whyNoThis);
        out.writeInt(enclosingLocals.size());
        for (Set<String> names : enclosingLocals) {
            CacheCodec.writeStrings(out, names);
        }
        CacheCodec.writeStrings(out, staticImports);
        out.writeUTF(returnDescriptor);
        CacheCodec.writeOptional(out, whyNoReturn);
        CacheCodec.writeOptional(out, whyNoThrow);
        out.writeBoolean(operation != null);
        if (operation != null) {
            operation.write(out);
        }
    }

    static JoinPointLayout read(DataInputStream in) throws IOException {
        JoinPointLayout layout = new JoinPointLayout();
        layout.key = in.readUTF();
        for (int n = in.readInt(); n > 0; n--) {
            layout.variables.add(new Variable(
                    in.readUTF(),
                    in.readUTF(),
                    CacheCodec.readOptional(in),
                    CacheCodec.readOptional(in),
                    in.readBoolean()));
        }
        layout.ids = CacheCodec.readInts(in);
        layout.whyNoThis = CacheCodec.readOptional(in);
        for (int n = in.readInt(); n > 0; n--) {
            layout.enclosingLocals.add(new LinkedHashSet<>(CacheCodec.readStrings(in)));
        }
        layout.staticImports.addAll(CacheCodec.readStrings(in));
        layout.returnDescriptor = in.readUTF();
        layout.whyNoReturn = CacheCodec.readOptional(in);
        layout.whyNoThrow = CacheCodec.readOptional(in);
        layout.operation = in.readBoolean() ? OperationLayout.read(in) : null;
        return layout;
    }
}
