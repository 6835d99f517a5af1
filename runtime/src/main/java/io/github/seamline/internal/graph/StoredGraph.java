package io.github.seamline.internal.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The objects of one recording, each with its first state and every later one. Time counts the steps of a pass. */
public final class StoredGraph {
    /** The marked literals: those of the pass while it is recorded, and those built from the file in a replay. */
    public final SameLiterals sameLiterals = new SameLiterals();

    private final IdTable<StoredObject> first = new IdTable<>();
    private final IdTable<TreeMap<Integer, StoredObject>> later = new IdTable<>();

    /** The quoted texts of the file. Only a file with omitted values needs them, so they are not hashed before that. */
    private final List<String> texts = new ArrayList<>();

    private @Nullable Set<String> distinctTexts;

    /** Sets an object's first state. */
    public void define(ObjectId id, StoredObject state) {
        first.put(id, state);
    }

    /** Notes the quoted form of a text that the recording's file holds. */
    public void addText(String quoted) {
        texts.add(quoted);
    }

    /** Returns whether a value is a text that the file shows, and which thus cannot be one that it omits. */
    boolean shows(@Nullable Object live) {
        if (distinctTexts == null) {
            distinctTexts = new HashSet<>(texts);
        }
        return live instanceof String && !((String) live).isEmpty() && distinctTexts.contains(LiteralCodec.text(live));
    }

    public boolean has(ObjectId id) {
        return first.get(id) != null;
    }

    public StoredObject first(ObjectId id) {
        return Objects.requireNonNull(first.get(id));
    }

    /** Adds a later state. The changes of one object must be added in the order of their times. */
    public void change(StateChange change, int time) {
        StoredObject next = at(change.object, time).after(change);
        TreeMap<Integer, StoredObject> states = later.get(change.object);
        if (states == null) {
            states = new TreeMap<>();
            later.put(change.object, states);
        }
        states.put(time, next);
    }

    /** Returns the last state that was stored up to a time. */
    public StoredObject at(ObjectId id, int time) {
        TreeMap<Integer, StoredObject> states = later.get(id);
        Map.Entry<Integer, StoredObject> latest = states == null ? null : states.floorEntry(time);
        return latest == null ? first(id) : latest.getValue();
    }

    /** Returns whether an object has a state that was stored after a time. */
    public boolean changesAfter(ObjectId id, int time) {
        TreeMap<Integer, StoredObject> states = later.get(id);
        return states != null && states.lastKey() > time;
    }

    /** Returns a literal's text, or a few words on an object. */
    public String describe(@Nullable Object stored, int time) {
        return stored instanceof ObjectId ? at((ObjectId) stored, time).toString() : LiteralCodec.abbreviated(stored);
    }

    /** Returns whether a field holds no data, so that it may go or change its type. An inner class's link outwards holds none. */
    boolean isWiring(StoredObject owner, int field) {
        return owner.names[field].contains("this$") || isWiring(owner.fields[field]);
    }

    /** Returns whether nothing is lost with a value: it is null, or an object of the program that holds only wiring. */
    boolean holdsNoData(@Nullable Object stored) {
        StoredObject object = stored instanceof ObjectId ? first((ObjectId) stored) : null;
        return stored == null
                || (object != null
                        && object.kind == StoredKind.OBJECT
                        && !object.type.startsWith("java.")
                        && IntStream.range(0, object.names.length).allMatch(field -> isWiring(object, field)));
    }

    /** Returns whether a stored value is a collaborator, a logger or code. */
    public boolean isWiring(@Nullable Object stored) {
        StoredKind kind = stored instanceof ObjectId ? first((ObjectId) stored).kind : null;
        return kind == StoredKind.COLLABORATOR || kind == StoredKind.LOGGER || kind == StoredKind.CALLBACK;
    }
}
