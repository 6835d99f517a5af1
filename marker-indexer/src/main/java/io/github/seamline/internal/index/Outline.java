package io.github.seamline.internal.index;

import java.util.ArrayList;
import java.util.List;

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

    public Body bodyOf(int gap) {
        return bodies.get(gaps.get(gap).body);
    }

    /** Returns the binary name of a type of this file, given as in {@link Body#type}. */
    public String qualify(String type) {
        return packageName.isEmpty() ? type : packageName + "." + type;
    }
}
