package io.github.seamline.internal.record;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.recording.RecordingFolder;
import java.util.List;

/** A region that has been found in the code and is being watched, with what its recordings leave out. */
public final class RegionPlan {
    public final Class<?> type;

    /** For a stretch, the method that holds it today. */
    public final MethodName method;

    /** The two points of a stretch, or nothing for a whole method. */
    public final List<String> stretch;

    public final Boundary boundary;
    public final List<String> omitting;

    public RegionPlan(
            Class<?> type, MethodName method, List<String> stretch, Boundary boundary, List<String> omitting) {
        this.type = type;
        this.method = method;
        this.stretch = stretch;
        this.boundary = boundary;
        this.omitting = omitting;
    }

    public RecordingFolder folder() {
        return new RecordingFolder(method, stretch);
    }

    @Override
    public String toString() {
        return Recording.regionName(method, stretch);
    }
}
