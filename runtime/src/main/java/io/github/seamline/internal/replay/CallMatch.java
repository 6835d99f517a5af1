package io.github.seamline.internal.replay;

import io.github.seamline.internal.graph.GraphComparison;
import io.github.seamline.internal.recording.RecordedCall;

/** A recorded call, and how the target and arguments of an actual call compare with its own. */
final class CallMatch {
    final RecordedCall call;
    final GraphComparison comparison;

    CallMatch(RecordedCall call, GraphComparison comparison) {
        this.call = call;
        this.comparison = comparison;
    }
}
