package io.github.seamline.internal.inject;

import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.internal.names.NamedValue;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import org.jspecify.annotations.Nullable;

/** The action of {@code captureAt}. */
public final class TakeCapture extends Action {
    public final CapturedHits capturedHits;

    /** The names to capture. If the test gave none, this is empty and each hit takes the default names of its place. */
    private final String[] wanted;

    public TakeCapture(Place place, String[] wanted) {
        super(Effect.OBSERVES);
        this.capturedHits = new CapturedHits(place.name(), place.position());
        capturedHits.expect(wanted);
        this.wanted = wanted;
    }

    @Override
    String describe() {
        return wanted.length == 0 ? "captureAt" : "captureAt \"" + String.join("\", \"", wanted) + "\"";
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        String[] taken = wanted.length == 0 ? names.capturedByDefault(arrival) : wanted;
        if (taken.length == 1 && injection.isQuiet()) {
            NamedValue value = names.find(taken[0], injection.place);
            if (value.isPrimitive()) {
                capturedHits.addPrimitive(taken, value.read(arrival, injection.place));
                return;
            }
        }
        @Nullable Object[] values = new @Nullable Object[taken.length];
        for (int i = 0; i < taken.length; i++) {
            values[i] = names.find(taken[i], injection.place).read(arrival, injection.place);
        }
        if (injection.wantsNote()) {
            StringBuilder text = new StringBuilder("capture");
            for (int i = 0; i < taken.length; i++) {
                text.append(i == 0 ? " " : ", ").append(taken[i]).append(" = ").append(Wording.literal(values[i]));
            }
            injection.note(text.toString());
        }
        capturedHits.add(taken, values);
    }

    @Override
    Action afresh(Place place) {
        return new TakeCapture(place, wanted);
    }
}
