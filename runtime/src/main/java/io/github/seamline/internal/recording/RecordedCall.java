package io.github.seamline.internal.recording;

import io.github.seamline.internal.graph.StoredGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/**
 * One call across the boundary. The pass itself is one, from outside in. The calls nested in it go out, the calls nested
 * in those are callbacks that come in again, and so on.
 */
public final class RecordedCall {
    public final MethodName callee;

    /** The target and the arguments, as they were when the call was made. */
    public final Handover start = new Handover();

    public final List<RecordedCall> nested = new ArrayList<>(0);

    /** The result or the exception, and what the callee changed. */
    public final Handover end = new Handover();

    public RecordedCall(MethodName callee) {
        this.callee = callee;
    }

    /** Returns the call for a message, such as {@code OrderDao.find(7L)}. */
    public String describe(StoredGraph graph) {
        StringJoiner arguments = new StringJoiner(", ", callee.brief() + "(", ")");
        for (int i = 0; start.values.containsKey(Handover.argument(i)); i++) {
            arguments.add(graph.describe(start.values.get(Handover.argument(i)), start.time));
        }
        return arguments.toString();
    }

    /** Returns the outcome for a message, such as {@code returned 12}, or an empty text if there is none. */
    public String describeOutcome(StoredGraph graph) {
        if (end.values.containsKey(Handover.THROWN)) {
            return "threw " + graph.describe(end.values.get(Handover.THROWN), end.time);
        }
        return end.values.containsKey(Handover.RESULT)
                ? "returned " + graph.describe(end.values.get(Handover.RESULT), end.time)
                : "";
    }

    /** Visits each handover of this call and of those in it, in the order in which they happened. */
    public void forEachHandover(BiConsumer<RecordedCall, Handover> visitor) {
        visitor.accept(this, start);
        for (RecordedCall inner : nested) {
            inner.forEachHandover(visitor);
        }
        visitor.accept(this, end);
    }
}
