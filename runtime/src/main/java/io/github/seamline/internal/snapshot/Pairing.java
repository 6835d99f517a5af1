package io.github.seamline.internal.snapshot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Decides which part of a stored object is compared with which part of the new one. Fields, keys and positions go by
 * name, and unordered items by likeness. Every pair is then compared in full, so a poor choice cannot hide a change.
 */
final class Pairing {
    private static final int DEEPEST = 32;

    private final Side stored;
    private final Side received;
    private final Leniency leniency;

    Pairing(Side stored, Side received, Leniency leniency) {
        this.stored = stored;
        this.received = received;
        this.leniency = leniency;
    }

    /** Returns stored and new entries in turn, with -1 for one that is missing. */
    Ints below(int left, int right, PathPatterns.State state) {
        Ints pairs = new Ints();
        byName(parts(stored, left, state, false), parts(received, right, state, false), pairs);
        Group items = new Group(parts(stored, left, state, true), parts(received, right, state, true));
        if (items.left.size() + items.right.size() > 0) {
            Group rest = byLikeness(items, state, 0, pairs);
            for (int i = 0; i < Math.max(rest.left.size(), rest.right.size()); i++) {
                pairs.add(i < rest.left.size() ? rest.left.get(i) : -1);
                pairs.add(i < rest.right.size() ? rest.right.get(i) : -1);
            }
        }
        return pairs;
    }

    private static Ints parts(Side side, int owner, PathPatterns.State state, boolean unordered) {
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
                && stored.document.sameStep(left.get(same), received.document, right.get(same))) {
            pairs.add(left.get(same));
            pairs.add(right.get(same++));
        }
        Map<String, Integer> unpaired = new LinkedHashMap<>();
        for (int i = same; i < right.size(); i++) {
            unpaired.put(received.document.step(right.get(i)), right.get(i));
        }
        for (int i = same; i < left.size(); i++) {
            Integer partner = unpaired.remove(stored.document.step(left.get(i)));
            pairs.add(left.get(i));
            pairs.add(partner == null ? -1 : partner);
        }
        for (int added : unpaired.values()) {
            pairs.add(-1);
            pairs.add(added);
        }
    }

    /** Pairs the items of a group that look alike down to some depth, and returns those left over, all of one side. */
    private Group byLikeness(Group group, PathPatterns.State state, int depth, Ints pairs) {
        if (group.left.size() == 0 || group.right.size() == 0 || group.left.size() + group.right.size() == 2) {
            return group.zip(pairs);
        }
        Fingerprints leftPrints = new Fingerprints(stored, true, leniency, state, depth);
        Fingerprints rightPrints = new Fingerprints(received, false, leniency, state, depth);
        long[] left = leftPrints.of(group.left);
        long[] right = rightPrints.of(group.right);
        if (depth > 1 && (stored.isExhausted() || received.isExhausted())) {
            return group.zip(pairs);
        }
        boolean deeper = depth < DEEPEST && (leftPrints.hasMoreBelow() || rightPrints.hasMoreBelow());
        long[] known = left.clone();
        Arrays.sort(known);
        long[] leftOrder = byPrint(left, known);
        long[] rightOrder = byPrint(right, known);
        Group rest = new Group(new Ints(), new Ints());
        int i = 0;
        int j = 0;
        while (i < left.length || j < right.length) {
            long print = Math.min(printAt(leftOrder, i), printAt(rightOrder, j));
            Group alike = new Group(new Ints(), new Ints());
            while (printAt(leftOrder, i) == print) {
                alike.left.add(group.left.get((int) leftOrder[i++]));
            }
            while (printAt(rightOrder, j) == print) {
                alike.right.add(group.right.get((int) rightOrder[j++]));
            }
            if (deeper) {
                rest.addAll(byLikeness(alike, state, depth + Math.max(1, depth / 2), pairs));
            } else if (leniency.allowsDrift() && alike.left.size() + alike.right.size() > 2) {
                rest.addAll(new DriftPairing(leniency.tolerance, pairs).pair(alike, leftPrints, rightPrints));
            } else {
                rest.addAll(alike.zip(pairs));
            }
        }
        return rest.inTextOrder().zip(pairs);
    }

    /** Returns each item's rank among the known prints, -1 for another, above its index, sorted. */
    private static long[] byPrint(long[] prints, long[] known) {
        long[] order = new long[prints.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (long) Math.max(-1, Arrays.binarySearch(known, prints[i])) << 32 | i;
        }
        Arrays.sort(order);
        return order;
    }

    private static long printAt(long[] order, int index) {
        return index < order.length ? order[index] >> 32 : Long.MAX_VALUE;
    }
}
