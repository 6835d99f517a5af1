package io.github.seamline.internal.flow;

/** A range of source lines, both ends included. */
public final class Lines {
    public static final Lines ALL = new Lines(0, Integer.MAX_VALUE);

    public final int first;
    public final int last;

    public Lines(int first, int last) {
        this.first = first;
        this.last = last;
    }

    public boolean contains(int line) {
        return line >= first && line <= last;
    }
}
