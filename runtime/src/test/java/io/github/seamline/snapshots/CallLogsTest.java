package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import java.util.List;
import java.util.Random;
import org.testng.annotations.Test;

/** The difference between two call logs names the calls that were dropped, added or changed, and no others. */
public class CallLogsTest extends SnapshotFolder {
    /** Makes a log from words such as "a1", which stands for the call {@code Dao.a(1)}. */
    private static Capture log(String calls) {
        CapturedHits log = new CapturedHits("the calls", "Shop.java:1");
        for (String call : calls.split(" ")) {
            hit(log, "$callee", "Dao." + call.charAt(0), "$1", call.charAt(1) - '0');
        }
        return log;
    }

    private List<String> differences(String stored, String now) {
        return failure(log(now), pinned(log(stored)))
                .lines()
                .filter(line -> line.startsWith("  hit"))
                .map(String::strip)
                .toList();
    }

    @Test
    public void aDroppedOrDoubledCall() {
        assertThat(differences("a1 b2 c3 d4", "a1 c3 d4"), contains("hit 2, call: stored Dao.b(2), now nothing"));
        assertThat(differences("a1 b2 c3", "a1 b2 b2 c3"), contains("hit 3, call: stored nothing, now Dao.b(2)"));
    }

    @Test
    public void aMovedCall() {
        assertThat(
                differences("a1 b2 c3 d4", "b2 c3 a1 d4"),
                contains("hit 1, call: stored Dao.a(1), now nothing", "hit 3, call: stored nothing, now Dao.a(1)"));
    }

    @Test
    public void aWrongArgumentAfterADroppedCall() {
        assertThat(
                differences("a1 b2 c3", "b2 c4"),
                contains("hit 1, call: stored Dao.a(1), now nothing", "hit 3, $1: stored 3, now 4"));
    }

    @Test
    public void logsMatchOnlyIfTheyAreEqual() {
        Random random = new Random(8);
        for (int i = 0; i < 100; i++) {
            String[] logs = {"a0", "a0"};
            for (int call = random.nextInt(6); call > 0; call--) {
                logs[random.nextInt(2)] += " " + "ab".charAt(random.nextInt(2)) + random.nextInt(2);
            }

            assertThat(
                    String.join(" / ", logs), pinned(log(logs[0])).matches(log(logs[1])), is(logs[0].equals(logs[1])));
        }
    }

    @Test
    public void namesWithDollarsAndDotsArePaths() {
        Capture before = hit("$1", new Box(1), "$1.content", 1, "order.total", 5);
        Capture after = hit("$1", new Box(2), "$1.content", 2, "order.total", 6);

        assertThat(
                failure(after, pinned(before)),
                stringContainsInOrder("$1.content: stored 1", "($1.content): stored 1", "order.total: stored 5"));
        assertThat(after, pinned(before).ignoring("$1.content", "order.total"));
        assertThat(after, pinned(before).ignoring("*.content", "order.*"));
    }

    @Test
    public void aPatternMayLeaveOutTheParenthesesOfAName() {
        Capture before = hit("$1", new Box(new Box(1)), "$1.content", new Box(1));
        Capture after = hit("$1", new Box(new Box(2)), "$1.content", new Box(2));

        assertThat(after, pinned(before).ignoring("$1.content.content"));
        assertThat(
                failure(after, pinned(before).ignoring("($1.content).content")),
                stringContainsInOrder("1 value differs", " $1.content.content: stored 1"));
        assertThat(
                failure(after, pinned(before).ignoring("$1")),
                stringContainsInOrder("1 value differs", "($1.content).content: stored 1"));
    }

    @Test
    public void theTenthArgumentOfADroppedCallIsNamedLast() {
        CapturedHits before = hit("$callee", "Dao.a", "$2", 2, "$10", 10);

        assertThat(failure(log("b1"), pinned(before)), containsString("stored Dao.a(2, 10), now nothing"));
    }
}
