package io.github.seamline.internal.snapshot;

import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Lines up the hits of two call logs, as a diff lines up two texts. Compared by position, one dropped call would make
 * every later one differ. It only words the report: whether two logs match is always decided by position.
 */
final class CallAlignment {
    private static final String CALLEE = "$callee";
    private static final int HASH_DEPTH = 8;

    /** The table takes the product of the two lengths, so longer stretches that differ are paired by position. */
    private static final int LONGEST = 1000;

    private final int[] stored;
    private final int[] received;
    private final long[] storedHashes;
    private final long[] receivedHashes;
    private final Document was;
    private final Document now;

    CallAlignment(Document was, Document now, Leniency leniency, PathPatterns patterns) {
        this.was = was;
        this.now = now;
        stored = hitsOf(was);
        received = hitsOf(now);
        storedHashes = hashes(was, stored, leniency, patterns);
        receivedHashes = hashes(now, received, leniency, patterns);
    }

    static boolean isCallLog(Document document) {
        return document.isCapture && document.size > 0 && calleeOf(document, 0) >= 0;
    }

    /** Returns the entry of each hit. */
    static int[] hitsOf(Document document) {
        int[] hits = new int[document.hits()];
        for (int i = 1; i < hits.length; i++) {
            hits[i] = document.after[hits[i - 1]];
        }
        return hits;
    }

    /** Returns a hit as a call, such as {@code OrderDao.insert(7, "open")}. */
    static String describe(Document document, int hit) {
        int callee = calleeOf(document, hit);
        StringJoiner call =
                new StringJoiner(", ", (callee < 0 ? "" : document.value(callee).replace("\"", "")) + "(", ")");
        // In the text, $10 comes before $2.
        Map<Integer, String> arguments = new TreeMap<>();
        for (int part = hit + 1; part < document.after[hit]; part = document.after[part]) {
            if (document.segment(part).matches("\\$[0-9]{1,3}")) {
                arguments.put(
                        Integer.valueOf(document.segment(part).substring(1)), document.value(document.resolve(part)));
            }
        }
        arguments.values().forEach(call::add);
        return call.toString();
    }

    /** Returns numbers of stored and new hits in turn, counted from 0, with -1 where one side has no such call. */
    Ints pairs() {
        int shorter = Math.min(stored.length, received.length);
        int head = 0;
        while (head < shorter && storedHashes[head] == receivedHashes[head]) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && storedHashes[stored.length - 1 - tail] == receivedHashes[received.length - 1 - tail]) {
            tail++;
        }
        Ints pairs = new Ints();
        byPosition(0, head, 0, head, pairs);
        if (Math.max(stored.length, received.length) - head - tail > LONGEST) {
            byPosition(head, stored.length - tail, head, received.length - tail, pairs);
        } else {
            byLikeness(head, stored.length - tail - head, received.length - tail - head, pairs);
        }
        byPosition(stored.length - tail, stored.length, received.length - tail, received.length, pairs);
        return pairs;
    }

    private static void byPosition(int left, int leftEnd, int right, int rightEnd, Ints pairs) {
        for (int i = 0; left + i < leftEnd || right + i < rightEnd; i++) {
            pairs.add(left + i < leftEnd ? left + i : -1);
            pairs.add(right + i < rightEnd ? right + i : -1);
        }
    }

    /** {@code best[i][j]} is the highest total likeness of the stored calls from i on and the new calls from j on. */
    private void byLikeness(int first, int lefts, int rights, Ints pairs) {
        int[][] best = new int[lefts + 1][rights + 1];
        for (int i = lefts - 1; i >= 0; i--) {
            for (int j = rights - 1; j >= 0; j--) {
                best[i][j] = Math.max(
                        best[i + 1][j + 1] + likeness(first + i, first + j), Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        int i = 0;
        int j = 0;
        while (i < lefts || j < rights) {
            int likeness = i < lefts && j < rights ? likeness(first + i, first + j) : 0;
            boolean both = likeness > 0 && best[i][j] == best[i + 1][j + 1] + likeness;
            boolean onlyLeft = !both && i < lefts && best[i][j] == best[i + 1][j];
            pairs.add(both || onlyLeft ? first + i++ : -1);
            pairs.add(onlyLeft ? -1 : first + j++);
        }
    }

    /** One pair of equal calls counts for more than two pairs that have only the callee in common. */
    private int likeness(int left, int right) {
        if (storedHashes[left] == receivedHashes[right]) {
            return 3;
        }
        int one = calleeOf(was, stored[left]);
        int other = calleeOf(now, received[right]);
        return one >= 0 && other >= 0 && was.sameValue(one, now, other) ? 1 : 0;
    }

    private static int calleeOf(Document document, int hit) {
        for (int part = hit + 1; part < document.after[hit]; part = document.after[part]) {
            int start = document.segmentStart[part];
            if (document.segmentEnd(part) - start == CALLEE.length()
                    && document.text.startsWith(start, document.segmentEnd(part), CALLEE)) {
                return part;
            }
        }
        return -1;
    }

    private static long[] hashes(Document document, int[] hits, Leniency leniency, PathPatterns patterns) {
        ItemHashes hasher = new ItemHashes(new ComparedDocument(document), true, leniency, patterns.start, HASH_DEPTH);
        long[] hashes = new long[hits.length];
        Arrays.setAll(hashes, i -> hasher.of(hits[i]));
        return hashes;
    }
}
