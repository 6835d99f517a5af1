package io.github.seamline.internal.replay;

import io.github.seamline.internal.graph.ValuePath;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a replay lets pass. */
public final class ReplayOptions {
    public static final ReplayOptions STRICT = new ReplayOptions(Collections.emptyList(), Collections.emptySet());

    /** The empty path, with the patterns of {@code ignoring}. Replays take turns, so they can share it. */
    final ValuePath root;

    /** The names of the types whose calls may move among the others. */
    final Set<String> anyOrder;

    private final List<String> ignoring;

    public ReplayOptions(List<String> ignoring, Set<String> anyOrder) {
        this.ignoring = ignoring;
        this.root = ValuePath.root(ignoring);
        this.anyOrder = anyOrder;
    }

    /** Returns the ignored paths that have matched nothing in the replays so far. */
    public List<String> unusedPaths() {
        return IntStream.range(0, ignoring.size())
                .filter(index -> !root.hasUsed(index))
                .mapToObj(ignoring::get)
                .collect(Collectors.toList());
    }
}
