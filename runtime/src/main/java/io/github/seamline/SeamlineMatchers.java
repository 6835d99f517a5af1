package io.github.seamline;

import io.github.seamline.internal.capture.HasVariable;
import io.github.seamline.internal.capture.SameValue;
import io.github.seamline.internal.capture.WasHit;
import io.github.seamline.internal.snapshot.Callers;
import io.github.seamline.internal.snapshot.Leniency;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Hamcrest matchers for what a test has captured. They work with Hamcrest 1.3 and later.
 *
 * <pre>{@code
 * Capture end = captureAt(label(Foo.class, "FOO:2"));
 * new Foo().foo(15, 0);
 *
 * assertThat(end, wasHit(1));
 * assertThat(end, hasVariable("sum", 120));
 * assertThat(end, hasVariable("names", hasItem("Ada")));
 * assertThat(end, matchesSnapshot("FOO2_15"));
 * }</pre>
 */
public final class SeamlineMatchers {
    private SeamlineMatchers() {}

    /**
     * Matches a capture whose variable had this value at the last hit. A number converts as in a Java assignment, so
     * {@code 120} matches a {@code long}. Arrays, and objects that have no {@code equals}, are compared by content.
     *
     * @param name the variable
     * @param value its expected value
     * @return the matcher
     */
    public static Matcher<Capture> hasVariable(String name, @Nullable Object value) {
        return new HasVariable(name, value instanceof Matcher ? (Matcher<?>) value : new SameValue(name, value));
    }

    /**
     * Matches a capture whose variable, as it was at the last hit, satisfies a matcher.
     *
     * @param name the variable
     * @param matcher what its value must satisfy; a literal {@code null} stands for the value null
     * @return the matcher
     */
    public static Matcher<Capture> hasVariable(String name, @Nullable Matcher<?> matcher) {
        return hasVariable(name, (Object) matcher);
    }

    /**
     * Matches a capture whose point was hit exactly so often.
     *
     * @param times the number of hits
     * @return the matcher
     */
    public static Matcher<Capture> wasHit(int times) {
        return new WasHit(times);
    }

    /**
     * Matches a capture, with every hit and variable, or any other value, against the text stored in
     * {@code src/test/snapshots/<test class>/<name>.snap}. The first run records that file, unless the environment
     * variable {@code CI} is set, and {@code -Dseamline.snapshots=update} accepts a change.
     *
     * @param name the snapshot's name, one for each value that the test class pins
     * @return the matcher
     * @throws SeamlineException if the name is blank
     */
    public static SnapshotMatcher matchesSnapshot(String name) {
        if (name == null || name.trim().isEmpty()) {
            throw new SeamlineException("matchesSnapshot needs a name for its file, such as \"BAR0_10\".");
        }
        return new SnapshotMatcher(name, SnapshotMatcher.ownerOr(Callers.of(SeamlineMatchers.class)), Leniency.NONE);
    }
}
