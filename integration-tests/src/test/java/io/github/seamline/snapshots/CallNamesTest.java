package io.github.seamline.snapshots;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import io.github.seamline.SnapshotMatcher;
import io.github.seamline.snapshots.fixtures.Till;
import io.github.seamline.snapshots.fixtures.Till.Ledger;
import java.io.IOException;
import org.testng.annotations.Test;

/** Snapshots of captures whose names are arguments, results and paths through fields. */
public class CallNamesTest extends EmptySnapshotFolder {
    private static final Point BOOKED = afterCall(Till.class, Ledger.class, "book");
    private static final Point EXIT = exit(Till.class, "checkOut");

    private static Capture checkOut(int total, long time, Point point, String... names) {
        try (Scope scope = open()) {
            Capture capture = captureAt(point, names);
            Till.checkOut(total, time);
            return capture;
        }
    }

    private static String failure(Capture capture, SnapshotMatcher matcher) {
        return expectThrows(AssertionError.class, () -> assertThat(capture, matcher))
                .getMessage();
    }

    @Test
    public void theNamesAreThePathsInTheFile() throws IOException {
        assertThat(checkOut(5, 100, BOOKED, "$1", "$2", "$result.total", "order.total"), matchesSnapshot("names"));

        assertThat(stored("names"), endsWith("""
                # hit 1
                $1 = new io.github.seamline.snapshots.fixtures.Till$Order
                $1.created = 100L
                $1.total = 5
                $2 = 100L
                $result.total = 6
                order.total = 5
                # end
                """));
    }

    @Test
    public void ignoringAnArgumentOrAFieldOfOneLeavesTheRestPinned() {
        assertThat(checkOut(5, 100, BOOKED), matchesSnapshot("call"));
        SnapshotMatcher timeless = matchesSnapshot("call").ignoring("$1.created", "$2", "$result.created");

        assertThat(checkOut(5, 200, BOOKED), timeless);
        assertThat(checkOut(5, 200, BOOKED), matchesSnapshot("call").ignoring("*.created", "$2"));
        assertThat(checkOut(7, 100, BOOKED), matchesSnapshot("call").ignoring("$1", "$result"));
        assertThat(
                failure(checkOut(7, 200, BOOKED), timeless),
                stringContainsInOrder(
                        "2 values differ", "$1.total: stored 5, now 7", "$result.total: stored 6, now 8"));
    }

    @Test
    public void soDoesIgnoringANameThatLeadsThroughAField() {
        String[] names = {"order.total", "order.created", "$result", "$result.created"};
        assertThat(checkOut(5, 100, EXIT, names), matchesSnapshot("exit"));

        assertThat(checkOut(5, 200, EXIT, names), matchesSnapshot("exit").ignoring("order.created", "$result.created"));
        assertThat(checkOut(5, 200, EXIT, names), matchesSnapshot("exit").ignoring("*.created"));
        assertThat(
                failure(checkOut(7, 100, EXIT, names), matchesSnapshot("exit").ignoring("$result")),
                stringContainsInOrder("1 value differs", "order.total: stored 5, now 7"));
    }

    @Test
    public void anArgumentThatTheCallDoesNotHaveIsAMistake() {
        Capture capture = checkOut(5, 100, BOOKED);

        SeamlineException refusal = expectThrows(
                SeamlineException.class,
                () -> assertThat(capture, matchesSnapshot("call").ignoring("$3")));

        assertThat(refusal.getMessage(), stringContainsInOrder("ignoring(\"$3\") matches no path", "Nearest: $1"));
    }
}
