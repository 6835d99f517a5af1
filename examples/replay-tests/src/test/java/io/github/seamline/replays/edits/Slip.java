package io.github.seamline.replays.edits;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.stringContainsInOrder;
import static org.testng.Assert.expectThrows;

/** A version of a service with a mistake in it. */
final class Slip {
    private Slip() {}

    /** Checks that the replay fails, and that its message has these pieces in this order. */
    static void assertFails(Version mistaken, String... pieces) {
        AssertionError failure = expectThrows(AssertionError.class, mistaken::replay);

        assertThat(failure.getMessage(), stringContainsInOrder(pieces));
    }
}
