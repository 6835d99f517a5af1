package io.github.seamline.internal.batch;

import java.util.Locale;

/** How the replay of one recording ended. */
public enum ReplayStatus {
    PASSED,
    /** The mode is {@code update}, and the recording has taken over what the code does now. */
    UPDATED,
    /** The code behaves differently. */
    FAILED,
    /** The recording could not be read or set up, or its replay did not end. */
    BROKEN;

    public boolean isFault() {
        return this == FAILED || this == BROKEN;
    }

    /** Returns its name in JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
