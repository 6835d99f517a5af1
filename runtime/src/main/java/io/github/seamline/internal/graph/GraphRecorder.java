package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Stores the objects of one pass as it goes. An object is stored whole when it is first met, and after that only its
 * changes are. Literals are kept as they are and no text is made, since most passes are never written.
 */
@SuppressWarnings("ReferenceEquality")
public final class GraphRecorder {
    /** The most fields and items that one recording holds. */
    public static final int MOST_VALUES = 1_000_000;

    public final StoredGraph graph = new StoredGraph();

    private final ObjectRoles roles;
    private final Bindings standIns;
    private final IdentityHashMap<Object, TrackedObject> tracked = new IdentityHashMap<>(64);
    private final List<TrackedObject> withState = new ArrayList<>();
    private final Map<TrackedObject, List<StateChange>> unloaded = new LinkedHashMap<>();
    private final Deque<TrackedObject> undefined = new ArrayDeque<>();
    private int ids;
    private int values;
    private int size;
    private int walks;

    /** Starts an empty graph. {@code standIns} has those of a replay that is recorded anew, and else none. */
    public GraphRecorder(ObjectRoles roles, Bindings standIns) {
        this.roles = roles;
        this.standIns = standIns;
    }

    /** Returns what is known of an object, or null if it has not been stored. */
    public @Nullable TrackedObject find(@Nullable Object live) {
        return tracked.get(live);
    }

    public boolean isCollaborator(@Nullable Object live) {
        TrackedObject known = tracked.get(live);
        return known != null && known.form.kind == StoredKind.COLLABORATOR;
    }

    /** Returns all objects that have a state. The list grows as more are stored. */
    public List<TrackedObject> all() {
        return withState;
    }

    /** Returns the cost of looking at all objects once. */
    public int size() {
        return size;
    }

    /**
     * Returns the stored value of an object, and stores all that is new behind it.
     *
     * @param incoming whether it comes from outside code, and may thus be a collaborator
     */
    public @Nullable Object store(@Nullable Object live, Class<?> declared, boolean incoming)
            throws ReflectiveOperationException {
        Object stored = valueOf(live, declared, incoming);
        defineNew(incoming);
        return stored;
    }

    /** Stores an object by its type alone, unless it is known already. */
    public ObjectId storeAs(Object live, StoredKind kind, String type) {
        TrackedObject known = tracked.get(live);
        if (known == null) {
            known = track(live, new ObjectForm(kind, type));
            graph.define(known.id, StoredObject.bare(kind, type));
        }
        return known.id;
    }

    /** Stores an object as data, whatever its role. */
    public Object storeSubject(Object live) throws ReflectiveOperationException {
        ObjectForm form = ObjectForms.of(live.getClass());
        if (form.isLiteral(live)) {
            return live;
        } else if (!form.kind.isData()) {
            throw new SeamlineException("an object of " + live.getClass().getName() + " cannot be built again, since it"
                    + " is anonymous, generated, or extends a class of the JDK that has private state");
        }
        TrackedObject subject = track(live, form);
        undefined.add(subject);
        defineNew(true);
        return subject.id;
    }

    /** Returns whether an object has no id yet, and is not a replay's stand-in either. */
    public boolean isNew(Object live) {
        return !tracked.containsKey(live) && standIns.standInForm(live) == null && !LiteralCodec.isLiteral(live);
    }

    /** Returns whether an object came from outside code. */
    public boolean cameIn(@Nullable Object live) {
        TrackedObject known = tracked.get(live);
        return known != null && known.incoming;
    }

    /** Notes that the code has cast a collaborator to a type, which its stand-in must then have too. */
    public void requireType(Object collaborator, Class<?> type) {
        TrackedObject known = Objects.requireNonNull(tracked.get(collaborator));
        if (!type.isInterface() && type != Object.class && standIns.standInForm(collaborator) == null) {
            String types = CollaboratorTypes.of(collaborator.getClass(), type);
            graph.define(known.id, StoredObject.bare(StoredKind.COLLABORATOR, types));
        }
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
        for (int i = 0, known = withState.size(); i < known; i++) {
            update(withState.get(i), false, changes);
        }
    }

    /** Notes the state of some objects as outside code takes over. */
    public void observe(List<TrackedObject> objects) throws ReflectiveOperationException {
        for (TrackedObject object : objects) {
            object.seen = object.form.read(object.live);
        }
    }

    /** Stores what outside code has changed in some objects since they were last observed or stored. */
    public void collectChanges(List<TrackedObject> objects, List<StateChange> changes)
            throws ReflectiveOperationException {
        for (int i = 0, known = objects.size(); i < known; i++) {
            update(objects.get(i), true, changes);
        }
    }

    /** Returns whether an object is a lazy association that was not loaded when it was stored. */
    public boolean isUnloaded(Object live) {
        TrackedObject known = tracked.get(live);
        return known != null && known.form.kind == StoredKind.UNLOADED;
    }

    /** Notes what has been queued in a lazy collection that is about to load. */
    public void beforeLoad(Object lazy) throws ReflectiveOperationException {
        observe(Collections.singletonList(Objects.requireNonNull(tracked.get(lazy))));
    }

    /** Stores each lazy association that has loaded as if it had been loaded all along, which a replay cannot tell. */
    public void storeLoaded() throws ReflectiveOperationException {
        if (unloaded.isEmpty()) {
            return;
        }
        List<TrackedObject> loaded = new ArrayList<>();
        for (TrackedObject lazy : unloaded.keySet()) {
            Object behind = LazyAssociations.unwrap(lazy.live);
            if (behind != lazy.live) {
                // All get their ids first, since they may refer to one another.
                tracked.putIfAbsent(behind, lazy);
                lazy.live = behind;
                loaded.add(lazy);
            }
        }
        for (TrackedObject lazy : loaded) {
            redefine(lazy, Objects.requireNonNull(unloaded.remove(lazy)));
        }
    }

    private void redefine(TrackedObject lazy, List<StateChange> additions) throws ReflectiveOperationException {
        boolean collection = lazy.form.names.length == 0;
        @Nullable Object[] queuedAtFirst = graph.first(lazy.id).items;
        lazy.form = ObjectForms.of(lazy.live.getClass());
        @Nullable Object[] parts = lazy.form.read(lazy.live);
        @Nullable Object[] queued = collection ? lazy.seen : StoredObject.NOTHING;
        @Nullable
        Object[] fromDatabase = queued.length == 0
                ? parts
                : Arrays.stream(parts)
                        .filter(part -> Arrays.stream(queued).noneMatch(added -> added == part))
                        .toArray();
        StoredObject state = stateOf(lazy.form, fromDatabase, true);
        defineNew(true);
        graph.define(
                lazy.id,
                new StoredObject(
                        state.kind,
                        state.type,
                        state.names,
                        state.fields,
                        ContainerForm.join(state.items, queuedAtFirst)));
        for (StateChange change : additions) {
            change.items = ContainerForm.join(state.items, Objects.requireNonNull(change.items));
        }
        lazy.written = collection ? ContainerForm.join(fromDatabase, lazy.written) : parts;
        lazy.seen = parts;
    }

    private void reach(@Nullable Object[] parts, List<TrackedObject> reached) throws ReflectiveOperationException {
        for (Object part : parts) {
            if (part != null && !(part instanceof String) && !(part instanceof Integer)) {
                TrackedObject known = tracked.get(part);
                known = known != null ? known : tracked.get(LazyAssociations.unwrap(part));
                if (known != null && known.walk != walks && known.hasState()) {
                    known.walk = walks;
                    reached.add(known);
                }
            }
        }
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
        boolean sameItems = before.length == now.length && same(before, now, fields, now.length);
        if (sameItems && same(before, now, 0, fields)) {
            return;
        }
        StateChange change = new StateChange(object.id);
        @Nullable Object[] written = (sameItems ? object.written : now).clone();
        for (int i = 0; i < fields; i++) {
            boolean changed = !same(before, now, i, i + 1);
            written[i] = changed ? now[i] : object.written[i];
            if (changed) {
                count(1);
                change.fields.put(form.names[i], valueOf(now[i], form.typeOf(i), byOutside));
            }
        }
        if (!sameItems) {
            size += now.length - before.length;
            change.items = valuesOf(form, now, fields, now.length, byOutside);
        }
        object.written = written;
        changes.add(change);
        if (form.kind == StoredKind.UNLOADED) {
            Objects.requireNonNull(unloaded.get(object)).add(change);
        }
        defineNew(byOutside);
    }

    private static boolean same(@Nullable Object[] before, @Nullable Object[] now, int from, int to) {
        for (int i = from; i < to; i++) {
            Object old = before[i];
            Object part = now[i];
            // Of the program's classes, only constants are literals, and those are the same by identity alone.
            if (old != part && (old == null || part == null || !ObjectForms.isValue(old) || !old.equals(part))) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Object valueOf(@Nullable Object part, Class<?> declared, boolean incoming)
            throws ReflectiveOperationException {
        if (part == null || part instanceof String || part instanceof Integer || part instanceof Long) {
            return part;
        }
        TrackedObject known = tracked.get(part);
        if (known != null) {
            return known.id;
        }
        Object live = LazyAssociations.unwrap(part);
        if (live != part) {
            return valueOf(live, declared, incoming);
        }
        ObjectForm form = standIns.standInForm(live);
        if (form == null) {
            form = ObjectForms.of(live.getClass());
            if (form.isLiteral(live)) {
                // A time zone is the one literal that can change.
                return live instanceof TimeZone ? ((TimeZone) live).clone() : live;
            }
            Object target = form.kind == StoredKind.OPAQUE ? roles.insideTarget(live) : null;
            if (target != null) {
                Object stored = valueOf(target, declared, incoming);
                tracked.put(live, tracked.get(target));
                return stored;
            }
            form = inRole(live, form, declared, incoming);
        }
        known = track(live, form);
        undefined.add(known);
        return known.id;
    }

    private ObjectForm inRole(Object live, ObjectForm form, Class<?> declared, boolean incoming) {
        if (form.kind == StoredKind.LOGGER || form.kind == StoredKind.UNLOADED) {
            return form;
        } else if (incoming) {
            return !form.kind.isData() || (form.mayBeCollaborator() && roles.isCollaborator(live))
                    ? new ObjectForm(StoredKind.COLLABORATOR, CollaboratorTypes.of(live.getClass(), declared))
                    : form;
        } else if (form.kind == StoredKind.OPAQUE || (form.mayBeCollaborator() && roles.isMachinery(live))) {
            roles.cannotCompare(live);
            return new ObjectForm(StoredKind.OPAQUE, CollaboratorTypes.of(live.getClass(), declared));
        }
        return form;
    }

    private TrackedObject track(Object live, ObjectForm form) {
        TrackedObject fresh = new TrackedObject(new ObjectId(++ids), live, form);
        tracked.put(live, fresh);
        if (fresh.hasState()) {
            withState.add(fresh);
        }
        if (form.kind == StoredKind.UNLOADED) {
            unloaded.put(fresh, new ArrayList<>());
        }
        return fresh;
    }

    private void defineNew(boolean incoming) throws ReflectiveOperationException {
        for (TrackedObject next = undefined.poll(); next != null; next = undefined.poll()) {
            next.written = next.form.read(next.live);
            next.seen = next.written;
            next.incoming = incoming;
            size += 1 + next.written.length;
            graph.define(next.id, stateOf(next.form, next.written, incoming));
        }
    }

    private StoredObject stateOf(ObjectForm form, @Nullable Object[] parts, boolean incoming)
            throws ReflectiveOperationException {
        int fields = form.names.length;
        return new StoredObject(
                form.kind,
                form.type,
                form.names,
                valuesOf(form, parts, 0, fields, incoming),
                valuesOf(form, parts, fields, parts.length, incoming));
    }

    private @Nullable Object[] valuesOf(ObjectForm form, @Nullable Object[] parts, int from, int to, boolean incoming)
            throws ReflectiveOperationException {
        count(to - from);
        @Nullable Object[] stored = from == to ? StoredObject.NOTHING : new Object[to - from];
        for (int i = from; i < to; i++) {
            stored[i - from] = valueOf(parts[i], form.typeOf(i), incoming);
        }
        return stored;
    }

    private void count(int more) {
        values += more;
        if (values > MOST_VALUES) {
            throw new SeamlineException("it holds more than the limit of 1,000,000 values. Record a pass with less"
                    + " data, or put the class that holds the data in outside");
        }
    }
}
