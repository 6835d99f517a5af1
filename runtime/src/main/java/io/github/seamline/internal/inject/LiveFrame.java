package io.github.seamline.internal.inject;

import io.github.seamline.Frame;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Names;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Arrival;
import io.github.seamline.internal.spi.Place;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One callback's view of one arrival. */
final class LiveFrame implements Frame {
    private final Names names;
    private final Place place;
    private final boolean writable;
    private @Nullable Arrival arrival;

    LiveFrame(Arrival arrival, Names names, Place place, boolean writable) {
        this.arrival = arrival;
        this.names = names;
        this.place = place;
        this.writable = writable;
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // The caller says what T is.
    public <T extends @Nullable Object> T get(String name) {
        Arrival live = live();
        return (T) names.find(given(name), place).read(live, place);
    }

    @Override
    public void set(String name, @Nullable Object value) {
        Arrival live = live();
        if (!writable) {
            throw new SeamlineException("A when(...) condition at " + Wording.of(place) + " tried to assign '" + name
                    + "'. Conditions only read; assign with assignAt or evalAt.");
        }
        names.find(given(name), place).assign(live, value, place);
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(names.readable(live()))));
    }

    void expire() {
        arrival = null;
    }

    private Arrival live() {
        if (arrival == null) {
            throw new SeamlineException("The frame from " + Wording.of(place) + " was used after its callback had"
                    + " returned. Read the values inside the callback, or use captureAt.");
        }
        return arrival;
    }

    private String given(@Nullable String name) {
        if (name == null) {
            throw new SeamlineException("The variable's name is null, in a callback at " + Wording.of(place) + ".");
        }
        return name;
    }
}
