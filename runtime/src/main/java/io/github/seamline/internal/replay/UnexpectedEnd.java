package io.github.seamline.internal.replay;

import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.graph.StoredGraph;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.RecordedCall;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Words the difference when the region, or a callback, ends too early or with another outcome. */
final class UnexpectedEnd {
    private final String what;
    private final @Nullable Throwable thrown;
    private final String position;

    /** {@code what} is the subject of the sentence, such as "the region". */
    UnexpectedEnd(String what, @Nullable Throwable thrown, String position) {
        this.what = what;
        this.thrown = thrown;
        this.position = position;
    }

    /** It has ended before a recorded call, which would have had this number. */
    ReplayDifference before(RecordedCall missing, int number, StoredGraph graph) {
        return new ReplayDifference(
                "call " + number + " is missing",
                position,
                missing.describe(graph),
                what + " " + ending(),
                Collections.emptyList(),
                missing);
    }

    /** It has made all its calls, and its outputs are not the recorded ones. */
    ReplayDifference unlike(RecordedCall call, GraphComparison outputs, StoredGraph graph) {
        ReplayDifference found;
        if ((thrown != null) == call.end.values.containsKey(Handover.THROWN)) {
            found = new ReplayDifference(what + " has other outputs", position, "", "", outputs.differences(), call);
        } else {
            String recorded = call.describeOutcome(graph);
            found = new ReplayDifference(
                    what + " ends in another way",
                    position,
                    recorded.isEmpty() ? "returned" : recorded,
                    ending(),
                    outputs.differences(),
                    call);
        }
        found.hints.add("If the change is intended, accept it with -Dseamline.snapshots=update.");
        return found;
    }

    private String ending() {
        if (thrown == null) {
            return "returned";
        }
        // The program's own exceptions may compute their messages, and its code is not to run here.
        String message = Jdk.isJdkClass(thrown.getClass()) ? thrown.getMessage() : null;
        return "threw " + thrown.getClass().getName() + (message == null ? "" : ": " + message);
    }
}
