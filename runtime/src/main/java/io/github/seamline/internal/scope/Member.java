package io.github.seamline.internal.scope;

import org.jspecify.annotations.Nullable;

/** Something that a scope owns, such as an injection. */
public interface Member {
    /** Starts to fire. */
    void install();

    /** Stops firing for good. */
    void uninstall();

    /** Returns whether this takes the place of an earlier injection. */
    boolean replaces(Member earlier);

    /** Notes that the test took this away, so that it need not be reached. */
    void excuse();

    /**
     * Notes that this should have been reached by now, and returns the complaint if it was not. A second call returns
     * null. So does a test's copy of a class's injection, since it is enough that any one test of the class reaches
     * that.
     */
    @Nullable
    String settle();

    /** Returns the complaint if neither this nor any copy has been reached or excused. */
    @Nullable
    String whyUnreached();

    /** Returns a copy for another scope, with no hits and nothing captured. */
    Member afresh(TestScope scope);
}
