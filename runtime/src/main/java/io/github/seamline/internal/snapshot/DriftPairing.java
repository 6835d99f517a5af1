package io.github.seamline.internal.snapshot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs unordered items that differ only in floating-point numbers, so that each lies within the tolerance. */
final class DriftPairing {
    private static final int MOST_SPLITS = 64;

    /**
     * In a cluster larger than this, items are only paired in sorted order, without a search. For items that hold one
     * number each, that is the best pairing anyway.
     */
    private static final int MOST_SEARCHED = 500;

    private final double tolerance;
    private final Ints pairs;
    private final ItemGroup rest = new ItemGroup(new Ints(), new Ints());

    DriftPairing(double tolerance, Ints pairs) {
        this.tolerance = tolerance;
        this.pairs = pairs;
    }

    /** Adds the pairs, and returns the items that have no partner. */
    ItemGroup pair(ItemGroup group, ItemHashes left, ItemHashes right) {
        List<NumericItem> items = new ArrayList<>();
        for (int i = 0; i < group.left.size(); i++) {
            items.add(new NumericItem(true, group.left.get(i), left.numbersOf(group.left.get(i))));
        }
        for (int i = 0; i < group.right.size(); i++) {
            items.add(new NumericItem(false, group.right.get(i), right.numbersOf(group.right.get(i))));
        }
        split(items, 0);
        return rest;
    }

    /**
     * Splits the items into clusters that can be paired separately. Sorted by their number at this index, two
     * neighbours that are further apart than the tolerance end one cluster and begin the next. Each cluster is then
     * split by the following number.
     */
    private void split(List<NumericItem> items, int index) {
        if (items.size() <= 2 || index >= Math.min(MOST_SPLITS, items.get(0).numbers.length)) {
            settle(items);
            return;
        }
        items.sort(Comparator.comparingDouble(item -> item.number(index)));
        int from = 0;
        for (int to = 1; to <= items.size(); to++) {
            if (to == items.size()
                    || items.get(to).number(index) - items.get(to - 1).number(index) > tolerance) {
                split(new ArrayList<>(items.subList(from, to)), index + 1);
                from = to;
            }
        }
    }

    private void settle(List<NumericItem> cluster) {
        cluster.sort((a, b) -> compare(a.numbers, b.numbers));
        List<NumericItem> left = new ArrayList<>();
        List<NumericItem> right = new ArrayList<>();
        for (NumericItem item : cluster) {
            (item.isStored ? left : right).add(item);
        }
        List<NumericItem> unpaired = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            if (i < right.size() && isClose(left.get(i), right.get(i))) {
                right.get(i).partner = left.get(i);
            } else {
                unpaired.add(left.get(i));
            }
        }
        for (NumericItem item : unpaired) {
            if (right.size() > MOST_SEARCHED || !place(item, right, new BitSet())) {
                rest.left.add(item.entry);
            }
        }
        for (NumericItem item : right) {
            if (item.partner == null) {
                rest.right.add(item.entry);
            } else {
                pairs.add(item.partner.entry);
                pairs.add(item.entry);
            }
        }
    }

    /**
     * Finds a partner for a stored item. If all that are close enough are taken, it tries to find their owners another
     * one.
     */
    private boolean place(NumericItem item, List<NumericItem> right, BitSet tried) {
        for (int i = tried.nextClearBit(0); i < right.size(); i = tried.nextClearBit(i + 1)) {
            NumericItem candidate = right.get(i);
            if (isClose(item, candidate)) {
                tried.set(i);
                if (candidate.partner == null || place(candidate.partner, right, tried)) {
                    candidate.partner = item;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isClose(NumericItem a, NumericItem b) {
        for (int i = 0; i < a.numbers.length; i++) {
            if (Math.abs(a.numbers[i] - b.number(i)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private static final class NumericItem {
        final boolean isStored;
        final int entry;
        final double[] numbers;

        @Nullable
        NumericItem partner;

        NumericItem(boolean isStored, int entry, double[] numbers) {
            this.isStored = isStored;
            this.entry = entry;
            this.numbers = numbers;
        }

        double number(int index) {
            return index < numbers.length ? numbers[index] : 0;
        }
    }

    private static int compare(double[] one, double[] other) {
        for (int i = 0; i < Math.min(one.length, other.length); i++) {
            int order = Double.compare(one[i], other[i]);
            if (order != 0) {
                return order;
            }
        }
        return one.length - other.length;
    }
}
