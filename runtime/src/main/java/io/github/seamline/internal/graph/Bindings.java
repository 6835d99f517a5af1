package io.github.seamline.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which live object stands for each id during a replay. */
public final class Bindings {
    private final IdTable<Object> objects = new IdTable<>();
    private final IdentityHashMap<Object, ObjectId> ids = new IdentityHashMap<>();

    /** The ids whose objects have yet to be entered in {@link #ids}. Most replays never ask for an object's id. */
    private final List<ObjectId> unentered = new ArrayList<>();

    private final IdentityHashMap<Object, ObjectForm> standIns = new IdentityHashMap<>();

    /** The objects that came in, in that order. Their final states are outputs. */
    private final List<ObjectId> incoming = new ArrayList<>();

    private final IdTable<ValuePath> waysIn = new IdTable<>();

    /** For a recorded field that today's class lacks, the object that has it now. */
    private final Map<String, Object> movedFields = new HashMap<>();

    public @Nullable Object get(ObjectId id) {
        return objects.get(id);
    }

    public @Nullable ObjectId idOf(@Nullable Object live) {
        enterAll();
        return ids.get(live);
    }

    public void bind(ObjectId id, Object live) {
        if (objects.get(id) != null) {
            // The object that it had so far is still to be known by it.
            enterAll();
        }
        objects.put(id, live);
        unentered.add(id);
    }

    void unbind(ObjectId id) {
        enterAll();
        ids.remove(objects.get(id));
        objects.put(id, null);
    }

    private void enterAll() {
        unentered.forEach(id -> ids.put(objects.get(id), id));
        unentered.clear();
    }

    /** Notes that an object came in, and returns whether that is new. */
    public boolean cameIn(ObjectId id, ValuePath path) {
        boolean first = waysIn.get(id) == null;
        if (first) {
            waysIn.put(id, path);
            incoming.add(id);
        }
        return first;
    }

    public List<ObjectId> incoming() {
        return incoming;
    }

    /** Returns the path by which an object first came in, or null if it has not come in. */
    public @Nullable ValuePath wayIn(@Nullable ObjectId id) {
        return id == null ? null : waysIn.get(id);
    }

    /** Returns whether an object is a stand-in of one kind: for a collaborator, or for a lazy association. */
    public boolean isStandIn(@Nullable Object live, StoredKind kind) {
        ObjectForm form = standIns.get(live);
        return form != null && form.kind == kind;
    }

    /** Notes that a recorded field of an object now lies in another, which was extracted from it. */
    public void moveField(ObjectId owner, String name, Object holder) {
        movedFields.put(owner + name, holder);
    }

    @Nullable
    Object holderOf(ObjectId owner, String name) {
        return movedFields.isEmpty() ? null : movedFields.get(owner + name);
    }

    void addStandIn(Object live, ObjectForm form) {
        standIns.put(live, form);
    }

    @Nullable
    ObjectForm standInForm(Object live) {
        return standIns.isEmpty() ? null : standIns.get(live);
    }

    ObjectForm formOf(Object live) throws ReflectiveOperationException {
        ObjectForm form = standInForm(live);
        return form != null ? form : ObjectForms.ofObject(live);
    }
}
