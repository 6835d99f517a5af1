package io.github.seamline.internal.inject;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import org.jspecify.annotations.Nullable;

/** The action of {@code returnAt}. */
public final class Return extends Action {
    private final boolean hasValue;
    private final @Nullable Object value;

    /** Without {@code hasValue}, the caller gets nothing, null, 0 or false. */
    public Return(boolean hasValue, @Nullable Object value) {
        super(Effect.RETURNS);
        this.hasValue = hasValue;
        this.value = value;
    }

    /** Refuses unless this can return from a join point, and returns the value converted. */
    public @Nullable Object check(Names names, Place place) {
        String whyNot = names.joinPoint.whyNoReturn();
        if (whyNot != null) {
            throw new SeamlineException("Cannot return at " + Wording.of(place) + ". " + whyNot);
        }
        return hasValue ? names.checkReturnable(value, place) : null;
    }

    @Override
    String describe() {
        return "returnAt";
    }

    @Override
    void run(Injection injection, Arrival arrival, Names names) {
        arrival.thenReturn(check(names, injection.place));
        if (injection.wantsNote()) {
            injection.note(hasValue ? "return " + Wording.literal(value) : "return");
        }
    }
}
