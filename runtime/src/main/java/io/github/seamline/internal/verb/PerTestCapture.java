package io.github.seamline.internal.verb;

import io.github.seamline.Capture;
import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.internal.inject.Injection;
import io.github.seamline.internal.inject.VerbCall;
import io.github.seamline.internal.scope.RunningTest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A capture made in {@code @BeforeClass}: it stands for the hits of whichever test reads it. */
@SuppressWarnings("TypeParameterUnusedInFormals") // As in Capture.
final class PerTestCapture implements Capture, Supplier<CapturedHits> {
    private final VerbCall verbCall;
    private final String place;

    PerTestCapture(VerbCall verbCall, String place) {
        this.verbCall = verbCall;
        this.place = place;
    }

    @Override
    public CapturedHits get() {
        for (Injection capture : CaptureVerbs.visibleFrom(RunningTest.scope())) {
            if (capture.verbCall == verbCall) {
                return CaptureVerbs.hitsOf(capture);
            }
        }
        throw Misuse.captureOutsideItsTests(place);
    }

    @Override
    public <T extends @Nullable Object> T get(String name) {
        return get().get(name);
    }

    @Override
    public int hits() {
        return get().hits();
    }

    @Override
    public <T extends @Nullable Object> List<T> all(String name) {
        return get().all(name);
    }

    @Override
    public <T extends @Nullable Object> T live(String name) {
        return get().live(name);
    }

    @Override
    public String toString() {
        return "capture at " + place;
    }
}
