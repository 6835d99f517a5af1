package io.github.seamline.internal.scope;

import org.jspecify.annotations.Nullable;

/** An injection, as the scope that owns it sees it. */
public interface Member {
    /** Starts to fire. */
    void install();

    /** Stops firing for good. */
    void uninstall();

    /** Returns whether this takes the place of an earlier injection. */
    boolean replaces(Member earlier);

    /** Notes that the test took this away, so that it need not be reached. */
    void excuse();

    /** Returns the complaint if this had to be reached in its own scope and was not; null if asked again. */
    @Nullable
    String settle();

    /** Returns the complaint if neither this nor any copy has been reached or excused. */
    @Nullable
    String whyUnreached();

    /** Returns a copy for another scope, with no hits and nothing captured. */
    Member afresh(TestScope scope);
}
