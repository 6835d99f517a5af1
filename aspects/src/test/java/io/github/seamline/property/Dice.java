package io.github.seamline.property;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded choices behind one program, and its supply of unique numbers. */
public final class Dice {
    private final SplittableRandom random;
    private int ids;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public int id() {
        return ++ids;
    }
}
