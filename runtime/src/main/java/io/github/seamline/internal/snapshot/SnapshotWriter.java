package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Hits;
import io.github.seamline.internal.state.Literals;
import io.github.seamline.internal.state.Quoting;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes frozen values as the text of a snapshot, without recursion and in size linear in theirs. */
final class SnapshotWriter {
    /** A longer path gets a short name. Else a chain of n objects would take n squared bytes. */
    private static final int LONGEST_PATH = 200;

    /** An object that is met again is written again if it takes no more lines than this. */
    private static final int SMALL = 20;

    private final Budget budget;
    private final @Nullable IdentityHashMap<Object, Integer> identities;
    private final Utf8 out = new Utf8(1024);
    private final Utf8 path = new Utf8(256);
    private final Deque<OpenObject> levels = new ArrayDeque<>();
    private int lines;
    private int anchors;
    private boolean unreadable;

    /** For each node of this hit that has been written, by id, where its path starts and ends in the output. */
    private int[] written = new int[0];

    /** Starts a text. With {@code identities}, objects that are not looked into are numbered through that map. */
    SnapshotWriter(Budget budget, @Nullable IdentityHashMap<Object, Integer> identities) {
        this.budget = budget;
        this.identities = identities;
        out.append(SnapshotSyntax.HEADER + SnapshotSyntax.VERSION).append('\n');
    }

    Utf8 capture(Hits capture) {
        int hits = capture.hits();
        if (hits == 0) {
            out.append(SnapshotSyntax.NO_HITS).append('\n');
        }
        for (int hit = 0; hit < hits; hit++) {
            out.append(SnapshotSyntax.HIT).append(Integer.toString(hit + 1));
            endLine();
            String[] names = new TreeSet<>(Arrays.asList(capture.names(hit))).toArray(new String[0]);
            @Nullable Object[] values = new Object[names.length];
            for (int i = 0; i < names.length; i++) {
                values[i] = capture.frozen(hit, names[i]);
            }
            variables(names, values);
        }
        return out.append(SnapshotSyntax.END).append('\n');
    }

    Utf8 value(String name, @Nullable Object frozen) {
        variables(new String[] {name}, new @Nullable Object[] {frozen});
        return out.append(SnapshotSyntax.END).append('\n');
    }

    /** Returns whether the text holds an object whose data it cannot show. */
    boolean metUnreadable() {
        return unreadable;
    }

    private void variables(String[] names, @Nullable Object[] values) {
        if (written.length > 0) {
            written = new int[0];
        }
        ItemOrder order = new ItemOrder(values);
        for (int i = 0; i < names.length; i++) {
            path.length = 0;
            path.append(rootSegment(names[i], names));
            write(0, values[i], order);
            while (!levels.isEmpty()) {
                OpenObject level = levels.element();
                if (level.parts.advance()) {
                    path.length = level.pathEnd;
                    path.append(level.parts.segment);
                    write(level.pathStart, level.parts.value, order);
                } else {
                    levels.pop();
                }
            }
        }
    }

    /** Beside {@code this}, the variable {@code this.total} would have the path of that object's field. */
    private static String rootSegment(String name, String[] sorted) {
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            if (Arrays.binarySearch(sorted, name.substring(0, dot)) >= 0) {
                return "(" + Quoting.name(name) + ")";
            }
        }
        return Quoting.name(name);
    }

    private void write(int pathStart, @Nullable Object value, ItemOrder order) {
        int lineStart = out.length;
        out.append(path.bytes, pathStart, path.length).append(SnapshotSyntax.EQUALS);
        if (value instanceof PartCursor) {
            out.append("entry");
            descend(pathStart, (PartCursor) value);
        } else if (!(value instanceof FrozenObject) || ((FrozenObject) value).isLeaf()) {
            out.append(leaf(value));
            endLine();
        } else {
            FrozenObject node = (FrozenObject) value;
            int slot = 2 * node.id;
            if (slot >= written.length) {
                written = Arrays.copyOf(written, Math.max(slot + 2, 2 * written.length));
            }
            if (written[slot] != 0 && linesLeft(node, SMALL) < 0) {
                out.append(SnapshotSyntax.SAME_AS).append(out.bytes, written[slot], written[slot + 1]);
                endLine();
                return;
            }
            written[slot] = lineStart;
            written[slot + 1] = lineStart + path.length - pathStart;
            out.append(node.title());
            descend(pathStart, new PartCursor(node, order));
        }
    }

    private String leaf(@Nullable Object value) {
        if (value instanceof String && ((String) value).length() > SnapshotSyntax.MAX_BYTES) {
            throw tooLarge();
        }
        Object opaque = value instanceof FrozenObject ? ((FrozenObject) value).opaque() : null;
        if (opaque == null) {
            return Literals.of(value);
        }
        unreadable |= ((FrozenObject) Objects.requireNonNull(value)).shape.isUnreadable();
        IdentityHashMap<Object, Integer> numbers = identities;
        return Literals.of(value)
                + (numbers == null ? "" : " #" + numbers.computeIfAbsent(opaque, key -> numbers.size() + 1));
    }

    private void descend(int pathStart, PartCursor parts) {
        endLine();
        int start = pathStart;
        if (path.length - pathStart > LONGEST_PATH) {
            out.append(SnapshotSyntax.ANCHOR + ++anchors + SnapshotSyntax.IS)
                    .append(path.bytes, pathStart, path.length);
            endLine();
            start = path.length;
            path.append("@" + anchors);
        }
        levels.push(new OpenObject(parts, start, path.length));
    }

    /**
     * Subtracts the number of lines that a value takes from an allowance. It stops as soon as the result is negative,
     * so it ends on a cycle too.
     */
    private static int linesLeft(@Nullable Object value, int allowance) {
        int left = allowance - 1;
        if (value instanceof FrozenObject) {
            FrozenObject node = (FrozenObject) value;
            Object primitives = node.primitives();
            left -= primitives == null ? 0 : Array.getLength(primitives);
            for (int part = node.shape.hidden(); part < node.parts.length && left >= 0; part++) {
                left = linesLeft(node.parts[part], left);
            }
        }
        return left;
    }

    private void endLine() {
        out.append('\n');
        if (++lines > SnapshotSyntax.MAX_LINES || out.length > SnapshotSyntax.MAX_BYTES) {
            throw tooLarge();
        }
    }

    private SeamlineException tooLarge() {
        return budget.exceeded("is larger than the limit of 5,000,000 lines or 100 MB of text");
    }

    private static final class OpenObject {
        final PartCursor parts;
        final int pathStart;
        final int pathEnd;

        OpenObject(PartCursor parts, int pathStart, int pathEnd) {
            this.parts = parts;
            this.pathStart = pathStart;
            this.pathEnd = pathEnd;
        }
    }
}
