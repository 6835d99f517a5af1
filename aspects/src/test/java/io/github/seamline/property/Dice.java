package io.github.seamline.property;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded choices behind one program, and its supply of unique numbers. */
final class Dice {
    private final SplittableRandom random;
    private int ids;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    int id() {
        return ++ids;
    }
}
