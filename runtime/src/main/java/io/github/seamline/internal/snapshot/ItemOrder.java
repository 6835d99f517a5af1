package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Literals;
import io.github.seamline.internal.state.Shape;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the items of the sets and maps of one hit in an order that depends on their content alone. They are sorted by
 * number, then by a summary: their title and first few fields. Items with the same summary, which are rare, are sorted
 * by a hash of their whole content, and then by what refers to them.
 */
final class ItemOrder {
    private static final int SUMMARY_FIELDS = 8;
    private static final Comparator<SortedItem> BY_SUMMARY =
            Comparator.comparingDouble((SortedItem item) -> item.number).thenComparing(SortedItem::text);

    private final @Nullable Object[] roots;
    private @Nullable ContentHashes contentHashes;
    private long @Nullable [] inContext;
    private int @Nullable [] firstSeen;

    ItemOrder(@Nullable Object[] roots) {
        this.roots = roots;
    }

    /** Returns the index of each item, or of each key, among the parts of a set or map. */
    int[] of(FrozenObject node) {
        int first = node.shape.firstItem();
        int width = node.shape.items() == Shape.Items.ENTRIES ? 2 : 1;

        SortedItem[] items = new SortedItem[(node.parts.length - first) / width];
        for (int i = 0; i < items.length; i++) {
            items[i] = new SortedItem(node, first + i * width, width);
        }
        Arrays.sort(items, BY_SUMMARY);
        int from = 0;
        while (from < items.length) {
            int to = from + 1;
            while (to < items.length && BY_SUMMARY.compare(items[from], items[to]) == 0) {
                to++;
            }
            if (to - from > 1 && (width == 2 || items[from].first instanceof FrozenObject)) {
                breakTies(items, from, to);
            }
            from = to;
        }
        return Arrays.stream(items).mapToInt(item -> item.part).toArray();
    }

    private void breakTies(SortedItem[] items, int from, int to) {
        if (contentHashes == null) {
            contentHashes = new ContentHashes(roots);
        }
        ContentHashes known = contentHashes;
        Set<Long> distinct = new HashSet<>();
        for (int i = from; i < to; i++) {
            items[i].hash = Hashes.mix(known.of(items[i].first), known.of(items[i].last));
            distinct.add(items[i].hash);
        }
        Comparator<SortedItem> order = Comparator.comparingLong(item -> item.hash);
        if (distinct.size() < to - from) {
            if (inContext == null) {
                inContext = known.inContext(roots);
                firstSeen = walk(inContext.length);
            }
            long[] context = inContext;
            int[] seen = firstSeen;
            order = order.thenComparingLong(
                            item -> item.first instanceof FrozenObject ? context[((FrozenObject) item.first).id] : 0)
                    .thenComparingLong(
                            item -> item.last instanceof FrozenObject ? context[((FrozenObject) item.last).id] : 0)
                    .thenComparingInt(item -> seen != null && item.first instanceof FrozenObject
                            ? seen[((FrozenObject) item.first).id]
                            : 0);
        }
        Arrays.sort(items, from, to, order);
    }

    /**
     * Numbers the nodes in the order in which the writer will reach them. Items that are still tied are
     * interchangeable, but once one has been written, those that it refers to must keep their order relative to it.
     */
    private int[] walk(int idLimit) {
        int[] seen = new int[idLimit];
        int count = 0;
        Deque<FrozenObject> pending = new ArrayDeque<>();
        for (int i = roots.length - 1; i >= 0; i--) {
            push(roots[i], pending);
        }
        while (!pending.isEmpty()) {
            FrozenObject node = pending.pop();
            if (seen[node.id] != 0) {
                continue;
            }
            seen[node.id] = ++count;
            int inOrder = node.parts.length;
            if (node.shape.items() != Shape.Items.ORDERED) {
                inOrder = node.shape.firstItem();
                int[] items = of(node);
                for (int i = items.length - 1; i >= 0; i--) {
                    push(node.parts[items[i] + (node.shape.items() == Shape.Items.ENTRIES ? 1 : 0)], pending);
                    push(node.parts[items[i]], pending);
                }
            }
            for (int part = inOrder - 1; part >= node.shape.hidden(); part--) {
                push(node.parts[part], pending);
            }
        }
        return seen;
    }

    private static void push(@Nullable Object value, Deque<FrozenObject> pending) {
        if (value instanceof FrozenObject) {
            pending.push((FrozenObject) value);
        }
    }

    private static String summary(@Nullable Object value) {
        if (!(value instanceof FrozenObject)) {
            return Literals.of(value);
        }
        FrozenObject node = (FrozenObject) value;
        StringBuilder text = new StringBuilder(node.title());
        int ordered = node.shape.items() == Shape.Items.ORDERED ? node.parts.length : node.shape.firstItem();
        for (int part = node.shape.hidden(); part < Math.min(ordered, node.shape.hidden() + SUMMARY_FIELDS); part++) {
            Object field = node.parts[part];
            // Padding puts id 9 before id 10.
            String literal = Literals.of(field);
            boolean whole = field instanceof Integer || field instanceof Long;
            text.append('\n')
                    .append(whole ? (char) ('A' + literal.length()) : ' ')
                    .append(literal);
        }
        return text.toString();
    }

    private static final class SortedItem {
        final int part;
        final @Nullable Object first;
        final @Nullable Object last;
        final double number;
        long hash;
        private @Nullable String text;

        SortedItem(FrozenObject container, int part, int width) {
            this.part = part;
            first = container.parts[part];
            last = container.parts[part + width - 1];
            number = first instanceof Number ? ((Number) first).doubleValue() : Double.NaN;
        }

        String text() {
            if (text == null) {
                text = summary(first);
            }
            return text;
        }
    }
}
