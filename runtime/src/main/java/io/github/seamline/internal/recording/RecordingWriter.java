package io.github.seamline.internal.recording;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.StateChange;
import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.state.Quoting;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a recording into its text. Each object is written out where it is first named. */
public final class RecordingWriter {
    static final String HEADER = "# seamline recording, format ";
    static final int FORMAT = 1;
    static final String END = "# end";
    static final int MOST_BYTES = 100_000_000;

    /** Objects that lie deeper than this are written after their handover, so that a long chain stays narrow. */
    static final int DEEPEST_OBJECT = 16;

    private final StoredGraph graph;
    private final StringBuilder text = new StringBuilder();

    /** Ids are given afresh in the order of the text, so the same pass always has the same text. */
    private final Map<ObjectId, Integer> numbers = new HashMap<>();

    private final Set<ObjectId> written = new HashSet<>();
    private final Deque<ObjectId> postponed = new ArrayDeque<>();

    private RecordingWriter(StoredGraph graph) {
        this.graph = graph;
    }

    public static byte[] write(Recording recording) {
        RecordingWriter writer = new RecordingWriter(recording.graph);
        writer.line(0, HEADER + FORMAT);
        writer.header(recording);
        writer.handover(0, "input", recording.pass.start);
        recording.pass.nested.forEach(call -> writer.call(0, call, true));
        writer.handover(0, "output", recording.pass.end);
        writer.line(0, END);
        byte[] bytes = writer.text.toString().getBytes(StandardCharsets.UTF_8);
        requireRoom(bytes.length);
        return bytes;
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
            if (written.contains(change.object)) {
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
            if (!written.contains(id)) {
                value(indent, 0, "where ", id);
            }
        }
    }

    private void value(int indent, int depth, String prefix, @Nullable Object stored) {
        if (!(stored instanceof ObjectId)) {
            line(indent, prefix + LiteralCodec.text(stored));
            return;
        }
        ObjectId id = (ObjectId) stored;
        if (depth >= DEEPEST_OBJECT || !written.add(id)) {
            postponed.add(id);
            line(indent, prefix + name(id));
            return;
        }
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
                value(indent, depth, "[" + LiteralCodec.text(items[i]) + "] = ", items[i + 1]);
            }
        }
    }

    private String name(ObjectId id) {
        numbers.putIfAbsent(id, numbers.size() + 1);
        return "#" + numbers.get(id);
    }

    private void line(int indent, String content) {
        for (int i = 0; i < indent; i++) {
            text.append("  ");
        }
        requireRoom(text.append(content).append('\n').length());
    }

    private static void requireRoom(int length) {
        if (length > MOST_BYTES) {
            throw new SeamlineException("its text is larger than the limit of 100 MB. Record a pass with less data");
        }
    }
}
