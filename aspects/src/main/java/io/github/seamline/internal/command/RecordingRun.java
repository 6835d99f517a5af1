package io.github.seamline.internal.command;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.batch.FileOutcome;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One recording's file, what it says about itself, and how its replay ended. Its values are not kept in memory. */
final class RecordingRun {
    final Path file;
    final String name;

    /** The region's method, or null if the file cannot be read. */
    @Nullable
    MethodName region;

    String regionName;
    List<String> stretch = Collections.emptyList();
    Set<String> notes = Collections.emptySet();
    FileOutcome outcome = FileOutcome.broken("It was not replayed.");

    RecordingRun(Path file) {
        this.file = file;
        this.name = RecordingFolder.nameOf(file);
        this.regionName = shown(Objects.requireNonNull(file.getParent()));
        try {
            Recording recording = RecordingFolder.read(file);
            region = recording.pass.callee;
            regionName = recording.regionName();
            stretch = recording.stretch;
            notes = recording.notes;
        } catch (SeamlineException unreadable) {
            outcome = FileOutcome.broken(String.valueOf(unreadable.getMessage()));
        }
    }

    /** Returns a path relative to the current folder, if it lies within that. */
    static String shown(Path path) {
        Path here = Paths.get("").toAbsolutePath();
        return (path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path).toString();
    }
}
