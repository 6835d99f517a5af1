package io.github.seamline.internal.graph;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Reflection;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares live objects with stored ones by value, and notes which live object met each id. Only collaborators are
 * compared by identity: whether two equal values are one object depends on the shape of the code.
 */
@SuppressWarnings("ReferenceEquality")
public final class GraphComparison {
    private static final int MOST_LISTED = 20;

    /** How deep one trial of a pair of set items may lie inside another. Below that, items are paired in order. */
    private static final int MOST_NESTED_TRIALS = 16;

    final StoredGraph graph;
    final Bindings bindings;
    final int time;

    private final @Nullable GraphComparison outer;
    private final int nesting;

    private final VisitedPairs visited;
    private final Deque<ComparedPair> pending = new ArrayDeque<>();
    private final IdTable<ComparedPair> met = new IdTable<>();
    private final List<ComparedPair> metInOrder = new ArrayList<>();
    private final List<String> differences = new ArrayList<>();
    private int count;

    /** Prepares to compare with the states that were stored up to a time. */
    public GraphComparison(StoredGraph graph, Bindings bindings, int time) {
        this(graph, bindings, time, null);
    }

    private GraphComparison(StoredGraph graph, Bindings bindings, int time, @Nullable GraphComparison outer) {
        this.graph = graph;
        this.bindings = bindings;
        this.time = time;
        this.outer = outer;
        this.nesting = outer == null ? 0 : outer.nesting + 1;
        this.visited = new VisitedPairs(outer == null ? null : outer.visited);
    }

    public void compare(ValuePath path, @Nullable Object stored, @Nullable Object live)
            throws ReflectiveOperationException {
        add(path, stored, live);
        for (ComparedPair next = pending.poll(); next != null && (outer == null || count == 0); next = pending.poll()) {
            compareObject(next);
        }
    }

    /** Returns the first few differences, each with its path, and then how many more there are. */
    public List<String> differences() {
        List<String> lines = new ArrayList<>(differences);
        if (count > lines.size()) {
            lines.add("and " + (count - lines.size()) + " more");
        }
        return lines;
    }

    public boolean matches() {
        return count == 0;
    }

    /** Returns the live object that was compared with an id, or null. */
    public @Nullable Object liveObject(ObjectId id) {
        ComparedPair pair = met.get(id);
        return pair == null ? null : pair.live;
    }

    /** Returns the path under which an id was compared, or null. */
    public @Nullable ValuePath pathOf(ObjectId id) {
        ComparedPair pair = met.get(id);
        return pair == null ? null : pair.path;
    }

    /** Lets each object that inside code made stand for its id from now on, and returns these ids. */
    public List<ObjectId> bindAll() {
        List<ObjectId> bound = new ArrayList<>();
        for (ComparedPair pair : metInOrder) {
            if (bindings.wayIn(pair.id) == null) {
                bindings.bind(pair.id, pair.live);
                bound.add(pair.id);
            }
        }
        return bound;
    }

    /** Returns a literal's text, or a few words on a live object. */
    public String describe(@Nullable Object live) throws ReflectiveOperationException {
        if (live == null || LiteralCodec.isLiteral(live)) {
            return LiteralCodec.abbreviated(live);
        }
        Object plain = behindViews(live);
        ObjectForm form = bindings.formOf(plain);
        @Nullable Object[] parts = form.read(plain);
        @Nullable Object[] items = Arrays.copyOfRange(parts, form.names.length, parts.length);
        return new StoredObject(form.kind, form.type, form.names, parts, items).toString();
    }

    /** Returns whether two values match, with no effect on this comparison. */
    boolean wouldMatch(ValuePath path, @Nullable Object stored, @Nullable Object live)
            throws ReflectiveOperationException {
        if (nesting >= MOST_NESTED_TRIALS) {
            return true;
        }
        GraphComparison trial = new GraphComparison(graph, bindings, time, this);
        trial.compare(path, stored, live);
        return trial.matches();
    }

    /** Reports a difference. */
    public void differ(ValuePath path, String recorded, String now) {
        if (!path.isMatched() && count++ < MOST_LISTED && outer == null) {
            differences.add(path + ": recorded " + recorded + ", now " + now);
        }
    }

    void add(ValuePath path, @Nullable Object stored, @Nullable Object live) throws ReflectiveOperationException {
        if (stored instanceof ObjectId && live != null && !LiteralCodec.isLiteral(live)) {
            ComparedPair pair = new ComparedPair(path, (ObjectId) stored, live);
            if (visited.add(pair)) {
                pending.add(pair);
            }
        } else if (!path.isMatched()) {
            compareLiteral(path, stored, live);
        }
    }

    private static boolean takesAnyObject(StoredObject state) {
        return state.kind == StoredKind.CALLBACK
                || (state.kind == StoredKind.OPAQUE && state.names.length == 0)
                || state.kind == StoredKind.LOGGER;
    }

    /** Compares two values of which one at least is null or a literal. */
    private void compareLiteral(ValuePath path, @Nullable Object stored, @Nullable Object live)
            throws ReflectiveOperationException {
        boolean omitted = LiteralText.isOmitted(stored);
        if (!omitted && !(stored instanceof ObjectId) && (live == null || LiteralCodec.isLiteral(live))) {
            LiteralComparison literals = new LiteralComparison(stored, live);
            if (!literals.matches()) {
                differ(path, literals.recorded(), literals.now());
            }
            return;
        }
        boolean anything = stored instanceof ObjectId && live != null && takesAnyObject(graph.first((ObjectId) stored));
        if (omitted ? graph.shows(live) : !anything) {
            differ(path, graph.describe(stored, time), describe(live));
        }
    }

    /** Notes the live object that an id has met, unless it has met one before. */
    private void meet(ComparedPair pair) {
        if (met.get(pair.id) == null) {
            met.put(pair.id, pair);
            metInOrder.add(pair);
        }
    }

    Object behindViews(Object live) throws ReflectiveOperationException {
        Object plain = LazyAssociations.unwrap(live);
        for (int depth = 0; bindings.formOf(plain).kind == StoredKind.VIEW; depth++) {
            if (depth > GraphRecorder.MOST_VALUES) {
                throw new SeamlineException("it has a view of itself. Restore the file, or record again");
            }
            plain = LazyAssociations.unwrap(
                    Objects.requireNonNull(bindings.formOf(plain).read(plain)[0]));
        }
        return plain;
    }

    /** An ignored object is walked too, though nothing in it is reported: a callee may change or return its parts. */
    private void compareObject(ComparedPair pair) throws ReflectiveOperationException {
        StoredObject state = graph.at(pair.id, time);
        if (state.kind == StoredKind.VIEW) {
            meet(pair);
            add(pair.path, state.fields[0], pair.live);
            return;
        }
        if (state.kind == StoredKind.OPAQUE && state.names.length > 0) {
            compareContent(pair, state);
            return;
        }
        Object live = behindViews(pair.live);
        ObjectForm form = bindings.formOf(live);
        boolean own = bindings.get(pair.id) == live;
        boolean sameKind = state.kind == form.kind && (own || hasSameClass(state, form));
        // Where the recording has an object that was called back, a lambda may do its work now.
        boolean anyObject =
                takesAnyObject(state) || (form.kind == StoredKind.CALLBACK && state.kind == StoredKind.OBJECT);
        if (!anyObject && !(state.kind.isData() ? sameKind : own)) {
            String now = describe(live);
            differ(pair.path, state.toString(), now.equals(state.toString()) ? "another one: " + form.type : now);
            return;
        }
        meet(live == pair.live ? pair : new ComparedPair(pair.path, pair.id, live));
        if (!anyObject) {
            @Nullable Object[] parts = form.read(live);
            compareFields(pair, state, form, parts);
            if (parts.length > form.names.length || state.items.length > 0) {
                new ItemPairing(this, pair.path, state, Arrays.copyOfRange(parts, form.names.length, parts.length))
                        .compare(live);
            }
        }
    }

    /** A content is stored as it was when inside code first handed its object out, and so is compared only then. */
    private void compareContent(ComparedPair pair, StoredObject state) throws ReflectiveOperationException {
        meet(pair);
        if (bindings.get(pair.id) == null) {
            @Nullable Object[] content = OpaqueContents.of(pair.live);
            add(pair.path, state.fields[0], content.length == 0 ? pair.live : content[0]);
        }
    }

    /** The class of a container of the JDK is not pinned, so that a loop can become a stream. */
    private static boolean hasSameClass(StoredObject state, ObjectForm form) {
        boolean container = state.kind != StoredKind.OBJECT && state.kind != StoredKind.ARRAY;
        return state.type.equals(form.type) || (container && isOfJdk(state.type) && isOfJdk(form.type));
    }

    private static boolean isOfJdk(String type) {
        return type.startsWith("java.");
    }

    private void compareFields(ComparedPair pair, StoredObject state, ObjectForm form, @Nullable Object[] parts)
            throws ReflectiveOperationException {
        boolean sameFields = Arrays.equals(form.names, state.names);
        for (int i = 0; i < state.names.length; i++) {
            String name = state.names[i];
            Object stored = state.fields[i];
            int part = sameFields ? i : Arrays.asList(form.names).indexOf(name);
            Object holder = bindings.holderOf(pair.id, name);
            if (holder != null) {
                add(pair.path.field(name), stored, Reflection.get(holder, name));
            } else if (part < 0) {
                boolean removed =
                        graph.holdsNoData(stored) && Arrays.asList(state.names).containsAll(Arrays.asList(form.names));
                if (stored != null && !removed && !graph.isWiring(state, i) && !isOfJdk(form.type)) {
                    differ(pair.path.field(name), graph.describe(stored, time), "there is no such field");
                }
            } else if (!state.isOnlyForBuilding(i)
                    && !isRewired(stored, form.typeOf(part))
                    && !isTimeOfEvent(form, part)) {
                add(pair.path.field(name), stored, parts[part]);
            }
        }
    }

    /** The constructor of Spring's events reads the clock, where no call is watched. */
    private static boolean isTimeOfEvent(ObjectForm form, int part) {
        Field field = form.names[part].endsWith("timestamp") ? form.programField(part) : null;
        return field != null
                && field.getDeclaringClass().getName().equals("org.springframework.context.ApplicationEvent");
    }

    /** Returns whether a field held a collaborator that does not fit its type any more. */
    private boolean isRewired(@Nullable Object stored, Class<?> type) {
        return stored instanceof ObjectId
                && graph.isWiring(stored)
                && !FinalFields.fits(type, bindings.get((ObjectId) stored));
    }
}
