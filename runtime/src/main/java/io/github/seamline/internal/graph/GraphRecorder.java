package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Stores the objects of one pass as it goes. An object is stored whole when it is first met, and after that {@link
 * ChangeRecorder} stores only its changes. Literals are kept as they are and no text is made, since most passes are never written.
 */
@SuppressWarnings("ReferenceEquality")
public final class GraphRecorder {
    /** The most fields and items that one recording holds. */
    public static final int MOST_VALUES = 1_000_000;

    /**
     * The target of every call is sought among the collaborators. Up to so many are searched one by one, since the first hash of
     * a new object, such as an iterator, is a slow call into the JVM.
     */
    private static final int FEW_COLLABORATORS = 32;

    public final StoredGraph graph = new StoredGraph();

    final IdentityHashMap<Object, TrackedObject> tracked = new IdentityHashMap<>();
    final List<TrackedObject> withState = new ArrayList<>();

    /** The lazy associations that are not loaded yet, each with the changes that have added to it. */
    final Map<TrackedObject, List<StateChange>> unloaded = new LinkedHashMap<>();

    int size;

    final ObjectRoles roles;
    private final Bindings standIns;
    private final List<Object> collaborators = new ArrayList<>();

    /** The objects that have an id, and whose first state has yet to be stored. */
    private final Deque<TrackedObject> undefined = new ArrayDeque<>();

    private @Nullable SavedStates earlier;
    private int ids;
    private int values;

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
        if (collaborators.size() > FEW_COLLABORATORS) {
            TrackedObject known = tracked.get(live);
            return known != null && known.form.kind == StoredKind.COLLABORATOR;
        }
        for (int i = 0; i < collaborators.size(); i++) {
            if (collaborators.get(i) == live) {
                return true;
            }
        }
        return false;
    }

    /** Returns all objects that have a state. The list grows as more are stored. */
    public List<TrackedObject> all() {
        return withState;
    }

    /** Returns the number of the newest id. */
    public int lastId() {
        return ids;
    }

    /** Lets go of the live objects once the pass has ended. Only the stored graph is needed after that. */
    public void releaseLiveObjects() {
        tracked.clear();
        withState.clear();
        collaborators.clear();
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
        count(1);
        Object stored = valueOf(live, declared, incoming);
        defineNew(incoming);
        return stored;
    }

    /** Stores an incoming object as it was when some states were saved. */
    public @Nullable Object storeAsSaved(SavedStates saved) throws ReflectiveOperationException {
        earlier = saved;
        try {
            return store(saved.root, Object.class, true);
        } finally {
            earlier = null;
        }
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
            if (!types.equals(known.form.type)) {
                known.form = new ObjectForm(StoredKind.COLLABORATOR, types);
                graph.define(known.id, StoredObject.bare(StoredKind.COLLABORATOR, types));
            }
        }
    }

    @Nullable
    Object valueOf(@Nullable Object live, Class<?> declared, boolean incoming) throws ReflectiveOperationException {
        if (live == null || LiteralCodec.isCommonLiteral(live)) {
            return live;
        }
        TrackedObject known = tracked.get(live);
        if (known != null) {
            if (known.form.kind == StoredKind.COLLABORATOR) {
                // It may have come in by an interface first, and now lie in a field of its class.
                requireType(live, declared);
            }
            return known.id;
        }
        ObjectForm form = standIns.standInForm(live);
        if (form == null) {
            form = ObjectForms.ofObject(live);
            Object loaded = form.kind == StoredKind.UNLOADED ? LazyAssociations.unwrap(live) : live;
            if (loaded != live) {
                return valueOf(loaded, declared, incoming);
            }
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
            form = RoleForms.of(live, form, declared, incoming, roles);
        }
        known = track(live, form);
        undefined.add(known);
        return known.id;
    }

    private TrackedObject track(Object live, ObjectForm form) {
        TrackedObject fresh = new TrackedObject(new ObjectId(ids + 1, ids), live, form);
        ids++;
        tracked.put(live, fresh);
        if (fresh.hasState()) {
            withState.add(fresh);
        }
        if (form.kind == StoredKind.UNLOADED) {
            unloaded.put(fresh, new ArrayList<>());
        } else if (form.kind == StoredKind.COLLABORATOR) {
            collaborators.add(live);
        }
        return fresh;
    }

    void defineNew(boolean incoming) throws ReflectiveOperationException {
        for (TrackedObject next = undefined.poll(); next != null; next = undefined.poll()) {
            @Nullable Object[] saved = earlier == null ? null : earlier.partsOf(next.live);
            next.written = saved != null ? saved : next.form.read(next.live);
            next.seen = next.written;
            next.incoming = incoming;
            size += 1 + next.written.length;
            StoredObject state = stateOf(next.form, next.written, incoming);
            graph.define(next.id, incoming && saved == null ? TableSizes.addedTo(state, next.live) : state);
        }
    }

    StoredObject stateOf(ObjectForm form, @Nullable Object[] parts, boolean incoming)
            throws ReflectiveOperationException {
        int fields = form.names.length;
        return new StoredObject(
                form.kind,
                form.type,
                form.names,
                valuesOf(form, parts, 0, fields, incoming),
                valuesOf(form, parts, fields, parts.length, incoming));
    }

    @Nullable
    Object[] valuesOf(ObjectForm form, @Nullable Object[] parts, int from, int to, boolean incoming)
            throws ReflectiveOperationException {
        count(to - from);
        @Nullable Object[] stored = from == to ? StoredObject.NOTHING : new Object[to - from];
        for (int i = from; i < to; i++) {
            Object part = parts[i];
            if (incoming && part != null && i < form.names.length) {
                noteFunctionInField(form, i, part);
            }
            stored[i - from] = valueOf(part, form.typeOf(i), incoming);
        }
        return stored;
    }

    /** A function that comes in is a collaborator, unless it is its holder's own code or a container's comparator. */
    private void noteFunctionInField(ObjectForm holder, int index, Object part) {
        if (!holder.typeOf(index).isInterface() && holder.kind == StoredKind.OBJECT) {
            return;
        }
        Field field = holder.programField(index);
        if (field != null && !ObjectParts.isData(part) && roles.isOwnCode(field, part)) {
            storeAs(part, StoredKind.CALLBACK, field.getType().getName());
        } else if (field == null && part instanceof Comparator && !ObjectParts.isData(part)) {
            roles.cannotSort(holder.type);
        }
    }

    void count(int more) {
        values += more;
        if (values > MOST_VALUES) {
            throw new SeamlineException("it holds more than the limit of 1,000,000 values. Record a pass with less"
                    + " data, or put the class that holds the data in outside");
        }
    }
}
