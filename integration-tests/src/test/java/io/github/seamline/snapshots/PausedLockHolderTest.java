package io.github.seamline.snapshots;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Pause;
import io.github.seamline.SeamlineException;
import io.github.seamline.snapshots.fixtures.Till;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A capture ends although a thread that the test has paused holds the monitor of what is captured. */
public class PausedLockHolderTest extends EmptySnapshotFolder {
    /** If the capture waited for the monitor, it would wait for ever, since the holder is released only after it. */
    private static Capture whileAPausedThreadHolds(Object monitor, Object value) throws Exception {
        Pause pause = pauseAt(label(Till.class, "LOCKED"));
        Capture capture = captureAt(label(Till.class, "LOOK"), "shared");
        new Thread(() -> Till.whileLocked(monitor)).start();
        Thread holder = pause.await();
        FutureTask<Integer> look = new FutureTask<>(() -> Till.lookAt(List.of(value)));
        new Thread(look).start();
        try {
            look.get(60, TimeUnit.SECONDS);
            assertThat(holder.isAlive(), is(true));
        } finally {
            pause.release();
        }
        holder.join();
        return capture;
    }

    @DataProvider
    Object[][] readWithoutTheMonitor() {
        return new Object[][] {
            {"shared[0][0] = 7\n", Collections.synchronizedList(new ArrayList<>(List.of(7)))},
            {"shared[0][0] = 7\n", new Vector<>(List.of(7))},
            {"shared[0][1] = 7\n", Collections.synchronizedMap(new HashMap<>(Map.of(1, 7)))},
            {"shared[0][1] = 7\n", new Hashtable<>(Map.of(1, 7))},
            {"shared[0] = StringBuffer(\"7\")\n", new StringBuffer("7")}
        };
    }

    @Test(dataProvider = "readWithoutTheMonitor")
    public void theValueIsCaptured(String line, Object value) throws Exception {
        assertThat(whileAPausedThreadHolds(value, value), matchesSnapshot("held"));

        assertThat(stored("held"), containsString(line));
    }

    @Test
    public void aValueThatNeedsTheMonitorIsRefusedAfterALimit() throws Exception {
        Vector<Integer> vector = new Vector<>(List.of(7, 8));
        Capture capture = whileAPausedThreadHolds(vector, vector.subList(0, 1));

        SeamlineException refusal =
                expectThrows(SeamlineException.class, () -> assertThat(capture, matchesSnapshot("held")));

        assertThat(
                refusal.getMessage(),
                stringContainsInOrder("shared[0] is a", "another thread held its lock for 2 seconds"));
    }
}
