package io.github.seamline.internal.inject;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;

/** The action of {@code throwAt}. */
public final class Throw extends Action {
    private final Throwable error;

    public Throw(Throwable error) {
        super(Effect.THROWS);
        this.error = error;
    }

    /** Refuses unless something can be thrown from a join point. */
    public static void check(Names names, Place place) {
        String whyNot = names.joinPoint.whyNoThrow();
        if (whyNot != null) {
            throw new SeamlineException("Cannot throw at " + Wording.of(place) + ". " + whyNot);
        }
    }

    @Override
    String describe() {
        return "throwAt";
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        check(names, injection.place);
        arrival.thenThrow(error);
        if (injection.wantsNote()) {
            injection.note("throw " + error.getClass().getName());
        }
    }
}
