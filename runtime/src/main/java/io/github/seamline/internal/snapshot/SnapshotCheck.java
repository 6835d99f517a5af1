package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Freezer;
import io.github.seamline.internal.state.Hits;
import io.github.seamline.internal.state.Quoting;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Holds one value against its stored snapshot, and records or updates that as the mode says. */
public final class SnapshotCheck {
    /** What this run has done with each file. An entry is also the lock for its file. */
    private static final Map<Path, FileHistory> HISTORIES = new ConcurrentHashMap<>();

    private final String subject;
    private final Leniency leniency;
    private final boolean readOnly;
    private final SnapshotFile file;
    private final SnapshotMode mode = SnapshotMode.current();
    private final Budget budget;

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
            SnapshotWriter writer = new SnapshotWriter(budget, null);
            Utf8 text = actual instanceof Hits
                    ? writer.capture((Hits) actual)
                    : writer.value(SnapshotSyntax.ROOT, Freezer.freeze(actual, budget));
            ReceivedText received =
                    new ReceivedText(actual instanceof Hits ? (Hits) actual : null, text, writer.metUnreadable());
            FileHistory history =
                    HISTORIES.computeIfAbsent(file.stored.toAbsolutePath().normalize(), key -> new FileHistory());
            synchronized (history) {
                return check(received, history);
            }
        } catch (OutOfMemoryError e) {
            throw budget.outOfMemory();
        }
    }

    private @Nullable String check(ReceivedText received, FileHistory history) {
        boolean mayUpdate = mode == SnapshotMode.UPDATE && !readOnly;
        Differences differences;
        try {
            Utf8 stored = file.read();
            if (stored == null) {
                return missing(received, history);
            }
            differences = compare(stored, received);
        } catch (DamagedException e) {
            if (!mayUpdate) {
                throw new SeamlineException(
                        "The snapshot " + file.stored + " " + e.getMessage() + ". It has been left as" + " it is. "
                                + e.remedy() + ", or replace it with -Dseamline.snapshots=update.");
            }
            audit(null, received);
            return update(received, history);
        }
        if (differences.count() == 0) {
            history.settledByUpdate |= mayUpdate;
            if (!readOnly && !history.failed) {
                file.dropReceived();
            }
            return null;
        }
        if (mayUpdate && !history.settledByUpdate) {
            return update(received, history);
        }
        String report = report(received, differences, history);
        if (mayUpdate) {
            throw new SeamlineException("Two different values were given for " + subject + " in this run, so it has"
                    + " not been updated to the second: " + report);
        }
        return report;
    }

    private @Nullable String missing(ReceivedText received, FileHistory history) {
        if (readOnly) {
            throw new SeamlineException("There is no snapshot " + file.stored + " to differ from, and not(...) never"
                    + " records one. Record it with a plain matchesSnapshot first.");
        }
        if (mode == SnapshotMode.VERIFY) {
            return "there is no snapshot " + file.stored
                    + ", and mode verify, the default where CI is set, writes none."
                    + " Record it with -Dseamline.snapshots=record, review it and commit it.";
        }
        audit(null, received);
        requireHit(received);
        boolean first = file.create(received.text);
        history.recorded = true;
        history.settledByUpdate = mode == SnapshotMode.UPDATE;
        if (!first) {
            return check(received, history);
        }
        System.out.println("Seamline recorded the new snapshot " + file.stored + ". Review it and commit it.");
        return null;
    }

    private @Nullable String update(ReceivedText received, FileHistory history) {
        requireHit(received);
        file.replace(received.text);
        file.dropReceived();
        history.settledByUpdate = true;
        System.out.println("Seamline updated the snapshot " + file.stored + ". Review it and commit it.");
        return null;
    }

    private void requireHit(ReceivedText received) {
        if (received.awaitsHit) {
            throw new SeamlineException(
                    received.place + " has not been hit, so " + subject
                            + " was not written. Run the code under test before the assertion, or mark the point optional() to pin that it is not hit.");
        }
    }

    private Differences compare(Utf8 storedText, ReceivedText received) throws DamagedException {
        Differences differences = new Differences("stored", "now");
        if (storedText.sameAs(received.text)) {
            audit(null, received);
            return differences;
        }
        Document stored = SnapshotReader.read(storedText);
        audit(stored, received);
        new Comparison(stored, received.document(), leniency, differences).run(patterns(received));
        return differences;
    }

    private void audit(@Nullable Document stored, ReceivedText received) {
        if (leniency.hasPaths() || received.hasUnreadable) {
            PathAudit audit = new PathAudit(subject, leniency, patterns(received));
            audit.walk(received.document(), received.hasUnreadable);
            if (stored != null) {
                audit.walk(stored, false);
            }
            audit.requireAllFound(received.document());
        }
    }

    private PathPatterns patterns(ReceivedText received) {
        return new PathPatterns(leniency, received.place != null);
    }

    private String report(ReceivedText received, Differences differences, FileHistory history) {
        int count = differences.count();
        String report = (differences.isComplete() ? "" : "at least ") + count
                + (count == 1 ? " value differs" : " values differ")
                + (received.place == null ? "" : " at " + received.place) + ":\n" + differences + "\nStored:   "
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

    private static final class ReceivedText {
        final @Nullable String place;
        final Utf8 text;
        final boolean hasUnreadable;
        final boolean awaitsHit;
        private @Nullable Document document;

        ReceivedText(@Nullable Hits capture, Utf8 text, boolean hasUnreadable) {
            this.place = capture == null ? null : capture.place();
            this.awaitsHit = capture != null && capture.awaitsHit();
            this.text = text;
            this.hasUnreadable = hasUnreadable;
        }

        Document document() {
            if (document == null) {
                document = SnapshotReader.readOwn(text);
            }
            return document;
        }
    }

    private static final class FileHistory {
        boolean recorded;
        boolean settledByUpdate;
        boolean failed;
    }
}
