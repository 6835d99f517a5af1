package io.github.seamline.internal.snapshot;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The paths of {@code ignoring} and {@code unordered}, as an automaton that reads a path segment by segment. So no full path
 * is ever built, and the time does not depend on the depth.
 */
public final class PathPatterns {
    /** A star outside brackets: any text. */
    private static final int ANY = -1;

    /** A star inside brackets: any text within that one segment. */
    private static final int INSIDE = -2;

    /** The token that ends pattern number n is {@code ACCEPT - n}. */
    private static final int ACCEPT = -3;

    private static final int END_OF_SEGMENT = 256;

    private final Ints tokens = new Ints();
    private final Map<BitSet, PatternState> states = new HashMap<>();
    private final int ignoredCount;

    public final PatternState start;

    /** Patterns are numbered with the ignored ones first. Below a plain value, "value." may be left out of them. */
    public PathPatterns(Leniency leniency, boolean isCapture) {
        ignoredCount = leniency.ignored.size();
        List<String> all = new ArrayList<>(leniency.ignored);
        all.addAll(leniency.unordered);
        BitSet starts = new BitSet();
        for (int number = 0; number < all.size(); number++) {
            String pattern = all.get(number);
            compile(pattern, number, starts);
            if (!isCapture) {
                compile(SnapshotSyntax.ROOT + (pattern.startsWith("[") ? "" : ".") + pattern, number, starts);
            }
        }
        start = state(starts);
    }

    /** Returns the automaton for paths that are all to be ignored. They are numbered in their order. */
    public static PathPatterns of(List<String> paths) {
        return new PathPatterns(
                paths.isEmpty() ? Leniency.NONE : Leniency.NONE.ignoring(paths.toArray(new String[0])), true);
    }

    private void compile(String pattern, int number, BitSet starts) {
        starts.set(tokens.size());
        byte[] bytes = pattern.getBytes(StandardCharsets.UTF_8);
        int brackets = 0;
        boolean quoted = false;
        int at = 0;
        while (at < bytes.length) {
            byte b = bytes[at++];
            if (b == '\\' && at < bytes.length) {
                if (bytes[at] != '*') {
                    tokens.add(b);
                }
                tokens.add(bytes[at++] & 0xff);
            } else if (b == '*') {
                tokens.add(brackets > 0 ? INSIDE : ANY);
            } else {
                quoted ^= b == '"';
                brackets += quoted ? 0 : b == '[' ? 1 : b == ']' ? -1 : 0;
                tokens.add(b & 0xff);
            }
        }
        tokens.add(ACCEPT - number);
    }

    private PatternState state(BitSet positions) {
        for (int at = positions.nextSetBit(0); at >= 0; at = positions.nextSetBit(at + 1)) {
            if (tokens.get(at) == ANY || tokens.get(at) == INSIDE) {
                positions.set(at + 1);
            }
        }
        return states.computeIfAbsent(positions, key -> new PatternState(key, states.size()));
    }

    /** How far each pattern has matched after some path. */
    public final class PatternState {
        final int id;

        /** The patterns that match the path. */
        public final BitSet matched = new BitSet();

        public final boolean ignored;
        final boolean unordered;

        private final BitSet positions;
        private final @Nullable PatternState[] next = new PatternState[END_OF_SEGMENT + 1];

        private PatternState(BitSet positions, int id) {
            this.id = id;
            this.positions = positions;
            positions.stream()
                    .map(tokens::get)
                    .filter(token -> token <= ACCEPT)
                    .forEach(token -> matched.set(ACCEPT - token));
            ignored = !matched.isEmpty() && matched.nextSetBit(0) < ignoredCount;
            unordered = matched.length() > ignoredCount;
        }

        /** Returns whether no longer path can match. */
        public boolean isDead() {
            return positions.isEmpty();
        }

        /** Returns the state after one more segment of a path, such as {@code order}, {@code .lines} or {@code [2]}. */
        public PatternState after(String segment) {
            byte[] bytes = segment.getBytes(StandardCharsets.UTF_8);
            return after(bytes, 0, bytes.length);
        }

        PatternState after(Document document, int entry) {
            byte[] bytes = document.text.bytes;
            int from = document.segmentStart[entry];
            int to = document.segmentEnd(entry);
            PatternState state = after(bytes, from, to);
            if (from == to || bytes[from] != '(') {
                return state;
            }
            // Beside the variable "order", the variable "order.total" is written in parentheses. A pattern may leave
            // them out.
            BitSet either = (BitSet) state.positions.clone();
            either.or(after(bytes, from + 1, to - 1).positions);
            return state(either);
        }

        private PatternState after(byte[] segment, int from, int to) {
            PatternState state = this;
            for (int at = from; at < to && !state.isDead(); at++) {
                state = state.on(segment[at] & 0xff);
            }
            return state.on(END_OF_SEGMENT);
        }

        private PatternState on(int symbol) {
            PatternState known = next[symbol];
            if (known == null) {
                BitSet reached = new BitSet();
                for (int at = positions.nextSetBit(0); at >= 0; at = positions.nextSetBit(at + 1)) {
                    int token = tokens.get(at);
                    if (symbol == END_OF_SEGMENT ? token != INSIDE : token == ANY || token == INSIDE) {
                        reached.set(at);
                    } else if (token == symbol) {
                        reached.set(at + 1);
                    }
                }
                known = state(reached);
                next[symbol] = known;
            }
            return known;
        }
    }
}
