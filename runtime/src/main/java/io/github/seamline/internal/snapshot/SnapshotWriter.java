package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Format1Gaps;
import io.github.seamline.internal.state.FrozenObject;
import io.github.seamline.internal.state.Hits;
import io.github.seamline.internal.state.Quoting;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes frozen values as the text of a snapshot, without recursion and in size linear in theirs. */
final class SnapshotWriter {
    /** A longer path gets a short name. Else a chain of n objects would take n squared bytes. */
    private static final int LONGEST_PATH = 200;

    /** An object that is met again is written again if it takes no more lines than this. */
    private static final int SMALL = 20;

    private static final int PIECE = 1 << 16;

    private final Budget budget;
    private final @Nullable IdentityHashMap<Object, Integer> identities;
    private final int format;
    private final LiteralWriter literals;
    private final Utf8 out;
    private final Utf8 path = new Utf8(256);
    private final BitSet incomplete = new BitSet(0);

    /** The cursors of the objects whose parts are being written, outermost first. Those from {@code depth} on are spare. */
    private final List<PartCursor> cursors = new ArrayList<>();

    private int depth;
    private String lastTitle = "";
    private byte[] lastTitleBytes = {};
    private int lines;
    private int anchors;
    private boolean unreadable;

    /** The path under which each shared node of this hit was last written. */
    private final Map<FrozenObject, byte[]> written = new HashMap<>();

    /** If set, takes the text a piece at a time, and {@code out} holds only what it has not taken yet. */
    private @Nullable Consumer<Utf8> sink;

    private int bytesPassedOn;

    /**
     * Starts a text.
     *
     * @param expectedBytes how long the text is likely to get
     * @param identities if not null, objects that are not looked into are numbered through this map
     */
    SnapshotWriter(
            int format, int expectedBytes, Budget budget, @Nullable IdentityHashMap<Object, Integer> identities) {
        this.format = format;
        this.budget = budget;
        this.identities = identities;
        literals = new LiteralWriter(format);
        out = new Utf8(Math.max(1024, expectedBytes));
        out.append(SnapshotSyntax.HEADER + format).append('\n');
    }

    /** Passes the text on in pieces, so that it is never in memory as a whole. The result then holds none of it. */
    SnapshotWriter streamingTo(Consumer<Utf8> pieces) {
        sink = pieces;
        return this;
    }

    ReceivedText capture(Hits capture) {
        int hits = capture.hits();
        if (hits == 0) {
            out.append(SnapshotSyntax.NO_HITS).append('\n');
        }
        String[] unsorted = {};
        String[] names = {};
        for (int hit = 0; hit < hits; hit++) {
            out.append(SnapshotSyntax.HIT).appendNumber(hit + 1L);
            endLine();
            String[] ofHit = capture.names(hit);
            if (!Arrays.equals(ofHit, unsorted)) {
                unsorted = ofHit;
                names = new TreeSet<>(Arrays.asList(ofHit)).toArray(new String[0]);
            }
            @Nullable Object[] values = new Object[names.length];
            for (int i = 0; i < names.length; i++) {
                values[i] = capture.frozen(hit, names[i]);
            }
            variables(names, values);
        }
        return finish();
    }

    ReceivedText value(String name, @Nullable Object frozen) {
        variables(new String[] {name}, new @Nullable Object[] {frozen});
        return finish();
    }

    private ReceivedText finish() {
        out.append(SnapshotSyntax.END).append('\n');
        passOn();
        return new ReceivedText(out, unreadable, incomplete);
    }

    private void variables(String[] names, @Nullable Object[] values) {
        written.clear();
        if (format == 1) {
            Arrays.setAll(values, i -> FrozenObject.inFormat1(values[i]));
        }
        ItemOrder order = new ItemOrder(values);
        for (int i = 0; i < names.length; i++) {
            path.length = 0;
            path.append(rootSegment(names[i], names));
            write(0, values[i], order);
            while (depth > 0) {
                PartCursor cursor = cursors.get(depth - 1);
                path.length = cursor.pathEnd;
                if (cursor.advance(path)) {
                    write(cursor.pathStart, cursor.value, order);
                } else {
                    depth--;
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

    @SuppressWarnings("ReferenceEquality")
    private void write(int pathStart, @Nullable Object value, ItemOrder order) {
        out.append(path.bytes, pathStart, path.length).append(' ').append('=').append(' ');
        if (format == 1
                && (Format1Gaps.leavesDataOut(value)
                        || (depth > 0
                                && Format1Gaps.leavesDataOut(
                                        cursors.get(depth - 1).keyInSegment())))) {
            incomplete.set(out.length);
        }
        if (value instanceof FrozenObject) {
            writeNode((FrozenObject) value, pathStart, order);
        } else if (value == PartCursor.ENTRY) {
            PartCursor map = cursors.get(depth - 1);
            out.append("entry");
            descend(pathStart).startEntry(map);
        } else if (value == PartCursor.ELEMENT) {
            cursors.get(depth - 1).appendElement(out);
            endLine();
        } else if (value instanceof String && ((String) value).length() > SnapshotSyntax.MAX_BYTES) {
            throw tooLarge();
        } else {
            literals.append(value, out);
            endLine();
        }
    }

    private void writeNode(FrozenObject node, int pathStart, ItemOrder order) {
        if (node.isLeaf()) {
            appendTitle(node);
            endLine();
            return;
        }
        if (node.isShared()) {
            byte[] earlier = written.get(node);
            if (earlier != null && linesLeft(node, SMALL) < 0) {
                out.append(SnapshotSyntax.SAME_AS).append(earlier, 0, earlier.length);
                endLine();
                return;
            }
            written.put(node, Arrays.copyOfRange(path.bytes, pathStart, path.length));
        }
        appendTitle(node);
        descend(pathStart).start(node, order);
    }

    @SuppressWarnings("ReferenceEquality") // The objects of one class share the very string.
    private void appendTitle(FrozenObject node) {
        String title = node.title();
        if (title != lastTitle) {
            lastTitle = title;
            lastTitleBytes = title.getBytes(StandardCharsets.UTF_8);
        }
        out.append(lastTitleBytes, 0, lastTitleBytes.length);
        unreadable |= node.shape.isUnreadable();
        IdentityHashMap<Object, Integer> numbers = identities;
        if (numbers != null && node.opaque() != null) {
            out.append(" #").appendNumber(numbers.computeIfAbsent(node.opaque(), key -> numbers.size() + 1));
        }
    }

    /** Ends an object's line, and returns the cursor for its parts, which the caller must start. */
    private PartCursor descend(int pathStart) {
        endLine();
        int start = pathStart;
        if (path.length - pathStart > LONGEST_PATH) {
            out.append(SnapshotSyntax.ANCHOR + ++anchors + SnapshotSyntax.IS)
                    .append(path.bytes, pathStart, path.length);
            endLine();
            start = path.length;
            path.append("@" + anchors);
        }
        if (depth == cursors.size()) {
            cursors.add(new PartCursor(literals));
        }
        PartCursor cursor = cursors.get(depth++);
        cursor.pathStart = start;
        cursor.pathEnd = path.length;
        return cursor;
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
        if (++lines > SnapshotSyntax.MAX_LINES || bytesPassedOn + out.length > SnapshotSyntax.MAX_BYTES) {
            throw tooLarge();
        }
        if (out.length > PIECE) {
            passOn();
        }
    }

    private void passOn() {
        if (sink != null) {
            sink.accept(out);
            bytesPassedOn += out.length;
            out.length = 0;
        }
    }

    private SeamlineException tooLarge() {
        return budget.exceeded("is larger than the limit of 5,000,000 lines or 100 MB of text");
    }
}
