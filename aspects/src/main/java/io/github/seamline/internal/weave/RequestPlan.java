package io.github.seamline.internal.weave;

import io.github.seamline.internal.report.Anchor;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one request takes: which join points, in which methods. */
final class RequestPlan {
    final Set<MethodAnalysis> methods = new LinkedHashSet<>();

    /** The join points of the request's anchor, and for a jump also those of its landing. */
    final Map<Anchor, List<JoinPointPlan>> joinPoints = new LinkedHashMap<>();

    /** The gap that a jump lands on, or -1. */
    int landing = -1;
}
