package com.example.stock;

import static io.github.seamline.Seamline.afterCall;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.clearAt;
import static io.github.seamline.Seamline.fieldWrite;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.pauseAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.is;

import com.example.stock.fixed.AtomicStock;
import com.example.stock.legacy.RacyStock;
import io.github.seamline.Capture;
import io.github.seamline.Pause;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import java.util.concurrent.atomic.AtomicInteger;
import org.testng.annotations.Test;

/** Holds two threads after each has read the stock and before either has written it. Nothing here sleeps. */
public class LostUpdateTest {
    private static final int RUNS = 1000;
    private static final long HUNG_AFTER_MILLIS = 60_000;

    private static final Point WRITE = fieldWrite(RacyStock.class, RacyStock.class, "left");
    private static final Point SWAP = call(AtomicStock.class, AtomicInteger.class, "compareAndSet");
    private static final Point SWAPPED = afterCall(AtomicStock.class, AtomicInteger.class, "compareAndSet");

    @Test
    public void theLegacyStockLosesAnOrderOnEveryRun() throws InterruptedException {
        for (int run = 0; run < RUNS; run++) {
            Stock stock = new RacyStock(10);

            takeTwoAtOnce(stock, WRITE);

            assertThat(stock.left(), is(9));
            clearAt();
        }
    }

    @Test
    public void theFixedStockTriesAgainAndLosesNone() throws InterruptedException {
        for (int run = 0; run < RUNS; run++) {
            Stock stock = new AtomicStock(10);
            Capture swaps = captureAt(SWAPPED, "$result");

            takeTwoAtOnce(stock, SWAP);

            assertThat(stock.left(), is(8));
            assertThat(swaps.<Boolean>all("$result"), containsInAnyOrder(true, false, true));
            clearAt();
        }
    }

    @Test
    public void aThreadThatIsStillHeldGoesOnWhenItsScopeEnds() throws InterruptedException {
        Stock stock = new RacyStock(10);
        Thread order;
        try (Scope scope = open()) {
            Pause pause = pauseAt(WRITE);
            order = startOrder(stock);
            assertThat(pause.await(), is(order));
            assertThat(stock.left(), is(10));
        }

        finish(order);

        assertThat(stock.left(), is(9));
    }

    private static void takeTwoAtOnce(Stock stock, Point beforeWriting) throws InterruptedException {
        Pause pause = pauseAt(beforeWriting);
        Thread first = startOrder(stock);
        Thread second = startOrder(stock);
        pause.await();
        pause.await();

        pause.release();
        finish(first);
        finish(second);
    }

    private static Thread startOrder(Stock stock) {
        Thread thread = new Thread(() -> stock.take(1));
        thread.start();
        return thread;
    }

    private static void finish(Thread thread) throws InterruptedException {
        thread.join(HUNG_AFTER_MILLIS);
        assertThat(thread.getState(), is(Thread.State.TERMINATED));
    }
}
