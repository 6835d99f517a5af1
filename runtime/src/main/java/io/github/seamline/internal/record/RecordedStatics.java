package io.github.seamline.internal.record;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.boundary.StaticField;
import io.github.seamline.internal.graph.GraphRecorder;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.SavedStates;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The static fields that one pass uses. What it reads first is an input, and the last value of a field that it writes an output. */
final class RecordedStatics {
    private final GraphRecorder objects;
    private final Boundary boundary;
    private final RecordedCall pass;
    private final Consumer<String> notes;
    private final Map<String, @Nullable Object> current = new HashMap<>(4);
    /** The fields that seem to be constants, with what they held if that could change. */
    private final Map<String, @Nullable SavedStates> constants = new TreeMap<>();

    private final Map<String, @Nullable Object> written = new TreeMap<>();

    RecordedStatics(GraphRecorder objects, Boundary boundary, RecordedCall pass, Consumer<String> notes) {
        this.notes = notes;
        this.objects = objects;
        this.boundary = boundary;
        this.pass = pass;
    }

    /** Notes a read. If outside code has changed the field, the new value counts as part of its last handover. */
    @SuppressWarnings("ReferenceEquality")
    void read(StaticField field, @Nullable Object value, Handover lastIncoming) throws ReflectiveOperationException {
        if (constants.containsKey(field.name)) {
            return;
        }
        boolean first = !current.containsKey(field.name);
        // A constant that has come in by another way must be that same object in a replay.
        if (first && !field.holdsState(value, boundary) && !objects.cameIn(value)) {
            if (field.comesFromWorld(boundary.watcher)) {
                notes.accept(
                        "the constant " + field.name + " comes from the environment, and a replay computes it anew."
                                + " To record it, put its class in outside");
            }
            constants.put(
                    field.name,
                    value == null || LiteralCodec.isLiteral(value)
                            ? null
                            : new SavedStates(value, boundary::isInProject));
            return;
        }
        Object before = current.put(field.name, value);
        if (first || (field.type().isPrimitive() ? !Objects.equals(before, value) : before != value)) {
            (first ? pass.start : lastIncoming).values.put(field.name, objects.store(value, field.type(), true));
            written.replace(field.name, value);
        }
    }

    /**
     * Makes a value that inside code has left for a callee part of that call, as if it were an argument. An object that is stored
     * already is left out, since the callee may have changed it by now.
     */
    @SuppressWarnings("ReferenceEquality")
    void readOutside(String field, @Nullable Object value, @Nullable Handover call)
            throws ReflectiveOperationException {
        if (call == null
                || !written.containsKey(field)
                || call.values.containsKey(field)
                || objects.find(value) != null) {
            return;
        }
        Object left = written.get(field);
        if (left == value
                || (left != null
                        && Jdk.isJdkClass(left.getClass())
                        && LiteralCodec.isLiteral(left)
                        && left.equals(value))) {
            call.values.put(field, objects.store(value, Object.class, false));
        }
    }

    void write(StaticField field, @Nullable Object value) {
        current.put(field.name, value);
        written.put(field.name, value);
    }

    /**
     * Makes an input of each seeming constant whose content the pass has changed after all, or whose object has come in since
     * it was read, as that of {@code NONE == dao.find(id)} may.
     */
    void storeConstantsThatAreInputs() throws ReflectiveOperationException {
        for (Map.Entry<String, @Nullable SavedStates> field : constants.entrySet()) {
            SavedStates saved = field.getValue();
            if (saved != null && (saved.haveChanged() || objects.cameIn(saved.root))) {
                pass.start.values.put(field.getKey(), objects.storeAsSaved(saved));
            }
        }
    }

    Map<String, @Nullable Object> written() {
        return written;
    }
}
