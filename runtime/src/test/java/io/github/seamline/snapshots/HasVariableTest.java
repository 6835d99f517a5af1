package io.github.seamline.snapshots;

import static io.github.seamline.SeamlineMatchers.hasVariable;
import static io.github.seamline.SeamlineMatchers.wasHit;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Capture;
import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import io.github.seamline.snapshots.fixtures.Shop.Order;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What hasVariable and wasHit accept, and what they say otherwise. */
public class HasVariableTest extends SnapshotFolder {
    @DataProvider
    Object[][] values() {
        Thread thread = Thread.currentThread();
        return new Object[][] {
            {120L, 120, true},
            {120.0, 120, true},
            {(byte) 120, 120, true},
            {'a', 97, true},
            {1.5, 1.5f, true},
            {(byte) 44, 300, false},
            {1, 1.5, false},
            {120, 120L, false},
            {"1", 1, false},
            {null, null, true},
            {null, 0, false},
            {new Box(1), null, false},
            {1, new Box(1), false},
            {new int[][] {{1}}, new int[][] {{1}}, true},
            {new int[] {1}, new int[] {2}, false},
            {new Order("Ada", "1.00"), new Order("Ada", "1.00"), true},
            {new Order("Ada", "1.00"), new Order("Ada", "1.0"), false},
            {new ArrayList<>(List.of(new Box(1))), List.of(new Box(1)), true},
            {new Box(thread), new Box(thread), true},
            {new Box(thread), new Box(new Thread()), false},
            {new Object(), new Object(), false},
            {new SimpleDateFormat("MMM", Locale.US), new SimpleDateFormat("MMM", Locale.US), true},
            {new SimpleDateFormat("MMM", Locale.US), new SimpleDateFormat("MMM", Locale.GERMANY), false},
            {5, greaterThan(4), true}
        };
    }

    @Test(dataProvider = "values")
    public void comparesAsAnAssignmentWouldOrByContent(Object actual, Object expected, boolean matches) {
        assertThat(hasVariable("x", expected).matches(hit("x", actual)), is(matches));
    }

    @Test
    public void aLiteralNullIsTheValueNull() {
        assertThat(hit("x", null), hasVariable("x", null));
        assertThat(hit("x", 1), not(hasVariable("x", null)));
    }

    @Test
    public void aMatcherSeesTheCopy() {
        List<String> names = new ArrayList<>(List.of("Ada"));
        Capture capture = hit("names", names);
        names.clear();
        assertThat(capture, hasVariable("names", contains("Ada")));
    }

    @Test
    public void aMismatchNamesThePointTheHitAndTheValue() {
        assertThat(
                failure(hit(hit("sum", 1), "sum", 119), hasVariable("sum", 120)),
                endsWith("at <BAR:0> (Bar.java:12), on the last of 2 hits, 'sum' was <119>"));
        assertThat(failure(hit("n", 1), hasVariable("n", "1")), endsWith("was <1>, of type Integer and not String"));
        assertThat(
                failure(hit("order", new Order("Ada", "2.00")), hasVariable("order", new Order("Ada", "1.00"))),
                endsWith("order.lines[0].price: expected 1.00, was 2.00"));
    }

    @Test
    public void aMistypedNameGetsTheNearest() {
        assertThat(
                failure(hit("i", 1, "total", 2), hasVariable("totl", 2)),
                endsWith("'totl' was not captured at <BAR:0> (Bar.java:12). Nearest: total, i."));
    }

    @Test
    public void aPointThatWasNeverHitSaysSo() {
        Capture never = new CapturedHits("<A>", "A.java:1");
        assertThat(never, wasHit(0));
        assertThat(failure(never, wasHit(1)), endsWith("<A> (A.java:1) was never hit"));
        assertThat(failure(never, hasVariable("x", 1)), containsString("was never hit, so 'x' has no value"));
        assertThat(refusal(() -> never.live("x")), containsString("was never hit"));
        assertThat(refusal(() -> wasHit(-1)), containsString("Pass 0 or more"));
    }
}
