package io.github.seamline.internal.graph;

import io.github.seamline.internal.state.TypeNames;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which live item of a container is compared with which stored one. */
final class ItemPairing {
    /** How many objects deep the literals that sort items into groups are sought. */
    private static final int HASH_DEPTH = 2;

    private static final Pattern ORDERED =
            Pattern.compile("java\\.util\\.(Linked|Tree|concurrent\\.(ConcurrentSkipList|CopyOnWrite)).*");

    private final GraphComparison comparison;
    private final ValuePath path;
    private final StoredObject state;
    private final @Nullable Object[] items;

    /** A map's entry takes two items. */
    private final int width;

    ItemPairing(GraphComparison comparison, ValuePath path, StoredObject state, @Nullable Object[] items) {
        this.comparison = comparison;
        this.path = path;
        this.state = state;
        this.items = items;
        this.width = state.kind == StoredKind.MAP ? 2 : 1;
    }

    /** Compares the items with those of a live container. */
    void compare(Object container) throws ReflectiveOperationException {

        boolean keyed = state.kind == StoredKind.SET || state.kind == StoredKind.MAP;
        int[] partners = keyed ? pairByContent() : pairByPosition();
        BitSet taken = new BitSet();
        boolean inOrder = true;
        for (int entry = 0; entry < partners.length; entry++) {
            int partner = partners[entry];
            if (partner < 0) {
                comparison.differ(
                        pathOf(entry, width - 1),
                        comparison.graph.describe(state.items[entry * width + width - 1], comparison.time),
                        "missing");
                continue;
            }
            inOrder &= partner >= taken.length();
            taken.set(partner);
            for (int half = 0; half < width; half++) {
                comparison.add(pathOf(entry, half), state.items[entry * width + half], items[partner * width + half]);
            }
        }
        for (int entry = taken.nextClearBit(0); entry < items.length / width; entry = taken.nextClearBit(entry + 1)) {
            String step = width == 2 ? comparison.describe(items[entry * 2]) : String.valueOf(entry);
            comparison.differ(path.entry(step), "nothing", comparison.describe(items[entry * width + width - 1]));
        }
        if (!inOrder && keptOrder(container)) {
            comparison.differ(path, "one order of the same items", "another");
        }
    }

    /** Returns whether the recorded container promised an order. Today's must then have it, whatever its class. */
    private boolean keptOrder(Object container) {
        if (state.type.startsWith("java.")) {
            return ORDERED.matcher(state.type).matches();
        }
        return LibraryTableForm.covers(state.type)
                || ORDERED.matcher(TypeNames.jdkBase(container.getClass()).getName())
                        .matches();
    }

    private ValuePath pathOf(int entry, int half) {
        return path.part(state, state.names.length + entry * width + half);
    }

    /** Returns for each stored item its own index, or -1 if there are fewer live items. */
    private int[] pairByPosition() {
        int[] partners = new int[state.items.length];
        for (int i = 0; i < partners.length; i++) {
            partners[i] = i < items.length ? i : -1;
        }
        return partners;
    }

    /** Returns for each stored key the index of the live key that goes with it, or -1. */
    private int[] pairByContent() throws ReflectiveOperationException {
        int[] partners = new int[state.items.length / width];
        Arrays.fill(partners, -1);
        IdentityHashMap<@Nullable Object, Integer> byIdentity = new IdentityHashMap<>();
        for (int entry = 0; entry < items.length / width; entry++) {
            byIdentity.put(items[entry * width], entry);
        }
        BitSet taken = new BitSet();
        for (int entry = 0; entry < partners.length; entry++) {
            Object key = state.items[entry * width];
            Object bound = key instanceof ObjectId ? comparison.bindings.get((ObjectId) key) : null;
            Integer same = bound == null ? null : byIdentity.remove(bound);
            if (same != null) {
                partners[entry] = same;
                taken.set(same);
            }
        }
        pairWithinGroups(partners, taken);
        // The objects that are left are paired as they come, which shows the fields in which they differ.
        int next = -1;
        for (int entry = 0; entry < partners.length; entry++) {
            if (partners[entry] < 0 && state.items[entry * width] instanceof ObjectId) {
                next = taken.nextClearBit(next + 1);
                partners[entry] = next < items.length / width ? next : -1;
            }
        }
        return partners;
    }

    private void pairWithinGroups(int[] partners, BitSet taken) throws ReflectiveOperationException {
        Map<Long, Deque<Integer>> groups = new HashMap<>();
        for (int entry = taken.nextClearBit(0); entry < items.length / width; entry = taken.nextClearBit(entry + 1)) {
            groups.computeIfAbsent(
                            liveHash(items[entry * width], pathOfAnyKey(), HASH_DEPTH), hash -> new ArrayDeque<>())
                    .add(entry);
        }
        for (int entry = 0; entry < partners.length && !groups.isEmpty(); entry++) {
            Object key = state.items[entry * width];
            Deque<Integer> group =
                    partners[entry] >= 0 ? null : groups.get(storedHash(key, pathOfAnyKey(), HASH_DEPTH));
            for (Iterator<Integer> each = group == null ? Collections.emptyIterator() : group.iterator();
                    each.hasNext(); ) {
                int candidate = each.next();
                if ((key instanceof ObjectId && !each.hasNext()) || fits(entry, candidate)) {
                    each.remove();
                    partners[entry] = candidate;
                    taken.set(candidate);
                    break;
                }
            }
        }
    }

    private boolean fits(int entry, int candidate) throws ReflectiveOperationException {
        Object key = state.items[entry * width];
        Object live = items[candidate * width];
        if (!(key instanceof ObjectId)) {
            return (live == null || LiteralCodec.isLiteral(live)) && new LiteralComparison(key, live).matches();
        }
        return comparison.wouldMatch(pathOf(entry, 0), key, live)
                && (width == 1
                        || comparison.wouldMatch(
                                pathOf(entry, 1), state.items[entry * 2 + 1], items[candidate * 2 + 1]));
    }

    private ValuePath pathOfAnyKey() {
        return width == 1 ? path.item(0) : path.entry("#0").field("key");
    }

    private long storedHash(@Nullable Object stored, ValuePath at, int depth) {
        if (!(stored instanceof ObjectId)) {
            return LiteralText.isOmitted(stored) ? 0 : hashOf(stored);
        }
        StoredObject object = comparison.graph.at((ObjectId) stored, comparison.time);
        long hash = 0;
        for (int i = 0; i < object.names.length && depth > 0 && object.kind == StoredKind.OBJECT; i++) {
            ValuePath field = at.field(object.names[i]);
            hash += field.isMatched() ? 0 : object.names[i].hashCode() * storedHash(object.fields[i], field, depth - 1);
        }
        return hash;
    }

    private long liveHash(@Nullable Object live, ValuePath at, int depth) throws ReflectiveOperationException {
        if (live == null || LiteralCodec.isLiteral(live)) {
            return hashOf(live);
        }
        Object plain = comparison.behindViews(live);
        ObjectForm form = comparison.bindings.formOf(plain);
        @Nullable
        Object[] parts = depth > 0 && form.kind == StoredKind.OBJECT ? form.read(plain) : StoredObject.NOTHING;
        long hash = 0;
        for (int i = 0; i < parts.length; i++) {
            ValuePath field = at.field(form.names[i]);
            hash += field.isMatched() ? 0 : form.names[i].hashCode() * liveHash(parts[i], field, depth - 1);
        }
        return hash;
    }

    /** What a new field holds before it is assigned counts for nothing, so that adding one changes no hash. */
    private static long hashOf(@Nullable Object literal) {
        String text = LiteralComparison.steady(LiteralCodec.text(literal));
        return Arrays.asList("null", "0", "0L", "false").contains(text) ? 0 : text.hashCode() * 0x9e3779b97f4a7c15L;
    }
}
