package io.github.seamline.internal.region;

import io.github.seamline.internal.record.RegionPlan;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.Recording;
import io.github.seamline.internal.replay.ReplayOptions;
import io.github.seamline.internal.replay.ReplayResult;
import io.github.seamline.internal.scope.TestScope;
import java.nio.file.Path;
import java.util.List;

/** The code of a region, once it has been found. */
interface RegionCode {
    Class<?> type();

    MethodName method();

    /** Returns the two points of a stretch, or nothing for a whole method. */
    List<String> points();

    /** Starts to record, for as long as a scope is open. Returns false if that takes no more. */
    boolean record(RegionPlan plan, String name, TestScope scope);

    ReplayResult replay(Path file, Recording recording, ReplayOptions options);
}
