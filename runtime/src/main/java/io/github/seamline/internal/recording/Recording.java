package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.graph.ValuePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One pass through a region. */
public final class Recording {
    /** The most calls and callbacks in one recording. */
    public static final int MOST_CALLS = 100_000;

    /** How deep calls and callbacks may be nested in one another. */
    public static final int DEEPEST_NESTING = 100;

    /** The pass: its callee is the region's method, its start the inputs, and its end the outputs. */
    public final RecordedCall pass;

    public final StoredGraph graph;

    /** For a stretch, the point where it starts and the one where it ends. It is empty for a whole method. */
    public final List<String> stretch = new ArrayList<>();

    /** The names of the classes that were put outside, and of those that were put inside. */
    public final SortedSet<String> outside = new TreeSet<>();

    public final SortedSet<String> inside = new TreeSet<>();
    public final SortedSet<String> omitting = new TreeSet<>();

    /** What happened that a replay cannot repeat or compare, as sentences. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** The region's method and all that are called or called back. It is filled only when a file is read. */
    public final Set<MethodName> callees = new HashSet<>();

    /** The static fields that any handover names, each with its first value. It is filled likewise. */
    public final Map<String, @Nullable Object> statics = new LinkedHashMap<>();

    public String zone = "UTC";

    /** The default locale, and the default locale for formats, as literals. */
    public Object locale = Locale.ROOT;

    public Object formatLocale = Locale.ROOT;

    private int time;

    public Recording(RecordedCall pass, StoredGraph graph) {
        this.pass = pass;
        this.graph = graph;
    }

    /** Returns a name such as {@code OrderService.checkout}, with the points of a stretch. */
    public String regionName() {
        return regionName(pass.callee, stretch);
    }

    public static String regionName(MethodName method, List<String> stretch) {
        return method.brief() + (stretch.isEmpty() ? "" : " from " + stretch.get(0) + " to " + stretch.get(1));
    }

    /** Returns the path under which the values of a handover are named. Those of the pass itself have no prefix. */
    @SuppressWarnings("ReferenceEquality")
    public ValuePath pathOf(RecordedCall call, ValuePath root) {
        return call == pass ? root : root.field(call.callee.brief());
    }

    /** Numbers a handover that has been read, and enters what a replay must know of it before it starts. */
    void index(RecordedCall call, Handover handover) {
        handover.time = ++time;
        handover.changes.forEach(change -> graph.change(change, handover.time));
        callees.add(call.callee);
        handover.values.forEach((name, value) -> {
            if (Handover.isStatic(name) && !statics.containsKey(name)) {
                statics.put(name, value);
            }
        });
    }
}
