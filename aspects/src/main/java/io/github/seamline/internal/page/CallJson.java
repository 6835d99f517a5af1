package io.github.seamline.internal.page;

import io.github.seamline.internal.cli.Json;
import io.github.seamline.internal.graph.LiteralCodec;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.graph.StoredObject;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a call, with those nested in it and the objects that they name, into the JSON that the page reads.
 *
 * <p>A value is a literal's text, or the number of an object. An object is a list of states, each with the time from
 * which it holds, so that the page can show an argument as it was when it was passed.
 */
public final class CallJson {
    /** Further objects are left to the recording's file, so that one large recording does not swamp the page. */
    private static final int MOST_OBJECTS = 20_000;

    private final StoredGraph graph;
    private final Map<ObjectId, List<Integer>> changeTimes = new HashMap<>();
    private final Set<ObjectId> named = new HashSet<>();
    private final Deque<ObjectId> pending = new ArrayDeque<>();

    private CallJson(StoredGraph graph) {
        this.graph = graph;
    }

    public static Object of(RecordedCall call, StoredGraph graph) {
        CallJson writer = new CallJson(graph);
        return Json.object("call", writer.call(call), "objects", writer.objects());
    }

    private Object call(RecordedCall call) {
        return Json.object(
                "owner",
                call.callee.owner,
                "name",
                call.callee.name,
                "start",
                handover(call.start),
                "nested",
                Json.array(call.nested, this::call),
                "end",
                handover(call.end));
    }

    private Object handover(Handover handover) {
        handover.changes.forEach(change -> changeTimes
                .computeIfAbsent(change.object, id -> new ArrayList<>())
                .add(handover.time));
        return Json.object(
                "time", handover.time,
                "values",
                        Json.array(
                                handover.values.entrySet(),
                                entry -> Arrays.asList(entry.getKey(), value(entry.getValue()))),
                "changed", Json.array(handover.changes, change -> value(change.object)));
    }

    private Object value(@Nullable Object stored) {
        if (!(stored instanceof ObjectId)) {
            return LiteralCodec.text(stored);
        }
        ObjectId id = (ObjectId) stored;
        if (named.add(id)) {
            pending.add(id);
        }
        return id.number;
    }

    private Map<Integer, Object> objects() {
        Map<Integer, Object> objects = new LinkedHashMap<>();
        while (!pending.isEmpty() && objects.size() < MOST_OBJECTS) {
            ObjectId id = pending.remove();
            List<Object> states = new ArrayList<>();
            states.add(state(0, graph.first(id)));
            changeTimes
                    .getOrDefault(id, Collections.emptyList())
                    .forEach(time -> states.add(state(time, graph.at(id, time))));
            objects.put(id.number, states);
        }
        return objects;
    }

    private List<Object> state(int time, StoredObject state) {
        return Arrays.asList(
                time,
                state.kind.word,
                state.className(),
                Arrays.asList(state.names),
                values(state.fields),
                values(state.items));
    }

    private List<Object> values(@Nullable Object[] stored) {
        List<Object> values = new ArrayList<>();
        for (Object each : stored) {
            values.add(value(each));
        }
        return values;
    }
}
