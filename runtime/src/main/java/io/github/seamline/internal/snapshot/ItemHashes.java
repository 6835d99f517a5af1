package io.github.seamline.internal.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hashes unordered items down to a depth, leaving out what a comparison lets pass. Items that match hash alike. */
final class ItemHashes {
    /**
     * Shared objects can be reached in exponentially many ways. An item that leads through more entries than this gets
     * the hash 0.
     */
    private static final int MOST_FOLLOWED = 10_000;

    private final ComparedDocument side;
    private final boolean isStored;
    private final Document document;
    private final Leniency leniency;
    private final PathPatterns.PatternState container;
    private final int depth;
    private final Set<Integer> inside = new HashSet<>();
    private @Nullable List<Double> numbers;
    private int followed;
    private boolean moreBelow;

    ItemHashes(
            ComparedDocument side,
            boolean isStored,
            Leniency leniency,
            PathPatterns.PatternState container,
            int depth) {
        this.side = side;
        this.isStored = isStored;
        this.document = side.document;
        this.leniency = leniency;
        this.container = container;
        this.depth = depth;
    }

    long[] of(Ints items) {
        long[] hashes = new long[items.size()];
        for (int i = 0; i < hashes.length && !(depth > 1 && side.isExhausted()); i++) {
            hashes[i] = of(items.get(i));
        }
        return hashes;
    }

    /** Returns whether a greater depth might tell more of the items hashed so far apart. */
    boolean hasMoreBelow() {
        return moreBelow;
    }

    /** Returns the floating-point numbers that an item's hash leaves out. */
    double[] numbersOf(int item) {
        List<Double> found = new ArrayList<>();
        numbers = found;
        of(item);
        numbers = null;
        return followed > MOST_FOLLOWED
                ? new double[0]
                : found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    long of(int item) {
        followed = 0;
        boolean before = moreBelow;
        long itemHash = hash(item, container.after(document, item), depth, false);
        if (followed > MOST_FOLLOWED) {
            moreBelow = before;
            return 0;
        }
        return itemHash;
    }

    private long hash(int entry, PathPatterns.PatternState state, int levels, boolean behindLink) {
        int value = document.resolve(entry);
        boolean linked = behindLink || value != entry;
        side.followed += linked ? 1 : 0;
        if (linked && ++followed > MOST_FOLLOWED) {
            return 0;
        }
        int partner = side.partnerOf(value);
        if (partner >= 0) {
            return Hashes.mix(1, isStored ? value : partner);
        }
        if (document.isDefaultSetting(value)) {
            return 1;
        }
        double number = leniency.allowsDrift() ? document.floating(value) : Double.NaN;
        if (!Double.isNaN(number)) {
            if (numbers != null) {
                numbers.add(number);
            }
            return document.suffix(value);
        }
        long hash = Hashes.of(document.text.bytes, document.valueStart[value], document.valueEnd[value]);
        boolean shared = document.shared.get(value);
        if (levels == 0 || document.isLeaf(value) || (shared && !inside.add(value))) {
            moreBelow |= levels == 0 && !document.isLeaf(value);
            return hash;
        }
        hash += parts(value, state, levels, linked);
        if (shared) {
            inside.remove(value);
        }
        return hash;
    }

    private long parts(int owner, PathPatterns.PatternState state, int levels, boolean linked) {
        long sum = 0;
        int firstUnordered = -1;
        for (int part = owner + 1;
                part < document.after[owner] && followed <= MOST_FOLLOWED;
                part = document.after[part]) {
            PathPatterns.PatternState below = state.after(document, part);
            if (!below.ignored) {
                boolean unordered = document.isUnordered(owner, part, state.unordered);
                if (unordered && firstUnordered < 0 && numbers != null) {
                    firstUnordered = numbers.size();
                }
                long segment = unordered
                        ? 0
                        : Hashes.of(document.text.bytes, document.segmentStart[part], document.segmentEnd(part));
                sum += Hashes.mix(segment, hash(part, below, levels - 1, linked));
            }
        }
        if (firstUnordered >= 0 && numbers != null) {
            Collections.sort(numbers.subList(firstUnordered, numbers.size()));
        }
        return sum;
    }
}
