package io.github.seamline.internal.capture;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import org.hamcrest.Description;
import org.hamcrest.TypeSafeMatcher;

/** Matches a capture by its number of hits. */
public final class WasHit extends TypeSafeMatcher<Capture> {
    private final int times;

    public WasHit(int times) {
        super(Capture.class);
        if (times < 0) {
            throw new SeamlineException("wasHit(" + times + ") can never match. Pass 0 or more.");
        }
        this.times = times;
    }

    @Override
    protected boolean matchesSafely(Capture capture) {
        return capture.hits() == times;
    }

    @Override
    public void describeTo(Description description) {
        description.appendText("a point that was " + hit(times));
    }

    @Override
    protected void describeMismatchSafely(Capture capture, Description description) {
        description.appendText(CapturedHits.placeOf(capture) + " was " + hit(capture.hits()));
    }

    private static String hit(int count) {
        return count == 0 ? "never hit" : count == 1 ? "hit once" : "hit " + count + " times";
    }
}
