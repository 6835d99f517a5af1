package io.github.seamline.internal.capture;

import io.github.seamline.Capture;
import org.hamcrest.BaseMatcher;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** A matcher of captures. Hamcrest's {@code TypeSafeMatcher} would do, but the core of version 1.1 lacks it. */
abstract class CaptureMatcher extends BaseMatcher<Capture> {
    private final OldHamcrest oldHamcrest = new OldHamcrest();

    abstract boolean matchesCapture(Capture capture);

    abstract void describeExpected(Description description);

    abstract void describeActual(Capture capture, Description description);

    @Override
    public final boolean matches(@Nullable Object actual) {
        boolean matches = actual instanceof Capture && matchesCapture((Capture) actual);
        oldHamcrest.noteResult(matches, description -> describeMismatch(actual, description));
        return matches;
    }

    @Override
    public final void describeTo(Description description) {
        describeExpected(description);
        oldHamcrest.finishDescription(description);
    }

    @Override
    public final void describeMismatch(@Nullable Object actual, Description description) {
        if (actual instanceof Capture) {
            describeActual((Capture) actual, description);
        } else if (actual == null) {
            description.appendText("was null");
        } else {
            description
                    .appendText("was a " + actual.getClass().getName() + " (")
                    .appendValue(actual)
                    .appendText(")");
        }
    }
}
