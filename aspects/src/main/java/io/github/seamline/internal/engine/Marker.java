package io.github.seamline.internal.engine;

import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.Anchor;

/** A place in a source file, and the name that a test has given it. */
final class Marker {
    final SourceFile source;
    final Anchor anchor;

    /** The index of the body that holds it. */
    final int body;

    /** Its rank among the markers of one gap. Lower ranks are reached first. */
    final int order;

    final String name;
    final int line;

    Marker(SourceFile source, Anchor anchor, int body, int order, String name, int line) {
        this.source = source;
        this.anchor = anchor;
        this.body = body;
        this.order = order;
        this.name = name;
        this.line = line;
    }

    static Marker at(SourceFile source, int gap, int order, String name, int line) {
        return new Marker(source, Anchor.gap(gap), source.outline().gaps.get(gap).body, order, name, line);
    }

    Body body() {
        return source.outline().bodies.get(body);
    }

    /** Returns its name and position, as the start of a sentence. */
    String subject() {
        return (name.startsWith("<") ? "The label " : "The point at ") + this;
    }

    String position() {
        return source.name + ":" + line;
    }

    @Override
    public String toString() {
        return name + " (" + position() + ")";
    }
}
