package io.github.seamline.snapshots;

import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.SeamlineMatchers.hasVariable;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static io.github.seamline.SeamlineMatchers.wasHit;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import io.github.seamline.snapshots.fixtures.Tally;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Captures and snapshots of woven code, in the scopes that the listener opens. */
public class SnapshotsUnderTheAgentTest extends EmptySnapshotFolder {
    private Capture forTheClass;

    @BeforeClass
    void captureInEveryTest() {
        forTheClass = captureAt(label(Tally.class, "KEYS"), "name");
    }

    @Test
    public void everyHitIsStoredAsItWasInTheFolderOfTheRunningTest() throws IOException {
        Capture pass = captureAt(label(Tally.class, "PASS"), "seen", "log", "this.total");

        new Tally().count(2);

        assertThat(pass.all("seen"), is(List.of(List.of(1), List.of(1, 2))));
        assertThat(pass.live("seen"), is(List.of()));
        SharedChecks.pin(pass);
        assertThat(stored("pass"), is("""
                # seamline snapshot, format 2
                # hit 1
                log = StringBuilder("1")
                seen = list
                seen[0] = 1
                this.total = 1
                # hit 2
                log = StringBuilder("12")
                seen = list
                seen[0] = 1
                seen[1] = 2
                this.total = 3
                # end
                """));
    }

    @Test
    public void aCaptureMadeForTheClassMatchesAsTheRunningTestsOwn() throws IOException {
        Tally.distinct("Ada");

        assertThat(forTheClass, allOf(wasHit(1), hasVariable("name", "Ada"), matchesSnapshot("class")));
        assertThat(stored("class"), containsString("# hit 1\nname = \"Ada\"\n# end"));
    }

    @Test
    public void copyingASetHitsNoLabelInHashCode() {
        Capture hashed = captureAt(label(Tally.class, "HASH"), "hash");
        Capture keys = captureAt(label(Tally.class, "KEYS"), "keys");

        Tally.distinct("Ada");

        assertThat(keys.<Set<?>>get("keys"), hasSize(1));
        assertThat(keys, hasVariable("keys", Set.of(new Tally.Key("Ada"))));
        assertThat(hashed, wasHit(1));
    }

    @Test
    public void aCaptureThatStillNeedsAHitIsNotRecorded() throws IOException {
        Capture pass = captureAt(label(Tally.class, "PASS"), "i");

        SeamlineException early =
                expectThrows(SeamlineException.class, () -> assertThat(pass, matchesSnapshot("pass")));
        assertThat(
                early.getMessage(),
                startsWith("<PASS> (Tally.java:19) has not been hit, so the snapshot \"pass\" was not written."));

        new Tally().count(1);
        assertThat(pass, matchesSnapshot("pass"));
        assertThat(stored("pass"), containsString("# hit 1\ni = 1\n"));
    }

    @Test
    public void anOptionalPointIsPinnedAsNotHit() throws IOException {
        assertThat(captureAt(label(Tally.class, "PASS").optional()), matchesSnapshot("never"));
        assertThat(stored("never"), containsString("# no hits"));
    }

    @Test
    public void aPointIsNotTakenForItsCapture() {
        SeamlineException refusal = expectThrows(
                SeamlineException.class, () -> assertThat(label(Tally.class, "PASS"), matchesSnapshot("point")));
        assertThat(refusal.getMessage(), containsString("was given a point, which holds no values"));
    }

    private static final class SharedChecks {
        static void pin(Capture capture) {
            assertThat(capture, matchesSnapshot("pass"));
        }
    }
}
