package io.github.seamline.internal.snapshot;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Compares two documents value by value. It follows each "same as", so it does not matter which objects are shared,
 * nor under which path the text happens to show one. Only cycles must close at the same place.
 */
final class DocumentComparison {
    private final ComparedDocument stored;
    private final ComparedDocument received;
    private final Leniency leniency;
    private final Differences differences;
    private final PartPairing pairing;
    private final Deque<OpenPair> levels = new ArrayDeque<>();
    private final Set<List<Integer>> compared = new HashSet<>();

    /** The number of the hit being compared, from 1. It is 0 for a value that is not a capture. */
    private int hit;

    private long extraPairs;

    DocumentComparison(Document stored, Document received, Leniency leniency, Differences differences) {
        this.stored = new ComparedDocument(stored);
        this.received = new ComparedDocument(received);
        this.leniency = leniency;
        this.differences = differences;
        this.pairing = new PartPairing(this.stored, this.received, leniency);
    }

    void run(PathPatterns patterns) {
        Document was = stored.document;
        Document now = received.document;
        if (was.isCapture != now.isCapture) {
            differences.add(0, () -> "kind", () -> kind(was), () -> kind(now));
            return;
        }
        if (was.hits() != now.hits()) {
            differences.add(0, () -> "number of hits", () -> "" + was.hits(), () -> "" + now.hits());
        }
        int left = 0;
        int right = 0;
        while (left < was.size && right < now.size && differences.isComplete()) {
            hit += was.isCapture ? 1 : 0;
            compareHits(left, right, patterns);
            left = was.after[left];
            right = now.after[right];
        }
    }

    /** Lists the differences between two call logs that do not match, with their calls lined up. */
    void runAligned(PathPatterns patterns) {
        Document was = stored.document;
        Document now = received.document;
        int[] lefts = CallAlignment.hitsOf(was);
        int[] rights = CallAlignment.hitsOf(now);
        Ints pairs = new CallAlignment(was, now, leniency, patterns).pairs();
        for (int i = 0; i < pairs.size() && differences.isComplete(); i += 2) {
            int left = pairs.get(i) < 0 ? -1 : lefts[pairs.get(i)];
            int right = pairs.get(i + 1) < 0 ? -1 : rights[pairs.get(i + 1)];
            hit = 1 + pairs.get(left < 0 ? i + 1 : i);
            if (left < 0 || right < 0) {
                differences.add(hit, () -> "call", () -> call(was, left), () -> call(now, right));
            } else {
                compareHits(left, right, patterns);
            }
        }
    }

    private static String call(Document document, int hit) {
        return hit < 0 ? "nothing" : CallAlignment.describe(document, hit);
    }

    private void compareHits(int left, int right, PathPatterns patterns) {
        levels.push(new OpenPair(left, left, right, patterns.start, pairing.below(left, right, patterns.start)));
        descend();
    }

    private static String kind(Document document) {
        return document.isCapture ? "a capture" : "a plain value";
    }

    private void descend() {
        while (!levels.isEmpty()) {
            // In two cyclic graphs that differ, each object of one may be compared with each of the other. A difference
            // has been found, so only the exact count is lost by stopping.
            if (differences.count() > 0
                    && ++extraPairs > 100_000 + 4L * (stored.document.size + received.document.size)) {
                differences.stopCounting();
                levels.clear();
                return;
            }
            OpenPair level = levels.element();
            if (level.next < level.pairs.size()) {
                level.next += 2;
                compare(level.pairs.get(level.next - 2), level.pairs.get(level.next - 1), level.state);
            } else {
                levels.pop();
                if (stored.document.shared.get(level.left) || received.document.shared.get(level.right)) {
                    stored.open.remove(level.left);
                    received.open.remove(level.right);
                }
            }
        }
    }

    /** Compares two entries, of which one may be missing, as -1. */
    private void compare(int leftEntry, int rightEntry, PathPatterns.PatternState above) {
        Document was = stored.document;
        Document now = received.document;
        PathPatterns.PatternState state = leftEntry >= 0 ? above.after(was, leftEntry) : above.after(now, rightEntry);
        if (state.ignored) {
            return;
        }
        int left = leftEntry < 0 ? -1 : was.resolve(leftEntry);
        int right = rightEntry < 0 ? -1 : now.resolve(rightEntry);
        if (left < 0
                || right < 0
                || !(was.sameValue(left, now, right) || isDrift(left, right) || was.sameSetting(left, now, right))) {
            differences.add(hit, () -> path(leftEntry, rightEntry), () -> shown(was, left), () -> shown(now, right));
            return;
        }
        if (was.isLeaf(left) && now.isLeaf(right)) {
            return;
        }
        if (was.shared.get(left) || now.shared.get(right)) {
            int leftPartner = stored.partnerOf(left);
            int rightPartner = received.partnerOf(right);
            if (leftPartner == right || rightPartner == left) {
                return;
            }
            if (leftPartner >= 0 || rightPartner >= 0) {
                differences.add(
                        hit,
                        () -> path(leftEntry, rightEntry),
                        () -> was.value(leftEntry),
                        () -> now.value(rightEntry));
                return;
            }
            if (!compared.add(Arrays.asList(left, right, state.id))) {
                return;
            }
            stored.open.put(left, right);
            received.open.put(right, left);
        }
        levels.push(new OpenPair(leftEntry, left, right, state, pairing.below(left, right, state)));
    }

    private boolean isDrift(int left, int right) {
        Document was = stored.document;
        Document now = received.document;
        return leniency.allowsDrift()
                && was.suffix(left) == now.suffix(right)
                && Math.abs(was.floating(left) - now.floating(right)) <= leniency.tolerance;
    }

    /** Returns a value, and for an object the start of what it holds. */
    private static String shown(Document document, int entry) {
        if (entry < 0) {
            return "nothing";
        }
        if (document.isLeaf(entry)) {
            return document.value(entry);
        }
        StringJoiner parts = new StringJoiner(", ", document.value(entry) + " {", "}");
        int part = entry + 1;
        while (part < document.after[entry] && parts.length() < 80) {
            parts.add(document.segment(part) + SnapshotSyntax.EQUALS + document.value(part));
            part = document.after[part];
        }
        return (part < document.after[entry] ? parts.add("...") : parts).toString();
    }

    private String path(int leftEntry, int rightEntry) {
        StringBuilder path = new StringBuilder();
        levels.descendingIterator().forEachRemaining(level -> path.append(stored.document.segment(level.entry)));
        return path.append(leftEntry >= 0 ? stored.document.segment(leftEntry) : received.document.segment(rightEntry))
                .toString();
    }

    private static final class OpenPair {
        /**
         * The stored entry whose segment is part of the current path. It differs from {@code left} if it is a "same
         * as".
         */
        final int entry;

        final int left;
        final int right;
        final PathPatterns.PatternState state;
        final Ints pairs;
        int next;

        OpenPair(int entry, int left, int right, PathPatterns.PatternState state, Ints pairs) {
            this.entry = entry;
            this.left = left;
            this.right = right;
            this.state = state;
            this.pairs = pairs;
        }
    }
}
