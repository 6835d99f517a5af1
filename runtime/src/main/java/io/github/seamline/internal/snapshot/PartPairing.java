package io.github.seamline.internal.snapshot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Decides which part of a stored object is compared with which part of the new one. Fields, keys and positions go by
 * name, and unordered items by likeness. Every pair is then compared in full, so a poor choice cannot hide a change.
 */
final class PartPairing {
    private static final int DEEPEST = 32;

    private final ComparedDocument stored;
    private final ComparedDocument received;
    private final Leniency leniency;

    PartPairing(ComparedDocument stored, ComparedDocument received, Leniency leniency) {
        this.stored = stored;
        this.received = received;
        this.leniency = leniency;
    }

    /** Returns stored and new entries in turn, with -1 for one that is missing. */
    Ints below(int left, int right, PathPatterns.PatternState state) {
        Ints pairs = new Ints();
        byName(parts(stored, left, state, false), parts(received, right, state, false), pairs);
        ItemGroup items = new ItemGroup(parts(stored, left, state, true), parts(received, right, state, true));
        if (items.left.size() + items.right.size() > 0) {
            ItemGroup rest = byLikeness(items, state, 0, pairs);
            for (int i = 0; i < Math.max(rest.left.size(), rest.right.size()); i++) {
                pairs.add(i < rest.left.size() ? rest.left.get(i) : -1);
                pairs.add(i < rest.right.size() ? rest.right.get(i) : -1);
            }
        }
        return pairs;
    }

    private static Ints parts(ComparedDocument side, int owner, PathPatterns.PatternState state, boolean unordered) {
        Document document = side.document;
        Ints parts = new Ints();
        for (int part = owner + 1; part < document.after[owner]; part = document.after[part]) {
            if (document.isUnordered(owner, part, state.unordered) == unordered
                    && !(unordered && state.after(document, part).ignored)) {
                parts.add(part);
            }
        }
        return parts;
    }

    private void byName(Ints left, Ints right, Ints pairs) {
        int same = 0;
        while (same < Math.min(left.size(), right.size())
                && stored.document.sameSegment(left.get(same), received.document, right.get(same))) {
            pairs.add(left.get(same));
            pairs.add(right.get(same++));
        }
        Map<String, Integer> unpaired = new LinkedHashMap<>();
        for (int i = same; i < right.size(); i++) {
            unpaired.put(received.document.segment(right.get(i)), right.get(i));
        }
        for (int i = same; i < left.size(); i++) {
            Integer partner = unpaired.remove(stored.document.segment(left.get(i)));
            pairs.add(left.get(i));
            pairs.add(partner == null ? -1 : partner);
        }
        for (int added : unpaired.values()) {
            pairs.add(-1);
            pairs.add(added);
        }
    }

    /**
     * Pairs the items whose hashes agree down to a depth, looking deeper where several do. Returns the items that are
     * left over, which are all stored or all new.
     */
    private ItemGroup byLikeness(ItemGroup group, PathPatterns.PatternState state, int depth, Ints pairs) {
        if (group.left.size() == 0 || group.right.size() == 0 || group.left.size() + group.right.size() == 2) {
            return group.zip(pairs);
        }
        ItemHashes leftHashes = new ItemHashes(stored, true, leniency, state, depth);
        ItemHashes rightHashes = new ItemHashes(received, false, leniency, state, depth);
        long[] left = leftHashes.of(group.left);
        long[] right = rightHashes.of(group.right);
        if (depth > 1 && (stored.isExhausted() || received.isExhausted())) {
            return group.zip(pairs);
        }
        boolean deeper = depth < DEEPEST && (leftHashes.hasMoreBelow() || rightHashes.hasMoreBelow());
        long[] known = left.clone();
        Arrays.sort(known);
        long[] leftOrder = byHash(left, known);
        long[] rightOrder = byHash(right, known);
        ItemGroup rest = new ItemGroup(new Ints(), new Ints());
        int i = 0;
        int j = 0;
        while (i < left.length || j < right.length) {
            long rank = Math.min(rankAt(leftOrder, i), rankAt(rightOrder, j));
            ItemGroup alike = new ItemGroup(new Ints(), new Ints());
            while (rankAt(leftOrder, i) == rank) {
                alike.left.add(group.left.get((int) leftOrder[i++]));
            }
            while (rankAt(rightOrder, j) == rank) {
                alike.right.add(group.right.get((int) rightOrder[j++]));
            }
            if (deeper) {
                rest.addAll(byLikeness(alike, state, depth + Math.max(1, depth / 2), pairs));
            } else if (leniency.allowsDrift() && alike.left.size() + alike.right.size() > 2) {
                rest.addAll(new DriftPairing(leniency.tolerance, pairs).pair(alike, leftHashes, rightHashes));
            } else {
                rest.addAll(alike.zip(pairs));
            }
        }
        return rest.inTextOrder().zip(pairs);
    }

    /**
     * Sorts the items by hash. Each result holds an item's index in its low half, and in its high half the position of
     * its hash among the known ones, or -1.
     */
    private static long[] byHash(long[] hashes, long[] known) {
        long[] order = new long[hashes.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (long) Math.max(-1, Arrays.binarySearch(known, hashes[i])) << 32 | i;
        }
        Arrays.sort(order);
        return order;
    }

    private static long rankAt(long[] order, int index) {
        return index < order.length ? order[index] >> 32 : Long.MAX_VALUE;
    }
}
