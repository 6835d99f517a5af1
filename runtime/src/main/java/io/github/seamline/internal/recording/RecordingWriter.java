package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.IdTable;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.SameLiterals;
import io.github.seamline.internal.graph.StateChange;
import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.state.Quoting;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Turns a recording into its text. Each object is written out where it is first named. */
public final class RecordingWriter {
    static final String HEADER = "# seamline recording, format ";
    static final int FORMAT = 1;
    static final String END = "# end";
    static final int MOST_BYTES = 100_000_000;

    /** Objects that lie deeper than this are written after their handover, so that a long chain stays narrow. */
    static final int DEEPEST_OBJECT = 16;

    private static final int PIECE_LENGTH = 16_000;

    private final StoredGraph graph;
    private final OutputStream out;

    /** The lines that have yet to be passed on. The whole text could take much of the application's heap. */
    private final StringBuilder text = new StringBuilder();

    /** Ids are given afresh in the order of the text, so the same pass always has the same text. */
    private final IdTable<Integer> numbers = new IdTable<>();

    /** The indexes of the objects that have been written out. */
    private final BitSet written = new BitSet();

    private final Deque<ObjectId> postponed = new ArrayDeque<>();

    private int lastNumber;
    private int bytesWritten;

    private RecordingWriter(StoredGraph graph, OutputStream out) {
        this.graph = graph;
        this.out = out;
    }

    static void write(Recording recording, OutputStream out) throws IOException {
        try {
            new RecordingWriter(recording.graph, out).recording(recording);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void recording(Recording recording) {
        line(0, HEADER + FORMAT);
        header(recording);
        handover(0, "input", recording.pass.start);
        recording.pass.nested.forEach(call -> call(0, call, true));
        handover(0, "output", recording.pass.end);
        line(0, END);
        flush();
    }

    private void header(Recording recording) {
        line(0, "region " + recording.pass.callee);
        if (!recording.stretch.isEmpty()) {
            line(0, "from " + Quoting.string(recording.stretch.get(0)));
            line(0, "to " + Quoting.string(recording.stretch.get(1)));
        }
        recording.outside.forEach(name -> line(0, "outside " + name));
        recording.inside.forEach(name -> line(0, "inside " + name));
        recording.omitting.forEach(path -> line(0, "omitting " + Quoting.string(path)));
        line(0, "zone " + recording.zone);
        line(0, "locale " + LiteralCodec.text(recording.locale));
        line(0, "formatLocale " + LiteralCodec.text(recording.formatLocale));
        recording.notes.forEach(note -> line(0, "note " + Quoting.string(note)));
    }

    private void call(int indent, RecordedCall call, boolean outward) {
        handover(indent, (outward ? "call " : "callback ") + call.callee, call.start);
        call.nested.forEach(inner -> call(indent + 1, inner, !outward));
        if (!call.end.values.isEmpty() || !call.end.changes.isEmpty()) {
            handover(indent + 1, "outcome", call.end);
        }
    }

    private void handover(int indent, String title, Handover handover) {
        line(indent, title);
        handover.values.forEach((name, value) -> value(indent + 1, 0, name + " = ", value));
        writePostponed(indent + 1);
        for (StateChange change : handover.changes) {
            // An object that is reached only by way of an omitted value is not in the text at all.
            if (written.get(change.object.index)) {
                line(
                        indent + 1,
                        "changed " + name(change.object) + " "
                                + ClassLookup.simple(graph.first(change.object).className()));
                change.fields.forEach((name, value) -> value(indent + 2, 1, name + " = ", value));
                if (change.items != null) {
                    if (change.items.length == 0) {
                        line(indent + 2, "no items");
                    }
                    items(indent + 2, 1, graph.first(change.object).kind, change.items);
                }
            }
        }
        writePostponed(indent + 1);
    }

    private void writePostponed(int indent) {
        for (ObjectId id = postponed.poll(); id != null; id = postponed.poll()) {
            if (!written.get(id.index)) {
                value(indent, 0, "where ", id);
            }
        }
    }

    private void value(int indent, int depth, String prefix, @Nullable Object stored) {
        if (!(stored instanceof ObjectId)) {
            line(indent, prefix + literal(stored));
            return;
        }
        ObjectId id = (ObjectId) stored;
        if (depth >= DEEPEST_OBJECT || written.get(id.index)) {
            if (!written.get(id.index)) {
                postponed.add(id);
            }
            line(indent, prefix + name(id));
            return;
        }
        written.set(id.index);
        StoredObject state = graph.first(id);
        line(indent, prefix + name(id) + " " + state.kind.word + " " + state.type);
        for (int i = 0; i < state.names.length; i++) {
            if (!state.isImplied(i)) {
                value(indent + 1, depth + 1, state.names[i] + " = ", state.fields[i]);
            }
        }
        items(indent + 1, depth + 1, state.kind, state.items);
    }

    private void items(int indent, int depth, StoredKind kind, @Nullable Object[] items) {
        for (int i = 0; i < items.length; i += kind == StoredKind.MAP ? 2 : 1) {
            if (kind != StoredKind.MAP) {
                value(indent, depth, "- ", items[i]);
            } else if (items[i] instanceof ObjectId) {
                value(indent, depth, "key ", items[i]);
                value(indent, depth, "value ", items[i + 1]);
            } else {
                value(indent, depth, "[" + literal(items[i]) + "] = ", items[i + 1]);
            }
        }
    }

    private String literal(@Nullable Object stored) {
        String literal = LiteralCodec.text(stored);
        return graph.sameLiterals.isMarked(stored) ? SameLiterals.MARK + literal : literal;
    }

    private String name(ObjectId id) {
        if (numbers.get(id) == null) {
            numbers.put(id, ++lastNumber);
        }
        return "#" + numbers.get(id);
    }

    private void line(int indent, String content) {
        for (int i = 0; i < indent; i++) {
            text.append("  ");
        }
        if (text.append(content).append('\n').length() >= PIECE_LENGTH) {
            flush();
        }
    }

    private void flush() {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        text.setLength(0);
        if (bytes.length > MOST_BYTES - bytesWritten) {
            throw new SeamlineException("its text is larger than the limit of 100 MB. Record a pass with less data");
        }
        bytesWritten += bytes.length;
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
