package io.github.seamline.internal.replay;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.Bindings;
import io.github.seamline.internal.graph.BuildRules;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.graph.GraphBuilder;
import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.StateChange;
import io.github.seamline.internal.graph.StoredKind;
import io.github.seamline.internal.graph.ValuePath;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.recording.Recording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The live objects of one replay: builds what outside code hands over, and compares what inside code does. */
final class ReplayedValues {
    /** Methods that keep the objects they are given, so that a later change to one takes effect with no further call. */
    private static final Pattern SAVES = Pattern.compile("persist|save.*");

    /** These keep collections too, whereas a list that is saved is often cleared and used again. */
    private static final Pattern HOLDS = Pattern.compile("(add|set)(Flash)?Attribute|addObject");

    final Recording recording;
    final ClassLookup classes;
    final Bindings bindings;

    private final ReplayedStatics statics;
    private final ValuePath root;
    private final GraphBuilder builder;

    /** The objects that inside code made and that outside code keeps. Their final states are outputs. */
    private final Map<ObjectId, ValuePath> keptOutside = new LinkedHashMap<>();

    /** Those that the recorded pass changed after it last handed them out, which shows that outside code keeps them too. */
    private final Map<ObjectId, ValuePath> changedLater = new LinkedHashMap<>();

    ReplayedValues(
            Recording recording,
            ClassLookup classes,
            Bindings bindings,
            ReplayedStatics statics,
            ReplayOptions options,
            BuildRules rules) {
        this.recording = recording;
        this.classes = classes;
        this.bindings = bindings;
        this.statics = statics;
        this.root = options.root;
        this.builder = new GraphBuilder(recording.graph, bindings, classes, rules);
    }

    boolean isCollaborator(@Nullable Object stored) {
        return stored instanceof ObjectId && recording.graph.first((ObjectId) stored).kind == StoredKind.COLLABORATOR;
    }

    String describe(@Nullable Object live) throws ReflectiveOperationException {
        return new GraphComparison(recording.graph, bindings, 0).describe(live);
    }

    /**
     * Builds the values of a handover from outside code, and makes its changes.
     *
     * @param given the comparison of the arguments that outside code was given, which it may change or return
     */
    Map<String, @Nullable Object> receive(RecordedCall call, Handover handover, @Nullable GraphComparison given)
            throws ReflectiveOperationException {
        ValuePath path = recording.pathOf(call, root);
        Map<String, @Nullable Object> built = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> value : handover.values.entrySet()) {
            String name = value.getKey();
            Object stored = value.getValue();
            Object argument = given != null && stored instanceof ObjectId ? given.liveObject((ObjectId) stored) : null;
            Object live = builder.build(stored, (Handover.isStatic(name) ? root : path).field(name), handover.time);
            (Handover.isStatic(name) ? statics.values : built).put(name, argument != null ? argument : live);
        }
        for (StateChange change : handover.changes) {
            Object argument = given == null ? null : given.liveObject(change.object);
            Object live = argument != null ? argument : bindings.get(change.object);
            if (live != null) {
                ValuePath way = given == null ? null : given.pathOf(change.object);
                bindings.cameIn(change.object, way != null ? way : path.field("changed"));
                builder.apply(change, live, Objects.requireNonNull(bindings.wayIn(change.object)), handover.time);
            }
        }
        builder.finish();
        return built;
    }

    /** Returns today's values of the static fields that the recorded callee read. */
    Map<String, @Nullable Object> staticsLeftFor(RecordedCall call) {
        Map<String, @Nullable Object> left = new LinkedHashMap<>(0);
        for (String name : call.start.values.keySet()) {
            if (statics.values.containsKey(name)) {
                left.put(name, statics.values.get(name));
            }
        }
        return left;
    }

    /** Compares the values that inside code hands over with those of the same names in a handover. */
    GraphComparison compare(RecordedCall call, Handover handover, Map<String, @Nullable Object> actual)
            throws ReflectiveOperationException {
        ValuePath path = recording.pathOf(call, root);
        GraphComparison comparison = new GraphComparison(recording.graph, bindings, handover.time);
        for (Map.Entry<String, @Nullable Object> value : actual.entrySet()) {
            if (handover.values.containsKey(value.getKey())) {
                comparison.compare(path.field(value.getKey()), handover.values.get(value.getKey()), value.getValue());
            } else {
                comparison.differ(path.field(value.getKey()), "nothing", describe(value.getValue()));
            }
        }
        handover.values.forEach((name, stored) -> {
            if (!actual.containsKey(name)) {
                comparison.differ(path.field(name), recording.graph.describe(stored, handover.time), "nothing");
            }
        });
        return comparison;
    }

    /** Accepts what inside code handed over. An entity counts as having come in, since JPA saves it with no further call. */
    void accept(RecordedCall call, GraphComparison comparison) {
        List<ObjectId> handedOver = comparison.bindAll();
        boolean holds = !handedOver.isEmpty() && HOLDS.matcher(call.callee.name).matches();
        boolean saves = !handedOver.isEmpty() && SAVES.matcher(call.callee.name).matches();
        for (ObjectId id : handedOver) {
            Class<?> type = Objects.requireNonNull(bindings.get(id)).getClass();
            ValuePath path = Objects.requireNonNull(comparison.pathOf(id));
            if (isEntity(type)) {
                bindings.cameIn(id, path);
            } else if (holds || (saves && !Jdk.isJdkClass(type) && !type.isArray())) {
                keptOutside.put(id, path);
            } else if (!Jdk.isJdkClass(type) && !type.isArray() && recording.graph.changesAfter(id, call.end.time)) {
                changedLater.put(id, path);
            } else {
                changedLater.remove(id);
            }
        }
    }

    /** Compares the outputs of the pass, and the final state of every object that came in. */
    GraphComparison compareOutputs(Map<String, @Nullable Object> outputs) throws ReflectiveOperationException {
        Map<String, @Nullable Object> inputs = recording.pass.start.values;
        Handover end = recording.pass.end;
        Map<String, @Nullable Object> actual = new LinkedHashMap<>(outputs);
        // A field that is written in only one of the two runs is judged by the value that it ends up with.
        statics.values.forEach((name, value) -> {
            if (end.values.containsKey(name) || (statics.written.contains(name) && !inputs.containsKey(name))) {
                actual.put(name, value);
            }
        });
        GraphComparison comparison = compare(recording.pass, end, actual);
        for (String name : statics.written) {
            if (!actual.containsKey(name)) {
                comparison.compare(root.field(name), inputs.get(name), statics.values.get(name));
            }
        }
        for (String name : statics.changedInPlace()) {
            comparison.differ(root.field(name), "no change", "its content is changed");
        }
        compareFinalStates(comparison);
        return comparison;
    }

    private void compareFinalStates(GraphComparison comparison) throws ReflectiveOperationException {
        Map<ObjectId, ValuePath> madeInside = new LinkedHashMap<>(keptOutside);
        // One that is among the outputs has been compared there, and today's code may have made it anew for that.
        changedLater.forEach((id, path) -> {
            if (comparison.liveObject(id) == null) {
                madeInside.putIfAbsent(id, path);
            }
        });
        for (ObjectId id : bindings.incoming()) {
            madeInside.remove(id);
            compareFinalState(comparison, id, Objects.requireNonNull(bindings.wayIn(id)));
        }
        for (Map.Entry<ObjectId, ValuePath> object : madeInside.entrySet()) {
            compareFinalState(comparison, object.getKey(), object.getValue());
        }
    }

    private void compareFinalState(GraphComparison comparison, ObjectId id, ValuePath path)
            throws ReflectiveOperationException {
        Object live = bindings.get(id);
        if (live != null) {
            comparison.compare(path, id, live);
        }
    }

    private static boolean isEntity(Class<?> type) {
        return !Jdk.isJdkClass(type)
                && Arrays.stream(type.getAnnotations())
                        .anyMatch(mark -> mark.annotationType().getName().endsWith(".persistence.Entity"));
    }
}
