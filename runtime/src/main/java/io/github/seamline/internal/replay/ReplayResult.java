package io.github.seamline.internal.replay;

import io.github.seamline.internal.recording.RecordedCall;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the replay of one recording went. */
public final class ReplayResult {
    private static final int MOST_CALLS_SHOWN = 15;

    public final Path file;
    public final Recording recording;

    /** Null if the code did all that the recording has, and nothing else. */
    public final @Nullable ReplayDifference difference;

    /** The calls and callbacks that matched, in the order in which they were made. */
    public final List<RecordedCall> calls;

    /** What the code threw, if the recording does not have that; or where it was when it differed. */
    public final @Nullable Throwable cause;

    /** Whether the file was rewritten, as the mode {@code update} allows. */
    public final boolean updated;

    ReplayResult(
            Path file,
            Recording recording,
            @Nullable ReplayDifference difference,
            List<RecordedCall> calls,
            @Nullable Throwable cause,
            boolean updated) {
        this.file = file;
        this.recording = recording;
        this.difference = difference;
        this.calls = calls;
        this.cause = cause;
        this.updated = updated;
    }

    public boolean passed() {
        return difference == null;
    }

    /** Returns the whole story for a person, with all that is needed to act on it. */
    public String message() {
        String subject = "The replay of \"" + RecordingFolder.nameOf(file) + "\" through " + recording.regionName();
        if (difference == null) {
            return subject + " passed.";
        }
        List<String> lines = new ArrayList<>();
        lines.add(subject + " differs" + (difference.position.isEmpty() ? "" : " at " + difference.position) + ": "
                + difference.summary + ".");
        if (!difference.expected.isEmpty()) {
            lines.add("  expected: " + difference.expected);
            lines.add("  actual:   " + difference.actual);
        }
        difference.paths.forEach(path -> lines.add("  " + path));
        lines.add(calls.isEmpty() ? "No calls so far." : "Calls so far:");
        int first = Math.max(0, calls.size() - MOST_CALLS_SHOWN);
        if (first > 0) {
            lines.add("  (" + first + " earlier ones)");
        }
        for (int i = first; i < calls.size(); i++) {
            RecordedCall call = calls.get(i);
            String outcome =
                    difference.underWay.contains(call) ? "is under way" : call.describeOutcome(recording.graph);
            lines.add("  " + (i + 1) + ". " + (call.describe(recording.graph) + " " + outcome).trim());
        }
        lines.addAll(difference.hints);
        recording.notes.forEach(note -> lines.add("Noted when it was recorded: " + note + "."));
        lines.add("Recording: " + file);
        return String.join("\n", lines);
    }
}
