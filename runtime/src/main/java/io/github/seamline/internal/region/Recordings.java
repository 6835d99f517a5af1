package io.github.seamline.internal.region;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.graph.ClassLookup;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import io.github.seamline.internal.replay.ReplayOptions;
import io.github.seamline.internal.replay.ReplayResult;
import io.github.seamline.internal.replay.Replayer;
import java.nio.file.Path;

/** Replays a recording from its file alone, as the command line does. */
public final class Recordings {
    private Recordings() {}

    /**
     * Replays a file on the calling thread.
     *
     * @param loader finds the application's classes
     * @throws SeamlineException if the file is damaged or does not fit today's classes
     */
    public static ReplayResult replay(Path file, ClassLoader loader, ReplayOptions options) {
        Recording recording = RecordingFolder.read(file);
        Class<?> type;
        try {
            type = new ClassLookup(loader).require(recording.pass.callee.owner);
        } catch (SeamlineException e) {
            throw new SeamlineException("The recording " + file + " cannot be replayed: " + e.getMessage() + ".");
        }
        return recording.stretch.isEmpty()
                ? Replayer.replay(file, recording, type, options, null)
                : Stretch.of(recording, type).replay(file, recording, options);
    }
}
