package com.example.wall;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.testng.Assert.expectThrows;

import com.example.wall.mistaken.EarlySetback;
import com.example.wall.mistaken.RoundedFoam;
import com.example.wall.refactored.Bar;
import io.github.seamline.Capture;
import io.github.seamline.SnapshotMatcher;
import java.util.Properties;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Pins a routine that nobody understands, then holds refactorings against it. The versions stand side by side only so
 * that the example can show them all; a project has one, and edits it.
 */
public class BarTest {
    @DataProvider
    public Object[] inputs() {
        return new Object[] {10, 20};
    }

    /** Step 1: capture every variable at two labels. The first run stored them under src/test/snapshots. */
    @Test(dataProvider = "inputs")
    public void theLegacyRoutineIsPinned(int n) {
        Capture half = captureAt(label(com.example.wall.legacy.Bar.class, "BAR:0"));
        Capture end = captureAt(label(com.example.wall.legacy.Bar.class, "BAR:1"));

        double rating = new com.example.wall.legacy.Bar().bar(n);

        assertThat(half, matchesSnapshot("BAR0_" + n));
        assertThat(end, matchesSnapshot("BAR1_" + n));
        assertThat(rating, matchesSnapshot("rating_" + n));
    }

    /** Step 2: refactor. Temporaries come and go, and sums round differently, but all else must stay. */
    @Test(dataProvider = "inputs", dependsOnMethods = "theLegacyRoutineIsPinned")
    public void aSoundRefactoringPasses(int n) {
        assertPinned(new Bar(), n);
    }

    /** Step 3: a slip fails at the first label that it reaches, and the failure names the variable. */
    @Test(dependsOnMethods = "theLegacyRoutineIsPinned")
    public void aSlipThatTheResultHidesFailsAtTheFirstLabel() {
        assertThat(new RoundedFoam().bar(10), is(new Bar().bar(10)));

        assertThat(failureOf(new RoundedFoam()), allOf(containsString("at <BAR:0>"), containsString("hit 1, lam[")));
    }

    @Test(dependsOnMethods = "theLegacyRoutineIsPinned")
    public void aLaterSlipPassesTheFirstLabelAndFailsAtTheSecond() {
        assertThat(
                failureOf(new EarlySetback()),
                allOf(containsString("at <BAR:1>"), containsString("hit 1, loss: "), not(containsString("BAR:0"))));
    }

    private static void assertPinned(Bar bar, int n) {
        Capture half = captureAt(label(Bar.class, "BAR:0"));
        Capture end = captureAt(label(Bar.class, "BAR:1"));

        double rating = bar.bar(n);

        assertThat(half, refactoringOf("BAR0_" + n));
        assertThat(end, refactoringOf("BAR1_" + n).ignoring("k"));
        assertThat(rating, matchesSnapshot("rating_" + n));
    }

    private static SnapshotMatcher refactoringOf(String snapshot) {
        return matchesSnapshot(snapshot)
                .ignoring("i", "tmp*", "w1", "w2", "mat", "depths")
                .within(1e-9);
    }

    /** Runs a version that is wrong on purpose, in a mode in which it cannot update the snapshots. */
    private static String failureOf(Bar wrong) {
        Properties settings = (Properties) System.getProperties().clone();
        System.setProperty("seamline.snapshots", "verify");
        try {
            return expectThrows(AssertionError.class, () -> assertPinned(wrong, 10))
                    .getMessage();
        } finally {
            System.setProperties(settings);
        }
    }
}
