package io.github.seamline.internal.capture;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import org.hamcrest.Description;

/** Matches a capture by its number of hits. */
public final class WasHit extends CaptureMatcher {
    private final int times;

    public WasHit(int times) {
        if (times < 0) {
            throw new SeamlineException("wasHit(" + times + ") can never match. Pass 0 or more.");
        }
        this.times = times;
    }

    @Override
    boolean matchesCapture(Capture capture) {
        return capture.hits() == times;
    }

    @Override
    void describeExpected(Description description) {
        description.appendText("a point that was " + hit(times));
    }

    @Override
    void describeActual(Capture capture, Description description) {
        description.appendText(CapturedHits.placeOf(capture) + " was " + hit(capture.hits()));
    }

    private static String hit(int count) {
        return count == 0 ? "never hit" : count == 1 ? "hit once" : "hit " + count + " times";
    }
}
