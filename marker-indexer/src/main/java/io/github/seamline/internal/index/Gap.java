package io.github.seamline.internal.index;

/** A place where a statement could be written. Its index in {@link Outline#gaps} is its identity. */
public final class Gap {
    /**
     * The rank of the place where a skip lands, before everything else in the gap. Ranks order the points that share a
     * gap: injections at a lower rank fire first.
     */
    public static final int LANDING = -1;

    /** The rank of a body's entry, ahead of its labels. */
    public static final int ENTRY = 0;

    /** The rank of the place just before the following statement, after every label. */
    public static final int BEFORE_STATEMENT = Integer.MAX_VALUE;

    public final int line;

    /** The index of the body that holds it. */
    public final int body;

    /** The index of the gap after the statement that follows, or -1 if none follows. */
    public final int afterStatement;

    public Gap(int line, int body, int afterStatement) {
        this.line = line;
        this.body = body;
        this.afterStatement = afterStatement;
    }
}
