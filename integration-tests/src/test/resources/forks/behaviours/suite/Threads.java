package suite;

import static io.github.seamline.Seamline.*;
import static suite.Subject.*;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.*;

/** On which threads injections fire. */
public class Threads {
    @Expect(passed = 2)
    public static class InASerialRunOnEveryThread extends Base {
        @Test public void first() throws Exception { assignAt(ECHO, "value", 8); check(echoInPool(), 8); }
        @Test public void second() throws Exception { assignAt(ECHO, "value", 9); check(echoInPool(), 9); }
    }

    @Expect(parallel = true, failures = "never reached on this test's threads.*add onAnyThread")
    public static class InAParallelRunNotOnAForeignThread extends Base {
        @Test public void test() throws Exception { assignAt(ECHO, "value", 9); echoInPool(); }
    }

    @Expect(parallel = true, passed = 1)
    public static class UnlessThePointSaysSo extends Base {
        @Test public void test() throws Exception { assignAt(ECHO.onAnyThread(), "value", 9); check(echoInPool(), 9); }
    }

    @Expect(parallel = true, passed = 3)
    public static class ParallelTestsSeeOnlyTheirOwn extends Base {
        private static final CyclicBarrier TOGETHER = new CyclicBarrier(3);

        @Test public void first() throws Exception { race(1); }
        @Test public void second() throws Exception { race(2); }
        @Test public void third() throws Exception { race(3); }

        private static void race(int own) throws Exception {
            assignAt(ECHO, "value", own);
            captureAt(ECHO);
            TOGETHER.await(1, TimeUnit.MINUTES);
            check(Arrays.asList(echo(0), onNewThread(() -> echo(0))), Arrays.asList(own, own));
            TOGETHER.await(1, TimeUnit.MINUTES);
            check(captured(ECHO).all("value"), Arrays.asList(own, own));
        }
    }

    /** A test body that overruns its time limit and goes on during the next test. Each runner sets the limit its own way. */
    public static class Straggler {
        private final CountDownLatch nextTestRuns = new CountDownLatch(1);
        private final FutureTask<String> seen = new FutureTask<>(() -> echo(1) + " " + refusal(() -> returnAt(OTHER)));

        public void overrun() {
            while (nextTestRuns.getCount() > 0) {
                Thread.interrupted();
                LockSupport.parkNanos(1_000_000);
            }
            Thread.interrupted();
            seen.run();
        }

        public void checkItIsKeptAway() throws Exception {
            assignAt(ECHO, "value", 9);
            nextTestRuns.countDown();
            check(seen.get(1, TimeUnit.MINUTES).replaceFirst(",.*", ""), "1 returnAt was called outside any scope");
            check(echoInPool(), 9);
        }
    }
}
