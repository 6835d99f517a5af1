package io.github.seamline.internal.explain;

import java.util.Locale;

/** What a call means to a test of the code that makes it. */
enum CallRole {
    /** It leaves the code under test. The test pins it and answers it. */
    COLLABORATOR,
    /** Its result differs from run to run. The test answers it. */
    CLOCK,
    CHANCE,
    /** The test lets it run, and does not pin it. */
    LOGGER,
    /** It runs for real, and shows in the region's outputs. */
    PLAIN;

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
