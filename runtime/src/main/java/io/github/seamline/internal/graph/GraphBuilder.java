package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Makes live objects of stored ones. All new objects are first allocated and then filled, so cycles need no care, and
 * no constructor of the program runs. Sets and maps are filled last, innermost first, when their keys can be hashed.
 */
public final class GraphBuilder {
    private final StoredGraph graph;
    private final Bindings bindings;
    private final ClassLookup classes;
    private final BuildRules rules;

    /** Hash tables that would not iterate in the recorded order, and are built as their linked subclass. */
    private final Set<ObjectId> linked = new HashSet<>();

    private final List<Rewiring> rewirings = new ArrayList<>();
    private final Map<ObjectId, RecordedOrder> orders = new HashMap<>();
    private int time;

    public GraphBuilder(StoredGraph graph, Bindings bindings, ClassLookup classes, BuildRules rules) {
        this.graph = graph;
        this.bindings = bindings;
        this.classes = classes;
        this.rules = rules;
    }

    /** Returns the live form of a value that comes in at some time. Call {@link #finish} before code sees it. */
    public @Nullable Object build(@Nullable Object stored, ValuePath path, int now)
            throws ReflectiveOperationException {
        time = now;
        if (stored instanceof ObjectId) {
            List<ObjectId> fresh = findUnbuilt((ObjectId) stored, path);
            int rewired = rewirings.size();
            // New keys have new hashes, so a table that was in order by luck may need its links in the next try.
            while (!buildAll(fresh)) {
                fresh.forEach(bindings::unbind);
                fresh.forEach(orders::remove);
                rewirings.subList(rewired, rewirings.size()).clear();
            }
        }
        return live(stored);
    }

    /** Makes a recorded change in the live object that it concerns. */
    public void apply(StateChange change, Object live, ValuePath path, int now) throws ReflectiveOperationException {
        ObjectForm form = bindings.formOf(live);
        StoredObject state = graph.at(change.object, now);
        @Nullable Object[] parts = form.read(live);
        for (Map.Entry<String, @Nullable Object> field : change.fields.entrySet()) {
            Object value = build(field.getValue(), path.field(field.getKey()), now);
            int part = Arrays.asList(form.names).indexOf(field.getKey());
            Object holder = bindings.holderOf(change.object, field.getKey());
            if (holder != null) {
                FinalFields.set(Reflection.field(holder.getClass(), field.getKey()), holder, value);
            } else if (part >= 0) {
                parts[part] = value;
            }
        }
        if (!change.fields.isEmpty()) {
            form.setFields(live, parts);
        }
        if (change.items != null) {
            @Nullable Object[] items = new Object[change.items.length];
            for (int i = 0; i < items.length; i++) {
                items[i] = build(change.items[i], path.part(state, state.names.length + i), now);
            }
            form.setItems(live, ContainerForm.join(Arrays.copyOf(parts, form.names.length), items));
        }
    }

    /** Wires the fields that the recording does not know, now that every collaborator that could fit is there. */
    public void finish() throws ReflectiveOperationException {
        for (Rewiring rewiring : rewirings) {
            rules.rewire(rewiring.id, rewiring.live, rewiring.unknown, rewiring.gone);
        }
        rewirings.clear();
    }

    /** Notes all that comes in with an object. Returns what has no live object yet, each before its parts. */
    private List<ObjectId> findUnbuilt(ObjectId root, ValuePath path) {
        List<ObjectId> unbuilt = new ArrayList<>();
        Deque<ObjectId> pending = new ArrayDeque<>();
        if (bindings.cameIn(root, path)) {
            pending.add(root);
        }
        for (ObjectId id = pending.poll(); id != null; id = pending.poll()) {
            // Code is made by the object that holds it.
            if (bindings.get(id) == null && !isKind(id, StoredKind.CALLBACK)) {
                unbuilt.add(id);
            }
            StoredObject state = graph.at(id, time);
            ValuePath owner = Objects.requireNonNull(bindings.wayIn(id));
            @Nullable Object[] parts = ContainerForm.join(state.fields, state.items);
            for (int i = 0; i < parts.length; i++) {
                Object part = parts[i];
                if (part instanceof ObjectId
                        && bindings.wayIn((ObjectId) part) == null
                        && bindings.cameIn((ObjectId) part, owner.part(state, i))) {
                    pending.add((ObjectId) part);
                }
            }
        }
        return unbuilt;
    }

    /** Returns false if a hash table has to be built again as a linked one. */
    private boolean buildAll(List<ObjectId> fresh) throws ReflectiveOperationException {
        List<ObjectId> innermostFirst = new ArrayList<>(fresh);
        Collections.reverse(innermostFirst);
        for (ObjectId id : innermostFirst) {
            live(id);
        }
        Map<ObjectId, @Nullable Object[]> keyed = new LinkedHashMap<>();
        for (ObjectId id : innermostFirst) {
            Object live = bindings.get(id);
            StoredObject state = graph.at(id, time);
            if (live != null && state.kind.isData()) {
                ObjectForm form = bindings.formOf(live);
                @Nullable Object[] parts = partsOf(id, live, form, state);
                form.setFields(live, parts);
                if (state.kind == StoredKind.SET
                        || state.kind == StoredKind.MAP
                        || live instanceof PriorityQueue
                        || live instanceof PriorityBlockingQueue) {
                    keyed.put(id, parts);
                } else {
                    form.setItems(live, parts);
                }
            }
        }
        boolean ordered = true;
        // A key may itself hold a set that is filled later, so a second round puts each key where it finally belongs.
        for (int round = 0; round < 2; round++) {
            for (Map.Entry<ObjectId, @Nullable Object[]> entry : keyed.entrySet()) {
                Object live = Objects.requireNonNull(bindings.get(entry.getKey()));
                if (round == 0) {
                    IterationOrder.fill(live, bindings.formOf(live), entry.getValue());
                } else if (!IterationOrder.restore(live, bindings.formOf(live), entry.getValue())) {
                    ordered &= !linked.add(entry.getKey());
                }
            }
        }
        return ordered;
    }

    private @Nullable Object[] partsOf(ObjectId id, Object live, ObjectForm form, StoredObject state)
            throws ReflectiveOperationException {
        @Nullable Object[] parts = new Object[form.names.length + state.items.length];
        for (int i = 0; i < state.items.length; i++) {
            parts[form.names.length + i] = live(state.items[i]);
        }
        boolean sameFields = Arrays.equals(form.names, state.names);
        Rewiring rewiring = new Rewiring(id, live);
        for (int i = 0; i < form.names.length; i++) {
            int stored = sameFields ? i : state.indexOf(form.names[i]);
            Field field = form.programField(i);
            if (stored >= 0
                    && field != null
                    && isUnmadeCode(state.fields[stored])
                    && !makeCode(state.fields[stored], field, live)) {
                stored = -1;
            }
            Object value = stored < 0 ? null : field(id, state, stored);
            if (stored >= 0 && FinalFields.fits(form.typeOf(i), value)) {
                parts[i] = value;
            } else if (stored >= 0 && !graph.isWiring(state, stored)) {
                throw new SeamlineException("the field " + form.type + "." + form.names[i] + " is now a "
                        + form.typeOf(i).getTypeName() + ", and cannot take the recorded "
                        + graph.describe(state.fields[stored], time) + ". Record again");
            } else if (field != null) {
                rewiring.unknown.add(field);
            }
        }
        // An exception of the JDK has other private fields on another JDK, or stands in for a class that is missing.
        boolean lenient = Jdk.isJdkClass(live.getClass());
        for (int i = 0; i < state.names.length && !sameFields && !lenient; i++) {
            // Beside a new field, one that has gone may have been renamed, and then its value matters.
            boolean removed = rewiring.unknown.isEmpty() && graph.holdsNoData(state.fields[i]);
            if (!Arrays.asList(form.names).contains(state.names[i]) && !graph.isWiring(state, i) && !removed) {
                rewiring.gone.put(state.names[i], live(state.fields[i]));
            }
        }
        RecordedOrder order = orders.get(id);
        for (int i = form.names.length; order != null && i < parts.length; i += state.kind == StoredKind.MAP ? 2 : 1) {
            order.add(parts[i]);
        }
        if (!rewiring.unknown.isEmpty() || !rewiring.gone.isEmpty()) {
            rewirings.add(rewiring);
        }
        return parts;
    }

    private @Nullable Object field(ObjectId id, StoredObject state, int index) throws ReflectiveOperationException {
        if (state.isComparator(index) && isKind(state.fields[index], StoredKind.COLLABORATOR)) {
            return orders.computeIfAbsent(id, key -> new RecordedOrder(rules)).comparator();
        }
        return live(state.fields[index]);
    }

    private boolean isUnmadeCode(@Nullable Object stored) {
        return stored instanceof ObjectId
                && isKind(stored, StoredKind.CALLBACK)
                && bindings.get((ObjectId) stored) == null;
    }

    /** Returns false if the field no longer starts with a lambda or anonymous object, and has to be wired. */
    private boolean makeCode(@Nullable Object stored, Field field, Object owner) throws ReflectiveOperationException {
        Object code = rules.codeFor(field, owner);
        if (code != null) {
            bindings.bind((ObjectId) Objects.requireNonNull(stored), code);
        }
        return code != null;
    }

    private boolean isKind(@Nullable Object stored, StoredKind kind) {
        return stored instanceof ObjectId && graph.first((ObjectId) stored).kind == kind;
    }

    private @Nullable Object live(@Nullable Object stored) throws ReflectiveOperationException {
        if (!(stored instanceof ObjectId)) {
            Object literal = LiteralCodec.valueOf(stored, classes);
            if (literal != null && stored instanceof LiteralText && ((LiteralText) stored).marked) {
                graph.sameLiterals.mark(literal);
            }
            return literal;
        }
        ObjectId id = (ObjectId) stored;
        Object live = bindings.get(id);
        if (live == null) {
            live = create(id, graph.at(id, time));
            if (live != null) {
                bindings.bind(id, live);
            }
        }
        return live;
    }

    private @Nullable Object create(ObjectId id, StoredObject state) throws ReflectiveOperationException {
        if (state.kind == StoredKind.LOGGER) {
            return LoggerStandIns.make(state.type, classes);
        } else if (state.kind == StoredKind.UNLOADED) {
            @Nullable
            Object[] parts = ContainerForm.join(state.fields, state.items).clone();
            for (int i = 0; i < parts.length; i++) {
                parts[i] = live(parts[i]);
            }
            return UnloadedStandIns.make(classes.require(state.type), parts, bindings, rules);
        } else if (!state.kind.isData()) {
            Object standIn = rules.standIn(state);
            bindings.addStandIn(standIn, new ObjectForm(StoredKind.COLLABORATOR, state.type));
            return standIn;
        }
        ObjectForm form =
                ObjectForms.of(linked.contains(id) ? ObjectForms.plainContainer(state.kind) : classes.toBuild(state));
        if (form.kind != state.kind) {
            throw new SeamlineException("the class " + form.type + " is no longer a "
                    + state.kind.name().toLowerCase(Locale.ROOT) + " that can be built. Record again");
        }
        @Nullable Object[] parts = new Object[form.names.length + state.items.length];
        for (int i = 0; i < parts.length; i++) {
            if (form.createsFrom(i)) {
                int item = i - form.names.length;
                int field = item < 0 ? state.indexOf(form.names[i]) : -1;
                parts[i] = item >= 0 ? live(state.items[item]) : field >= 0 ? field(id, state, field) : null;
            }
        }
        Object live = form.create(parts);
        TableSizes.restore(live, state, classes);
        if (form.keepsItsForm()) {
            bindings.addStandIn(live, form);
        }
        return live;
    }

    /** How an object's class differs from the recorded one. */
    private static final class Rewiring {
        final ObjectId id;
        final Object live;
        final List<Field> unknown = new ArrayList<>(0);
        final Map<String, @Nullable Object> gone = new LinkedHashMap<>();

        Rewiring(ObjectId id, Object live) {
            this.id = id;
            this.live = live;
        }
    }
}
