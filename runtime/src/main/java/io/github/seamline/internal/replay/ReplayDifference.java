package io.github.seamline.internal.replay;

import io.github.seamline.internal.recording.RecordedCall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first point at which a replay left its recording. */
public final class ReplayDifference {
    /** What happened, as a clause such as "call 3 has other arguments". */
    public final String summary;

    /** Where, as {@code File.java:line}, or an empty text. */
    public final String position;

    /** What the recording has there and what the code did, or empty texts. */
    public final String expected;

    public final String actual;

    /** Each path that differs, with both values. */
    public final List<String> paths;

    /** The recorded call that was expected, if there is one. */
    public final @Nullable RecordedCall call;

    /** The calls and callbacks that had begun and not ended, outermost first. */
    public final List<RecordedCall> underWay = new ArrayList<>();

    /** Sentences on the likely cause. */
    public final List<String> hints = new ArrayList<>();

    ReplayDifference(
            String summary,
            String position,
            String expected,
            String actual,
            List<String> paths,
            @Nullable RecordedCall call) {
        this.summary = summary;
        this.position = position;
        this.expected = expected;
        this.actual = actual;
        this.paths = paths;
        this.call = call;
    }

    static ReplayDifference of(String summary, String position) {
        return new ReplayDifference(summary, position, "", "", Collections.emptyList(), null);
    }
}
