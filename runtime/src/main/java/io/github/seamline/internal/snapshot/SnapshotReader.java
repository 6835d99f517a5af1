package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.Quoting;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Reads the text of format 1 or 2 into a document, and refuses any other. */
final class SnapshotReader {
    private static final List<String> MERGE_MARKERS = Arrays.asList("<<<<<<<", "=======", ">>>>>>>", "|||||||");

    private final Utf8 text;
    private final Document document;
    private final SameAsLinks links;

    /** The entries whose end has not been read yet, innermost first. */
    private final Deque<OpenEntry> open = new ArrayDeque<>();

    private int line;
    private int from;
    private int to = -1;
    private int hits;

    private SnapshotReader(Utf8 text) throws DamagedException {
        this.text = text;
        int lines = 0;
        int filled = 0;
        for (int at = 0; at < text.length; at = text.endOfLine(at) + 1) {
            lines++;
            filled += text.bytes[at] == '\n' ? 0 : 1;
            for (int i = 0; text.bytes[at] != '#' && i < MERGE_MARKERS.size(); i++) {
                if (text.startsWith(at, text.length, MERGE_MARKERS.get(i))) {
                    throw new DamagedException("has a merge marker at line " + lines, "Resolve the conflict");
                }
            }
        }
        if (filled > SnapshotSyntax.MAX_LINES + 2) {
            throw new DamagedException("is longer than the limit of 5,000,000 lines");
        }
        document = new Document(text, filled);
        links = new SameAsLinks(document);
    }

    static Document read(Utf8 text) throws DamagedException {
        SnapshotReader reader = new SnapshotReader(text);
        reader.header();
        StoredText.requireUtf8(text, false);
        reader.body();
        return reader.document;
    }

    /** Reads a text that this release has just written. */
    static Document readOwn(Utf8 text) {
        try {
            return read(text);
        } catch (DamagedException e) {
            throw new IllegalStateException("Seamline wrote a snapshot that " + e.getMessage(), e);
        }
    }

    private boolean nextLine() {
        do {
            from = to + 1;
            if (from >= text.length) {
                return false;
            }
            to = text.endOfLine(from);
            line++;
        } while (from == to);
        return true;
    }

    private void header() throws DamagedException {
        if (!nextLine()) {
            throw new DamagedException("is empty");
        }
        String version = startsWith(SnapshotSyntax.HEADER) ? text.text(from + SnapshotSyntax.HEADER.length(), to) : "";
        if (version.equals("1") || version.equals("2")) {
            document.format = Integer.parseInt(version);
            return;
        }
        if (version.matches("[1-9][0-9.]{0,8}")) {
            throw new DamagedException(
                    "has format " + version + ", which is newer than format " + SnapshotSyntax.VERSION
                            + " of this release",
                    "Upgrade Seamline");
        }
        throw damaged("should be '" + SnapshotSyntax.HEADER + SnapshotSyntax.VERSION + "'");
    }

    private void body() throws DamagedException {
        while (nextLine()) {
            if (text.bytes[from] != '#') {
                entry();
            } else if (is(SnapshotSyntax.END) && (document.isCapture || document.size > 0)) {
                closeHit();
                if (nextLine()) {
                    throw damaged("follows '" + SnapshotSyntax.END + "'");
                }
                return;
            } else if (startsWith(SnapshotSyntax.ANCHOR)) {
                anchor();
            } else if (is(SnapshotSyntax.NO_HITS) && document.size == 0 && !document.isCapture) {
                document.isCapture = true;
            } else if (is(SnapshotSyntax.HIT + (hits + 1))
                    && document.isCapture == (hits > 0)
                    && (hits > 0 || document.size == 0)) {
                closeHit();
                document.isCapture = true;
                hits++;
                openTop();
            } else {
                throw damaged("is out of place");
            }
        }
        throw new DamagedException(
                "is damaged: it is cut off after line " + line + ", before '" + SnapshotSyntax.END + "'");
    }

    private void openTop() {
        open.push(new OpenEntry(
                add(from, from + SnapshotSyntax.EQUALS.length(), from + SnapshotSyntax.EQUALS.length()), from, from));
    }

    private void entry() throws DamagedException {
        int pathEnd = separator();
        if (open.isEmpty()) {
            if (document.isCapture) {
                throw damaged("is out of place");
            }
            openTop();
        }
        int sibling = -1;
        while (open.size() > 1 && !isBelow(open.element(), pathEnd)) {
            sibling = close();
        }
        OpenEntry owner = open.element();
        if (open.size() == 1 && text.bytes[from] == '@') {
            throw damaged("uses a short name that is not defined above it");
        }
        if (open.size() > 1 && document.valueStartsWith(owner.entry, SnapshotSyntax.SAME_AS)) {
            throw damaged("is out of place");
        }
        int entry = add(from + owner.pathEnd - owner.pathStart, pathEnd + SnapshotSyntax.EQUALS.length(), to);
        if (sibling >= 0 && document.sameSegment(sibling, document, entry)) {
            throw damaged("repeats a path");
        }
        if (document.valueStartsWith(entry, SnapshotSyntax.SAME_AS)) {
            links.addReference(entry, line);
        }
        open.push(new OpenEntry(entry, from, pathEnd));
    }

    /** Returns where the first " = " outside quotes begins. */
    private int separator() throws DamagedException {
        int found = -1;
        byte quote = 0;
        for (int at = from; at < to; at++) {
            byte b = text.bytes[at];
            if (b == '\\') {
                at++;
            } else if (quote != 0) {
                quote = b == quote ? 0 : quote;
            } else if (b == '"' || b == '\'') {
                quote = b;
            } else if (b == ' ' && found < 0 && text.startsWith(at, to - 1, SnapshotSyntax.EQUALS)) {
                found = at;
            }
        }
        if (quote != 0 && found >= 0) {
            throw damaged("has a quote that is not closed");
        }
        if (found <= from) {
            throw damaged("is not 'path = value'");
        }
        return found;
    }

    private boolean isBelow(OpenEntry owner, int pathEnd) {
        int segmentStart = from + owner.pathEnd - owner.pathStart;
        return segmentStart < pathEnd
                && (text.bytes[segmentStart] == '.' || text.bytes[segmentStart] == '[')
                && Utf8.same(text.bytes, owner.pathStart, owner.pathEnd, text.bytes, from, segmentStart);
    }

    private void anchor() throws DamagedException {
        int nameStart = from + SnapshotSyntax.ANCHOR.length() - 1;
        int nameEnd = nameStart + 1;
        while (nameEnd < to && text.bytes[nameEnd] >= '0' && text.bytes[nameEnd] <= '9') {
            nameEnd++;
        }
        OpenEntry owner = open.peek();
        if (owner == null
                || !text.startsWith(nameEnd, to, SnapshotSyntax.IS)
                || !Utf8.same(
                        text.bytes,
                        owner.pathStart,
                        owner.pathEnd,
                        text.bytes,
                        nameEnd + SnapshotSyntax.IS.length(),
                        to)) {
            throw damaged("does not name the path above it");
        }
        owner.pathStart = nameStart;
        owner.pathEnd = nameEnd;
    }

    private int add(int segmentStart, int valueStart, int valueEnd) {
        int entry = document.size++;
        document.segmentStart[entry] = segmentStart;
        document.valueStart[entry] = valueStart;
        document.valueEnd[entry] = valueEnd;
        return entry;
    }

    private int close() {
        OpenEntry closed = open.pop();
        document.after[closed.entry] = document.size;
        if (!open.isEmpty() && !document.isLeaf(closed.entry)) {
            links.addOwner(closed.entry, closed.lineStart);
        }
        return closed.entry;
    }

    private void closeHit() throws DamagedException {
        while (!open.isEmpty()) {
            close();
        }
        links.resolve();
    }

    private boolean startsWith(String ascii) {
        return text.startsWith(from, to, ascii);
    }

    private boolean is(String ascii) {
        return to - from == ascii.length() && startsWith(ascii);
    }

    private DamagedException damaged(String predicate) {
        String shown = text.text(from, Math.min(to, from + 80)) + (to - from > 80 ? "..." : "");
        return new DamagedException("is damaged: line " + line + ", " + Quoting.string(shown) + ", " + predicate);
    }

    private static final class OpenEntry {
        final int entry;
        final int lineStart;

        /** What the paths below it begin with: its own path, or its short name. */
        int pathStart;

        int pathEnd;

        OpenEntry(int entry, int lineStart, int pathEnd) {
            this.entry = entry;
            this.lineStart = lineStart;
            this.pathStart = lineStart;
            this.pathEnd = pathEnd;
        }
    }
}
