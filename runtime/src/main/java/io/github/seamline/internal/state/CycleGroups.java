package io.github.seamline.internal.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that some values reach, split into groups: the nodes of one cycle form a group, and any other node is a
 * group of its own. Each group is listed after all the groups that it refers to.
 */
public final class CycleGroups {
    private static final int DONE = Integer.MAX_VALUE;

    private final boolean forCopy;
    private final List<FrozenObject> nodes = new ArrayList<>();
    private final BitSet starts = new BitSet();

    // Tarjan's algorithm, without recursion. The arrays are indexed by a node's id.
    private int[] number = new int[16];
    private int[] low = new int[16];
    private int[] nextPart = new int[16];
    private int numbered;

    /** Follows the parts that a copy needs, or else those that a snapshot shows. */
    public CycleGroups(@Nullable Object[] roots, boolean forCopy) {
        this.forCopy = forCopy;
        for (Object root : roots) {
            if (root instanceof FrozenObject && isNew((FrozenObject) root)) {
                search((FrozenObject) root);
            }
        }
        starts.set(nodes.size());
    }

    public List<FrozenObject> nodes() {
        return nodes;
    }

    /** Returns the index in {@link #nodes} after the group that starts at this one. */
    public int end(int start) {
        return starts.nextSetBit(start + 1);
    }

    /** Returns a number above the id of every node. */
    public int idLimit() {
        return number.length;
    }

    private void search(FrozenObject root) {
        Deque<FrozenObject> path = new ArrayDeque<>();
        Deque<FrozenObject> finished = new ArrayDeque<>();
        enter(root, path);
        while (!path.isEmpty()) {
            FrozenObject node = path.element();
            if (nextPart[node.id] < (forCopy ? node.shape.copiedParts(node) : node.parts.length)) {
                Object part = node.parts[nextPart[node.id]];
                if (part instanceof FrozenObject && isNew((FrozenObject) part)) {
                    enter((FrozenObject) part, path);
                    continue;
                }
                if (part instanceof FrozenObject) {
                    low[node.id] = Math.min(low[node.id], low[((FrozenObject) part).id]);
                }
                nextPart[node.id]++;
            } else {
                finished.push(path.pop());
                if (low[node.id] == number[node.id]) {
                    closeGroup(number[node.id], finished);
                }
            }
        }
    }

    /**
     * Lists a finished group. Its nodes keep the order in which the search left them, so parts come before their owner
     * where the cycle allows.
     */
    private void closeGroup(int first, Deque<FrozenObject> finished) {
        int start = nodes.size();
        starts.set(start);
        while (!finished.isEmpty() && number[finished.element().id] >= first) {
            FrozenObject member = finished.pop();
            low[member.id] = DONE;
            nodes.add(member);
        }
        Collections.reverse(nodes.subList(start, nodes.size()));
    }

    private boolean isNew(FrozenObject node) {
        return node.id >= number.length || number[node.id] == 0;
    }

    private void enter(FrozenObject node, Deque<FrozenObject> path) {
        if (node.id >= number.length) {
            int length = Math.max(node.id + 1, number.length * 2);
            number = Arrays.copyOf(number, length);
            low = Arrays.copyOf(low, length);
            nextPart = Arrays.copyOf(nextPart, length);
        }
        number[node.id] = ++numbered;
        low[node.id] = numbered;
        nextPart[node.id] = forCopy ? 0 : node.shape.hidden();
        path.push(node);
    }
}
