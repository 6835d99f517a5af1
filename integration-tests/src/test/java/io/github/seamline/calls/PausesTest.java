package io.github.seamline.calls;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.verbs.Failures.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Pause;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import io.github.seamline.fixtures.Orders;
import io.github.seamline.fixtures.Orders.Order;
import io.github.seamline.fixtures.Orders.OrderDao;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.testng.annotations.Test;

/** Holding threads at a point. */
public class PausesTest {
    private static final Point FIND = call(Orders.class, OrderDao.class, "find");

    @Test
    public void holdsEachThreadUntilItIsReleased() throws Exception {
        Pause pause = pauseAt(FIND);
        Capture found = captureAt(afterCall(Orders.class, OrderDao.class, "find"));
        FutureTask<String> first = new FutureTask<>(() -> new Orders().findOrNone(1));
        FutureTask<String> second = new FutureTask<>(() -> new Orders().findOrNone(2));

        assertThat(start(first), sameInstance(pause.await()));
        assertThat(start(second), sameInstance(pause.await()));
        assertThat(found, wasHit(0));
        pause.release();

        assertThat(List.of(first.get(), second.get()), contains("found 1", "found 2"));
        assertThat(new Orders().findOrNone(3), is("found 3"));
    }

    @Test
    public void theEndOfAScopeLetsAThreadGoWithItsAnswer() throws Exception {
        FutureTask<String> task = new FutureTask<>(() -> new Orders().findOrNone(1));
        Thread held;
        try (Scope scope = open()) {
            Pause pause = pauseAt(FIND);
            answerAt(FIND, new Order(9));
            start(task);
            held = pause.await();
        }

        held.join(30_000);

        assertThat(held.isAlive(), is(false));
        assertThat(task.get(), is("found 9"));
    }

    @Test
    public void anInterruptedThreadGoesOnAndStaysInterrupted() throws Exception {
        Pause pause = pauseAt(label(Orders.class, "COUNT"));
        FutureTask<Boolean> task = new FutureTask<>(() -> new Orders().afterJump(1) == 1 && Thread.interrupted());
        start(task);

        pause.await().interrupt();

        assertThat(task.get(), is(true));
    }

    @Test
    public void theTestsOwnThreadIsNotHeld() {
        Throwable failure = failure(() -> {
            pauseAt(FIND);
            new Orders().findOrNone(1);
        });

        assertThat(failure, instanceOf(SeamlineException.class));
        assertThat(text(failure), containsString("would hold the test's own thread"));
    }

    @Test
    public void awaitingNoThreadFails() {
        Pause pause = pauseAt(FIND.optional());

        assertThat(
                expectThrows(AssertionError.class, () -> pause.await(Duration.ofMillis(1)))
                        .getMessage(),
                startsWith("No thread reached the pause at call of OrderDao.find"));
        pause.release();
        assertThat(expectThrows(AssertionError.class, pause::await).getMessage(), containsString("has been released"));
    }

    static Thread start(Runnable task) {
        Thread thread = new Thread(task);
        thread.start();
        return thread;
    }
}
