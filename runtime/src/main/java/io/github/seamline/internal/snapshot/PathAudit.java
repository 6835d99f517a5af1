package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.state.Quoting;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Checks, before a comparison, that each of the test's paths exists, and that no unreadable object is left in. */
final class PathAudit {
    private static final int MOST_CANDIDATES = 2000;
    private static final int LISTED = 10;

    private final String subject;
    private final Leniency leniency;
    private final PathPatterns patterns;
    private final BitSet found = new BitSet();
    private final Set<String> candidates = new LinkedHashSet<>();
    private final Set<String> incompletePaths = new LinkedHashSet<>();
    private boolean moreAreIncomplete;

    PathAudit(String subject, Leniency leniency, PathPatterns patterns) {
        this.subject = subject;
        this.leniency = leniency;
        this.patterns = patterns;
    }

    /** Notes the patterns that match in a stored document. */
    void walkStored(Document stored) {
        walk(stored, false, new BitSet());
    }

    /** The same for the new text. It refuses an unreadable object, and notes incomplete values, unless they are ignored. */
    void walkReceived(ReceivedText received) {
        walk(received.document(), received.hasUnreadable, received.incomplete);
    }

    /** Returns the first few paths whose values lack data in the format of the new text, or "" if there are none. */
    String incompletePaths() {
        return String.join(", ", incompletePaths) + (moreAreIncomplete ? " and more" : "");
    }

    private void walk(Document document, boolean refuseUnreadable, BitSet incomplete) {
        Set<Long> visited = new HashSet<>();
        BitSet open = new BitSet();
        Deque<AuditLevel> levels = new ArrayDeque<>();
        for (int top = 0; top < document.size; top = document.after[top]) {
            levels.push(new AuditLevel(top, top, patterns.start, false));
            while (!levels.isEmpty()) {
                AuditLevel level = levels.element();
                if (level.next == document.after[level.owner]) {
                    open.clear(levels.pop().owner);
                    continue;
                }
                int entry = level.next;
                level.next = document.after[entry];
                PathPatterns.PatternState state = level.state.after(document, entry);
                int value = document.resolve(entry);
                boolean ignored = level.ignored || state.ignored;
                note(state, document.isContainer(value));
                if (!refuseUnreadable && incomplete.isEmpty() && state.isDead()) {
                    continue;
                }
                if (!ignored && !moreAreIncomplete && incomplete.get(document.valueStart[value])) {
                    String path = path(document, levels, entry);
                    moreAreIncomplete = incompletePaths.size() == LISTED && !incompletePaths.contains(path);
                    if (!moreAreIncomplete) {
                        incompletePaths.add(path);
                    }
                }
                if (refuseUnreadable && !ignored && document.valueStartsWith(value, SnapshotSyntax.UNREADABLE)) {
                    throw unreadable(path(document, levels, entry), document.value(value));
                }
                boolean isNew = !document.shared.get(value)
                        || (!open.get(value)
                                && visited.add((long) value << 32 | (long) state.id << 1 | (ignored ? 1 : 0)));
                if (isNew && !document.isLeaf(value)) {
                    if (document.shared.get(value)) {
                        open.set(value);
                    }
                    levels.push(new AuditLevel(entry, value, state, ignored));
                }
            }
        }
    }

    private void note(PathPatterns.PatternState state, boolean isContainer) {
        for (int number = state.matched.nextSetBit(0); number >= 0; number = state.matched.nextSetBit(number + 1)) {
            if (isContainer || number < leniency.ignored.size()) {
                found.set(number);
            }
        }
    }

    /** Refuses the first pattern that has matched in none of the documents walked. */
    void requireAllFound(Document received) {
        int number = found.nextClearBit(0);
        int ignoredCount = leniency.ignored.size();
        if (number >= ignoredCount + leniency.unordered.size()) {
            return;
        }
        boolean ignoring = number < ignoredCount;
        String pattern = ignoring ? leniency.ignored.get(number) : leniency.unordered.get(number - ignoredCount);
        for (int top = 0; top < received.size; top = received.after[top]) {
            collect(received, top, "", !ignoring, 0);
        }
        throw new SeamlineException((ignoring ? "ignoring(\"" : "unordered(\"") + pattern + "\") matches no "
                + (ignoring ? "path" : "list or array") + " in " + subject + ", stored or new."
                + (candidates.isEmpty() ? "" : " Nearest: " + String.join(", ", Nearest.to(pattern, candidates)) + ".")
                + " Correct it, or remove it.");
    }

    /** Lists paths to suggest, with only the first few items of each container. */
    private void collect(Document document, int owner, String prefix, boolean containersOnly, int depth) {
        int items = 0;
        for (int entry = owner + 1; entry < document.after[owner]; entry = document.after[entry]) {
            if (candidates.size() == MOST_CANDIDATES || depth > 12 || (document.isSubscript(entry) && ++items > 20)) {
                return;
            }
            String path = prefix + document.segment(entry);
            if (path.length() < 200 && (!containersOnly || document.isContainer(document.resolve(entry)))) {
                candidates.add(path);
            }
            collect(document, entry, path, containersOnly, depth + 1);
        }
    }

    private static String path(Document document, Deque<AuditLevel> levels, int entry) {
        StringBuilder path = new StringBuilder();
        levels.descendingIterator().forEachRemaining(level -> path.append(document.segment(level.entry)));
        return Differences.shortened(path.append(document.segment(entry)).toString());
    }

    private SeamlineException unreadable(String path, String value) {
        String[] typeAndReason = value.substring(SnapshotSyntax.UNREADABLE.length(), value.length() - 1)
                .split(": ", 2);
        return new SeamlineException(
                "Cannot take " + subject + ": " + path + " is a " + typeAndReason[0]
                        + " whose data Seamline cannot read"
                        + (typeAndReason.length > 1 ? " (" + typeAndReason[1] + ")" : "")
                        + ", so a change in it would go unseen. Leave it out with ignoring("
                        + Quoting.string(path)
                        + "), and check it by itself, through live(...) or evalAt. Or say how its type is shown, in TypeRules.");
    }

    private static final class AuditLevel {
        final int entry;
        final int owner;
        final PathPatterns.PatternState state;
        final boolean ignored;
        int next;

        AuditLevel(int entry, int owner, PathPatterns.PatternState state, boolean ignored) {
            this.entry = entry;
            this.owner = owner;
            this.state = state;
            this.ignored = ignored;
            this.next = owner + 1;
        }
    }
}
