package io.github.seamline.internal.record;

import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import io.github.seamline.internal.recording.Secrets;
import io.github.seamline.internal.snapshot.SnapshotMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a finished pass to its file as the mode allows, and tells the user what there is to know about it. */
public final class RecordingOutput {
    private static final int MOST_SECRETS_NAMED = 10;

    private RecordingOutput() {}

    /** Returns whether the file was written. An existing one is kept unless the mode is {@code update}. */
    public static boolean save(Recording recording, Collection<String> omitting, Path file, SnapshotMode mode) {
        if (mode == SnapshotMode.VERIFY || (mode == SnapshotMode.RECORD && Files.exists(file))) {
            return false;
        }
        recording.omitting.addAll(omitting);
        Set<String> suspects = Secrets.omitFrom(recording);
        if (!RecordingFolder.write(file, recording, mode == SnapshotMode.UPDATE)) {
            return false;
        }
        print("recorded " + recording.regionName() + " in " + file);
        if (!recording.notes.isEmpty()) {
            print(file + " may not replay in full: " + String.join("; ", recording.notes) + ".");
        }
        if (!suspects.isEmpty()) {
            print(file + " holds what look like secrets: "
                    + suspects.stream().limit(MOST_SECRETS_NAMED).collect(Collectors.joining(", "))
                    + (suspects.size() > MOST_SECRETS_NAMED ? " and more" : "")
                    + ". Name them in omitting, or in -Dseamline.record.omitting, and record again.");
        }
        return true;
    }

    static void print(String line) {
        System.out.println("Seamline: " + line);
    }
}
