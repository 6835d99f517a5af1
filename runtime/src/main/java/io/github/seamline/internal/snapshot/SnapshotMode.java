package io.github.seamline.internal.snapshot;

import io.github.seamline.SeamlineException;

/** What a run may do to stored snapshots. */
public enum SnapshotMode {
    RECORD,
    VERIFY,
    UPDATE;

    public static SnapshotMode current() {
        String setting = System.getProperty("seamline.snapshots", "").trim();
        if (setting.isEmpty()) {
            String ci = System.getenv("CI");
            return ci == null || ci.isEmpty() || ci.equalsIgnoreCase("false") ? RECORD : VERIFY;
        }
        for (SnapshotMode mode : values()) {
            if (mode.name().equalsIgnoreCase(setting)) {
                return mode;
            }
        }
        throw new SeamlineException("-Dseamline.snapshots=" + setting + " is no mode. Use record, verify or update.");
    }
}
