package io.github.seamline.internal.spi;

import java.util.List;
import java.util.Set;

/** A jump that has been woven. */
public interface Route {
    /**
     * Returns where it lands; places of a lower order at that join point are not reached. A skip lands ahead of every
     * place in the gap after the statement.
     */
    Place landing();

    /**
     * Returns the names of the variables that would have no value after this jump and that the code may then read.
     *
     * @param departure the arrival that is about to jump
     * @param supplied the names that are set on landing
     * @param effectsAhead what the test will do at each join point, the landing included
     */
    List<String> unsupplied(Arrival departure, Set<String> supplied, EffectsAhead effectsAhead);

    /** Returns the names of the variables at the landing that the code may read before it assigns them. */
    List<String> reads(EffectsAhead outlook);
}
