package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.CycleGroups;
import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Literals;
import io.github.seamline.internal.state.Shape;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash of each node's whole content, which does not depend on where a walk through the graph began. It orders the
 * items of a set that have the same summary.
 *
 * <p>Outside cycles, a node's hash is made from the hashes of its parts. In a cycle no part can go first, so all its
 * nodes are hashed again and again from the previous round's hashes, until a round tells no more of them apart.
 */
final class ContentHashes {
    /** Bounds the rounds, since a long ring of equal nodes would need as many as it has nodes. */
    private static final long WORK = 20_000_000;

    private static final int MIN_ROUNDS = 8;

    private final CycleGroups groups;
    private final long[] content;

    /** For each node, the hashes of its parts that are not nodes, then that of its title. */
    private final long[][] leaves;

    ContentHashes(@Nullable Object[] roots) {
        groups = new CycleGroups(roots, false);
        content = new long[groups.idLimit()];
        leaves = new long[groups.idLimit()][];
        List<FrozenObject> nodes = groups.nodes();
        long share = WORK / Math.max(1, size(nodes));
        for (int start = 0; start < nodes.size(); start = groups.end(start)) {
            List<FrozenObject> group = nodes.subList(start, groups.end(start));
            for (FrozenObject node : group) {
                leaves[node.id] = leavesOf(node);
            }
            if (group.size() == 1) {
                content[group.get(0).id] = combine(group.get(0), content);
            } else {
                refine(group, content, share, false);
            }
        }
    }

    /** Returns the hash of all that a frozen value holds. */
    long of(@Nullable Object value) {
        return value instanceof FrozenObject ? content[((FrozenObject) value).id] : Hashes.of(Literals.of(value));
    }

    /** Returns, by id, hashes that also tell equal nodes apart by what refers to them. */
    long[] inContext(@Nullable Object[] roots) {
        long[] hashes = content.clone();
        for (int i = 0; i < roots.length; i++) {
            if (roots[i] instanceof FrozenObject) {
                int id = ((FrozenObject) roots[i]).id;
                hashes[id] = Hashes.mix(hashes[id], i);
            }
        }
        refine(groups.nodes(), hashes, WORK / size(groups.nodes()), true);
        return hashes;
    }

    private void refine(List<FrozenObject> nodes, long[] hashes, long rounds, boolean withOwners) {
        long[] next = new long[nodes.size()];
        int distinct = 0;
        for (int round = 0; round < Math.max(MIN_ROUNDS, rounds); round++) {
            long[] owners = withOwners ? owners(nodes, hashes) : null;
            for (int i = 0; i < next.length; i++) {
                FrozenObject node = nodes.get(i);
                next[i] = Hashes.mix(combine(node, hashes), hashes[node.id] + (owners == null ? 0 : owners[node.id]));
            }
            for (int i = 0; i < next.length; i++) {
                hashes[nodes.get(i).id] = next[i];
            }
            int now = distinct(next);
            if (now == distinct) {
                return;
            }
            distinct = now;
        }
    }

    private long combine(FrozenObject node, long[] hashes) {
        Shape shape = node.shape;
        long hash = leaves[node.id][node.parts.length];
        int ordered = shape.items() == Shape.Items.ORDERED ? node.parts.length : shape.firstItem();
        for (int part = shape.hidden(); part < ordered; part++) {
            hash = Hashes.mix(hash, hashOfPart(node, part, hashes));
        }
        int width = shape.items() == Shape.Items.ENTRIES ? 2 : 1;
        long items = 0;
        for (int part = ordered; part < node.parts.length; part += width) {
            items += Hashes.mix(hashOfPart(node, part, hashes), hashOfPart(node, part + width - 1, hashes));
        }
        return Hashes.mix(hash, items);
    }

    private long[] owners(List<FrozenObject> nodes, long[] hashes) {
        long[] owners = new long[hashes.length];
        for (FrozenObject node : nodes) {
            for (int part = node.shape.hidden(); part < node.parts.length; part++) {
                if (node.parts[part] instanceof FrozenObject) {
                    owners[((FrozenObject) node.parts[part]).id] +=
                            Hashes.mix(hashes[node.id], role(node, part, hashes));
                }
            }
        }
        return owners;
    }

    private long role(FrozenObject owner, int part, long[] hashes) {
        int item = part - owner.shape.firstItem();
        if (item < 0 || owner.shape.items() == Shape.Items.ORDERED) {
            return (long) part - owner.shape.hidden();
        }
        if (owner.shape.items() == Shape.Items.UNORDERED) {
            return -1;
        }
        return Hashes.mix(item % 2, hashOfPart(owner, item % 2 == 0 ? part + 1 : part - 1, hashes));
    }

    private long hashOfPart(FrozenObject node, int part, long[] hashes) {
        Object value = node.parts[part];
        return value instanceof FrozenObject ? hashes[((FrozenObject) value).id] : leaves[node.id][part];
    }

    private static long[] leavesOf(FrozenObject node) {
        long[] hashes = new long[node.parts.length + 1];
        for (int part = node.shape.hidden(); part < node.parts.length; part++) {
            if (!(node.parts[part] instanceof FrozenObject)) {
                hashes[part] = Hashes.of(Literals.of(node.parts[part]));
            }
        }
        long own = Hashes.of(node.title());
        Object primitives = node.primitives();
        for (int i = 0; primitives != null && i < Array.getLength(primitives); i++) {
            own = Hashes.mix(own, Array.get(primitives, i).hashCode());
        }
        hashes[node.parts.length] = own;
        return hashes;
    }

    private static long size(List<FrozenObject> nodes) {
        long size = 0;
        for (FrozenObject node : nodes) {
            size += 1 + node.parts.length - node.shape.hidden();
        }
        return size;
    }

    private static int distinct(long[] hashes) {
        Arrays.sort(hashes);
        int count = 1;
        for (int i = 1; i < hashes.length; i++) {
            count += hashes[i] == hashes[i - 1] ? 0 : 1;
        }
        return count;
    }
}
