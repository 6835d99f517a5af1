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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The live objects of one replay: builds what outside code hands over, and compares what inside code does. */
final class ReplayedValues {
    final Recording recording;
    final ClassLookup classes;
    final Bindings bindings = new Bindings();

    /** The static fields of the project as this replay sees them. The real ones are never written. */
    final Map<String, @Nullable Object> statics = new HashMap<>();

    private final ValuePath root;
    private final GraphBuilder builder;

    ReplayedValues(Recording recording, ClassLookup classes, ReplayOptions options, BuildRules rules) {
        this.recording = recording;
        this.classes = classes;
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
            (Handover.isStatic(name) ? statics : built).put(name, argument != null ? argument : live);
        }
        for (StateChange change : handover.changes) {
            Object argument = given == null ? null : given.liveObject(change.object);
            Object live = argument != null ? argument : bindings.get(change.object);
            if (live != null) {
                ValuePath way = given == null ? null : given.pathOf(change.object);
                bindings.cameIn(change.object, way != null ? way : path.field("changed"));
                builder.apply(
                        change, live, Objects.requireNonNull(bindings.incoming().get(change.object)), handover.time);
            }
        }
        builder.finish();
        return built;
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
    void accept(GraphComparison comparison) {
        for (ObjectId id : comparison.bindAll()) {
            if (isEntity(Objects.requireNonNull(bindings.get(id)).getClass())) {
                bindings.cameIn(id, Objects.requireNonNull(comparison.pathOf(id)));
            }
        }
    }

    /** Compares the outputs of the pass, and the final state of every object that came in. */
    GraphComparison compareOutputs(Map<String, @Nullable Object> outputs, Set<String> writtenStatics)
            throws ReflectiveOperationException {
        Handover end = recording.pass.end;
        Map<String, @Nullable Object> actual = new LinkedHashMap<>(outputs);
        // A field that is written in only one of the two runs is judged by the value that it ends up with.
        end.values.keySet().stream().filter(statics::containsKey).forEach(name -> actual.put(name, statics.get(name)));
        writtenStatics.stream()
                .filter(name -> !recording.pass.start.values.containsKey(name))
                .forEach(name -> actual.put(name, statics.get(name)));
        GraphComparison comparison = compare(recording.pass, end, actual);
        for (String name : writtenStatics) {
            if (!actual.containsKey(name)) {
                comparison.compare(root.field(name), recording.pass.start.values.get(name), statics.get(name));
            }
        }
        for (Map.Entry<ObjectId, ValuePath> object :
                new ArrayList<>(bindings.incoming().entrySet())) {
            Object live = bindings.get(object.getKey());
            if (live != null) {
                comparison.compare(object.getValue(), object.getKey(), live);
            }
        }
        return comparison;
    }

    private static boolean isEntity(Class<?> type) {
        return !Jdk.isJdkClass(type)
                && Arrays.stream(type.getAnnotations())
                        .anyMatch(mark -> mark.annotationType().getName().endsWith(".persistence.Entity"));
    }
}
