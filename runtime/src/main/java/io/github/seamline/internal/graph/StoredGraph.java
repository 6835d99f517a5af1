package io.github.seamline.internal.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The objects of one recording, each with its first state and every later one. Time counts the steps of a pass. */
public final class StoredGraph {
    private final Map<ObjectId, StoredObject> first = new HashMap<>();
    private final Map<ObjectId, TreeMap<Integer, StoredObject>> later = new HashMap<>();

    private final Set<String> texts = new HashSet<>();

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
        return live instanceof String && !((String) live).isEmpty() && texts.contains(LiteralCodec.text(live));
    }

    public boolean has(ObjectId id) {
        return first.containsKey(id);
    }

    public StoredObject first(ObjectId id) {
        return Objects.requireNonNull(first.get(id));
    }

    /** Adds a later state. The changes of one object must be added in the order of their times. */
    public void change(StateChange change, int time) {
        StoredObject next = at(change.object, time).after(change);
        later.computeIfAbsent(change.object, id -> new TreeMap<>()).put(time, next);
    }

    /** Returns the last state that was stored up to a time. */
    public StoredObject at(ObjectId id, int time) {
        TreeMap<Integer, StoredObject> states = later.get(id);
        Map.Entry<Integer, StoredObject> latest = states == null ? null : states.floorEntry(time);
        return latest == null ? first(id) : latest.getValue();
    }

    /** Returns a literal's text, or a few words on an object. */
    public String describe(@Nullable Object stored, int time) {
        return stored instanceof ObjectId ? at((ObjectId) stored, time).toString() : LiteralCodec.abbreviated(stored);
    }

    /** Returns whether a stored value is no data, so that the field which held it may go or change its type. */
    boolean isWiring(@Nullable Object stored) {
        StoredKind kind = stored instanceof ObjectId ? first((ObjectId) stored).kind : null;
        return kind == StoredKind.COLLABORATOR || kind == StoredKind.LOGGER || kind == StoredKind.CALLBACK;
    }
}
