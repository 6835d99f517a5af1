package io.github.seamline.internal.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The markers of one source file: all that is needed to turn a test's point into a gap. */
public final class Outline {
    /** The package's name; empty for the unnamed package. */
    public final String packageName;

    public final List<Label> labels = new ArrayList<>();
    public final List<Gap> gaps = new ArrayList<>();
    public final List<Body> bodies = new ArrayList<>();

    /** In source order. */
    public final List<StatementMarker> statements = new ArrayList<>();

    public Outline(String packageName) {
        this.packageName = packageName;
    }

    private final Map<String, List<Label>> labelsByName = new HashMap<>();

    /** Returns the labels of a name, in order. The outline must be complete by the first call. */
    public synchronized List<Label> labelsNamed(String name) {
        if (labelsByName.isEmpty()) {
            for (Label label : labels) {
                // A lambda here would slow down a run that finds everything in the cache.
                labelsByName.putIfAbsent(label.name, new ArrayList<>(1));
                Objects.requireNonNull(labelsByName.get(label.name)).add(label);
            }
        }
        return labelsByName.getOrDefault(name, Collections.emptyList());
    }

    public Body bodyOf(int gap) {
        return bodies.get(gaps.get(gap).body);
    }

    /** Returns the binary name of a type of this file, given as in {@link Body#type}. */
    public String qualify(String type) {
        return packageName.isEmpty() ? type : packageName + "." + type;
    }
}
