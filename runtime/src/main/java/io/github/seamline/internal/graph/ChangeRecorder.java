package io.github.seamline.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stores how the objects of a pass change after {@link GraphRecorder} has stored their first states. Nothing reports a
 * change, so an object is read again and compared with how it was last seen.
 */
@SuppressWarnings("ReferenceEquality")
public final class ChangeRecorder {
    private final GraphRecorder objects;

    /** Counts the walks through the graph, so that an object can note that the current one has passed it. */
    private int walks;

    public ChangeRecorder(GraphRecorder objects) {
        this.objects = objects;
    }

    /**
     * Stores what inside code has changed in some objects and behind them.
     *
     * @return every object with a state that is reached from them
     */
    public List<TrackedObject> refresh(@Nullable Object[] roots, List<StateChange> changes)
            throws ReflectiveOperationException {
        walks++;
        List<TrackedObject> reached = new ArrayList<>();
        reach(roots, reached);
        for (int i = 0; i < reached.size(); i++) {
            TrackedObject object = reached.get(i);
            update(object, false, changes);
            reach(object.seen, reached);
        }
        return reached;
    }

    /** Stores what inside code has changed in any object. */
    public void refreshAll(List<StateChange> changes) throws ReflectiveOperationException {
        for (int i = 0, known = objects.withState.size(); i < known; i++) {
            update(objects.withState.get(i), false, changes);
        }
    }

    /** Notes the state of some objects as outside code takes over. */
    public void observe(List<TrackedObject> some) throws ReflectiveOperationException {
        for (TrackedObject object : some) {
            object.seen = object.form.read(object.live);
        }
    }

    /** Stores what outside code has changed in some objects since they were last observed or stored. */
    public void collectChanges(List<TrackedObject> some, List<StateChange> changes)
            throws ReflectiveOperationException {
        for (int i = 0, known = some.size(); i < known; i++) {
            update(some.get(i), true, changes);
        }
    }

    /** Returns whether an object is a lazy association that was not loaded when it was stored. */
    public boolean isUnloaded(Object live) {
        TrackedObject known = objects.tracked.get(live);
        return known != null && known.form.kind == StoredKind.UNLOADED;
    }

    /** Notes what has been queued in a lazy collection that is about to load. */
    public void beforeLoad(Object lazy) throws ReflectiveOperationException {
        observe(Collections.singletonList(Objects.requireNonNull(objects.tracked.get(lazy))));
    }

    /** Stores each lazy association that has loaded as if it had been loaded all along, which a replay cannot tell. */
    public void storeLoaded() throws ReflectiveOperationException {
        if (objects.unloaded.isEmpty()) {
            return;
        }
        List<TrackedObject> loaded = new ArrayList<>();
        for (TrackedObject lazy : objects.unloaded.keySet()) {
            Object behind = LazyAssociations.unwrap(lazy.live);
            if (behind != lazy.live) {
                // All get their ids first, since they may refer to one another.
                objects.tracked.putIfAbsent(behind, lazy);
                lazy.live = behind;
                loaded.add(lazy);
            }
        }
        for (TrackedObject lazy : loaded) {
            redefine(lazy, Objects.requireNonNull(objects.unloaded.remove(lazy)));
        }
    }

    private void redefine(TrackedObject lazy, List<StateChange> additions) throws ReflectiveOperationException {
        boolean collection = lazy.form.names.length == 0;
        @Nullable Object[] queuedAtFirst = objects.graph.first(lazy.id).items;
        lazy.form = ObjectForms.of(lazy.live.getClass());
        @Nullable Object[] parts = lazy.form.read(lazy.live);
        @Nullable Object[] queued = collection ? lazy.seen : StoredObject.NOTHING;
        @Nullable
        Object[] fromDatabase = queued.length == 0
                ? parts
                : Arrays.stream(parts)
                        .filter(part -> Arrays.stream(queued).noneMatch(added -> added == part))
                        .toArray();
        StoredObject state = objects.stateOf(lazy.form, fromDatabase, true);
        objects.defineNew(true);
        objects.graph.define(
                lazy.id,
                TableSizes.addedTo(
                        new StoredObject(
                                state.kind,
                                state.type,
                                state.names,
                                state.fields,
                                ContainerForm.join(state.items, queuedAtFirst)),
                        lazy.live));
        for (StateChange change : additions) {
            change.items = ContainerForm.join(state.items, Objects.requireNonNull(change.items));
        }
        lazy.written = collection ? ContainerForm.join(fromDatabase, lazy.written) : parts;
        lazy.seen = parts;
    }

    private void reach(@Nullable Object[] parts, List<TrackedObject> reached) throws ReflectiveOperationException {
        for (Object part : parts) {
            if (part != null && !LiteralCodec.isCommonLiteral(part)) {
                TrackedObject known = objects.tracked.get(part);
                known = known != null ? known : objects.tracked.get(LazyAssociations.unwrap(part));
                if (known != null && known.walk != walks && known.hasState()) {
                    known.walk = walks;
                    reached.add(known);
                }
            }
        }
    }

    /** An entry does not know its map, so that is taken to be in the recording. */
    private boolean hasKnownSource(Object view) throws ReflectiveOperationException {
        return view instanceof Map.Entry
                || SubstitutedContainerForm.sourcesOf(view).stream().anyMatch(objects.tracked::containsKey);
    }

    private void update(TrackedObject object, boolean byOutside, List<StateChange> changes)
            throws ReflectiveOperationException {
        if (object.form.kind == StoredKind.UNLOADED && LazyAssociations.unwrap(object.live) != object.live) {
            storeLoaded();
        }
        ObjectForm form = object.form;
        @Nullable Object[] before = byOutside ? object.seen : object.written;
        @Nullable Object[] now = form.read(object.live);
        object.seen = now;
        int fields = form.names.length;
        boolean sameItems = before.length == now.length && ObjectParts.same(before, now, fields, now.length);
        if (sameItems && ObjectParts.same(before, now, 0, fields)) {
            return;
        }
        if (!byOutside && object.incoming && form.isBuiltApartFromItsSource() && hasKnownSource(object.live)) {
            objects.roles.changesWithItsSource(object.live.getClass());
        }
        StateChange change = new StateChange(object.id);
        @Nullable Object[] written = (sameItems ? object.written : now).clone();
        for (int i = 0; i < fields; i++) {
            boolean changed = !ObjectParts.same(before, now, i, i + 1);
            written[i] = changed ? now[i] : object.written[i];
            if (changed) {
                objects.count(1);
                change.fields.put(form.names[i], objects.valueOf(now[i], form.typeOf(i), byOutside));
            }
        }
        if (!sameItems) {
            objects.size += now.length - before.length;
            change.items = objects.valuesOf(form, now, fields, now.length, byOutside);
        }
        object.written = written;
        changes.add(change);
        if (form.kind == StoredKind.UNLOADED) {
            Objects.requireNonNull(objects.unloaded.get(object)).add(change);
        }
        objects.defineNew(byOutside);
    }
}
