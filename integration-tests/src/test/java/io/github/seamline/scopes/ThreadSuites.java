package io.github.seamline.scopes;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.refusal;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.fixtures.Sums;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The test classes that {@link ThreadsTest} runs. Some fail on purpose. */
public final class ThreadSuites {
    private ThreadSuites() {}

    static <T> T onNewThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task.get(1, TimeUnit.MINUTES);
    }

    /** Has a thread that no test started. */
    public abstract static class WithAPool {
        private final ExecutorService pool =
                Executors.newSingleThreadExecutor(work -> new Thread(null, work, "pool", 0, false));

        int echoInPool() throws Exception {
            return pool.submit(() -> Sums.echo(1)).get();
        }

        @AfterClass
        public void stop() {
            pool.shutdown();
        }
    }

    public static class Pooled extends WithAPool {
        @Test(priority = 1)
        public void needsEveryThread() throws Exception {
            assignAt(ECHO, "value", 9);
            echoInPool();
        }

        @Test(priority = 2, dependsOnMethods = "needsEveryThread", alwaysRun = true)
        public void asksForEveryThread() throws Exception {
            assignAt(ECHO.onAnyThread(), "value", 9);
            assertThat(echoInPool(), is(9));
        }
    }

    public static class SharingALazyPool {
        private final ExecutorService pool = Executors.newSingleThreadExecutor();
        private int next;

        @Test(invocationCount = 3)
        public void test() throws Exception {
            assignAt(ECHO, "value", ++next);
            assertThat(pool.submit(() -> Sums.echo(0)).get(), is(next));
        }

        @AfterClass
        public void stop() {
            pool.shutdown();
        }
    }

    /** Four invocations at once, each with its own value at one label. */
    public abstract static class Racing {
        private final CyclicBarrier together = new CyclicBarrier(4);
        private final AtomicInteger values = new AtomicInteger();

        void race() throws Exception {
            int own = values.incrementAndGet();
            assignAt(ECHO, "value", own);
            captureAt(ECHO);
            together.await(1, TimeUnit.MINUTES);
            assertThat(List.of(Sums.echo(0), onNewThread(() -> Sums.echo(0))), contains(own, own));
            together.await(1, TimeUnit.MINUTES);
            assertThat(captured(ECHO).all("value"), contains(own, own));
        }
    }

    public static class RacingMethods extends Racing {
        @Test
        public void first() throws Exception {
            race();
        }

        @Test
        public void second() throws Exception {
            race();
        }

        @Test
        public void third() throws Exception {
            race();
        }

        @Test(timeOut = 120_000)
        public void fourth() throws Exception {
            race();
        }
    }

    public static class RacingRepeats extends Racing {
        @Test(invocationCount = 4, threadPoolSize = 4)
        public void test() throws Exception {
            race();
        }
    }

    public static class RetriedRows {
        private final Set<Integer> tried = Collections.synchronizedSet(new HashSet<>());

        @DataProvider(parallel = true)
        Object[] rows() {
            return IntStream.rangeClosed(1, 20).boxed().toArray();
        }

        @Test(dataProvider = "rows", retryAnalyzer = LifeCycleSuites.Once.class)
        public void reachesOnTheSecondAttempt(int row) {
            assertThat(Sums.echo(0), is(0));
            assignAt(ECHO, "value", row);
            if (!tried.add(row)) {
                assertThat(Sums.echo(0), is(row));
            }
        }
    }

    public static class TimingOut {
        private final CountDownLatch nextTestRuns = new CountDownLatch(1);
        private final FutureTask<List<Object>> straggler = new FutureTask<>(
                () -> List.of(Sums.echo(1), onNewThread(() -> Sums.echo(1)), refusal(() -> returnAt(UNUSED))));

        @BeforeMethod
        public void inject() {
            assignAt(ECHO, "value", 9);
        }

        @Test(priority = 1, timeOut = 120_000)
        public void inTime() {
            returnAt(UNUSED, 5);
            assertThat(List.of(Sums.echo(1), Sums.unused(1)), contains(9, 5));
        }

        @Test(priority = 2, timeOut = 200)
        public void overruns() {
            while (nextTestRuns.getCount() > 0) {
                Thread.interrupted();
                LockSupport.parkNanos(1_000_000);
            }
            Thread.interrupted();
            straggler.run();
        }

        @Test(priority = 3)
        public void next() throws Exception {
            nextTestRuns.countDown();
            List<Object> seen = straggler.get(1, TimeUnit.MINUTES);
            assertThat(seen.subList(0, 2), contains(1, 1));
            assertThat(seen.get(2).toString(), startsWith("returnAt was called outside any scope"));
            assertThat(Sums.echo(1), is(9));
        }
    }

    public static class TenThousand {
        static final List<WeakReference<Object>> VALUES = Collections.synchronizedList(new ArrayList<>());

        @DataProvider(parallel = true)
        Object[] rows() {
            return IntStream.rangeClosed(1, 10_000).boxed().toArray();
        }

        @Test(dataProvider = "rows")
        public void seesOnlyItsOwn(int row) {
            String own = "receipt " + row;
            VALUES.add(new WeakReference<>(own));
            skipAt(CHARGE);
            assignAt(CHARGED, "receipt", own);
            captureAt(CHARGED, "receipt", "cents");
            Thread.yield();

            assertThat(new Sums().pay(row), is(sameInstance(own)));
            assertThat(captured(CHARGED), allOf(wasHit(1), hasVariable("receipt", own), hasVariable("cents", row)));
        }
    }
}
