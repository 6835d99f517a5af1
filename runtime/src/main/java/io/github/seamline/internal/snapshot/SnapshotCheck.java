package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Format1Files;
import io.github.seamline.internal.state.Freezer;
import io.github.seamline.internal.state.Hits;
import io.github.seamline.internal.state.Quoting;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds one value against its stored snapshot, and records or updates that as the mode says. It is used once. */
public final class SnapshotCheck {
    /** What this run has done with each file. An entry is also the lock for its file. */
    private static final Map<Path, FileHistory> HISTORIES = new ConcurrentHashMap<>();

    private final String subject;
    private final Leniency leniency;
    private final boolean readOnly;
    private final SnapshotFile file;
    private final SnapshotMode mode = SnapshotMode.current();
    private final Budget budget;

    /** The capture under test, or null if it is a plain value. */
    private @Nullable Hits capture;

    private @Nullable Object frozenValue;
    private @Nullable ReceivedText inCurrentFormat;

    /**
     * Prepares a check.
     *
     * @param readOnly whether it must write nothing, as when the test expects a mismatch
     */
    public SnapshotCheck(Class<?> testClass, String name, Leniency leniency, boolean readOnly) {
        this.subject = "the snapshot " + Quoting.string(name);
        this.leniency = leniency;
        this.readOnly = readOnly;
        this.file = new SnapshotFile(testClass, name);
        this.budget = new Budget("The snapshot " + Quoting.string(name));
    }

    /** Returns the report of a mismatch, or null if the value matches or has been stored. */
    public @Nullable String mismatch(@Nullable Object actual) {
        try {
            boolean mayBeFormat1 = Format1Files.mayBeFormat1(file.stored);
            if (actual instanceof Hits) {
                capture = (Hits) actual;
            } else {
                budget.expectFormat1(mayBeFormat1);
                frozenValue = Freezer.freeze(actual, budget);
            }
            FileHistory history =
                    HISTORIES.computeIfAbsent(file.stored.toAbsolutePath().normalize(), key -> new FileHistory());
            synchronized (history) {
                return check(history, mayBeFormat1);
            }
        } catch (OutOfMemoryError e) {
            throw budget.outOfMemory();
        }
    }

    private ReceivedText write(int format) {
        return writeWith(new SnapshotWriter(format, file.size(), budget, null));
    }

    /** Passes the text on in pieces, and returns whether all its values could be read. */
    private boolean stream(Consumer<Utf8> pieces) {
        return !writeWith(new SnapshotWriter(SnapshotSyntax.VERSION, 0, budget, null).streamingTo(pieces))
                .hasUnreadable;
    }

    private ReceivedText writeWith(SnapshotWriter writer) {
        return capture != null ? writer.capture(capture) : writer.value(SnapshotSyntax.ROOT, frozenValue);
    }

    private ReceivedText received() {
        if (inCurrentFormat == null) {
            inCurrentFormat = write(SnapshotSyntax.VERSION);
        }
        return inCurrentFormat;
    }

    private @Nullable String check(FileHistory history, boolean mayBeFormat1) {
        // The usual case needs no text in memory: there are no paths to check, and the file has the very same bytes.
        if (!mayBeFormat1 && !leniency.hasPaths() && file.holds(this::stream)) {
            return matched(history);
        }
        Document stored;
        try {
            Utf8 text = file.read();
            if (text == null) {
                return missing(history);
            }
            stored = SnapshotReader.read(text);
        } catch (DamagedException e) {
            if (!mayUpdate()) {
                throw new SeamlineException(
                        "The snapshot " + file.stored + " " + e.getMessage() + ". It has been left as it is. "
                                + e.remedy() + ", or replace it with -Dseamline.snapshots=update.");
            }
            return update(null, history);
        }
        return compare(stored, history);
    }

    private boolean mayUpdate() {
        return mode == SnapshotMode.UPDATE && !readOnly;
    }

    private @Nullable String compare(Document stored, FileHistory history) {
        ReceivedText received = stored.format == 1 ? write(1) : received();
        String incomplete = audit(stored, received);
        Differences differences = new Differences("stored", "now");
        if (!stored.text.sameAs(received.text)) {
            new DocumentComparison(stored, received.document(), leniency, differences).run(patterns());
        }
        boolean mayRewrite = mayUpdate() && !history.settledByUpdate;
        if (mayRewrite && (differences.count() > 0 || !received.hasSameLinesAs(received()))) {
            return update(stored, history);
        }
        if (differences.count() == 0) {
            if (!incomplete.isEmpty() && !readOnly && !history.advised) {
                history.advised = true;
                System.out.println(
                        "Seamline: the snapshot " + file.stored + " has format 1, which does not pin all the data of "
                                + incomplete + ". To pin it, run once with -Dseamline.snapshots=update.");
            }
            return matched(history);
        }
        if (received.document().isCapture
                && stored.isCapture
                && (CallAlignment.isCallLog(stored) || CallAlignment.isCallLog(received.document()))) {
            differences = new Differences("stored", "now");
            new DocumentComparison(stored, received.document(), leniency, differences).runAligned(patterns());
        }
        String report = report(received, differences, history);
        if (mayUpdate()) {
            throw new SeamlineException("Two different values were given for " + subject + " in this run, so it has"
                    + " not been updated to the second: " + report);
        }
        return report;
    }

    private @Nullable String matched(FileHistory history) {
        history.settledByUpdate |= mayUpdate();
        if (!readOnly && !history.failed) {
            file.dropReceived();
        }
        return null;
    }

    private @Nullable String missing(FileHistory history) {
        if (readOnly) {
            throw new SeamlineException("There is no snapshot " + file.stored + " to differ from, and not(...) never"
                    + " records one. Record it with a plain matchesSnapshot first.");
        }
        if (mode == SnapshotMode.VERIFY) {
            return "there is no snapshot " + file.stored
                    + ", and mode verify, the default where CI is set, writes none."
                    + " Record it with -Dseamline.snapshots=record, review it and commit it.";
        }
        if (leniency.hasPaths()) {
            audit(null, received());
        }
        requireHit();
        // With paths, the audit has found each unreadable value to be ignored.
        boolean first = file.create(pieces -> stream(pieces) || leniency.hasPaths());
        if (!first) {
            audit(null, received());
        }
        history.recorded = true;
        history.settledByUpdate = mode == SnapshotMode.UPDATE;
        if (!first) {
            return check(history, true);
        }
        System.out.println("Seamline recorded the new snapshot " + file.stored + ". Review it and commit it.");
        return null;
    }

    private @Nullable String update(@Nullable Document stored, FileHistory history) {
        audit(stored, received());
        requireHit();
        file.replace(received().text);
        file.dropReceived();
        history.settledByUpdate = true;
        System.out.println("Seamline updated the snapshot " + file.stored + ". Review it and commit it.");
        return null;
    }

    private void requireHit() {
        if (capture != null && capture.awaitsHit()) {
            throw new SeamlineException(
                    capture.place() + " has not been hit, so " + subject
                            + " was not written. Run the code under test before the assertion, or mark the point optional() to pin that it is not hit.");
        }
    }

    /** Refuses paths that match nothing and objects that cannot be read. Returns the paths that are not fully pinned. */
    private String audit(@Nullable Document stored, ReceivedText received) {
        if (!leniency.hasPaths() && !received.hasUnreadable && received.incomplete.isEmpty()) {
            return "";
        }
        PathAudit audit = new PathAudit(subject, leniency, patterns());
        audit.walkReceived(received);
        if (stored != null) {
            audit.walkStored(stored);
        }
        audit.requireAllFound(received.document());
        return audit.incompletePaths();
    }

    private PathPatterns patterns() {
        return new PathPatterns(leniency, capture != null);
    }

    private String report(ReceivedText received, Differences differences, FileHistory history) {
        int count = differences.count();
        String report = (differences.isComplete() ? "" : "at least ") + count
                + (count == 1 ? " value differs" : " values differ")
                + (capture == null ? "" : " at " + capture.place()) + ":\n" + differences + "\nStored:   "
                + file.stored;
        if (readOnly) {
            return report;
        }
        history.failed = true;
        report += "\n" + file.keepReceived(received.text) + "\n";
        if (history.recorded || mode == SnapshotMode.UPDATE) {
            report += "This run has already given another value for this name. If two values are meant, as for the rows"
                    + " of a data provider, give each its own name.\n";
        }
        return mode == SnapshotMode.UPDATE
                ? report.trim()
                : report + "If the change is intended, accept it with -Dseamline.snapshots=update.";
    }

    private static final class FileHistory {
        boolean recorded;

        /** Whether mode update has accepted a value for the file, so that another one is a mistake. */
        boolean settledByUpdate;

        boolean failed;

        /** Whether the line about an old format has been printed. */
        boolean advised;
    }
}
