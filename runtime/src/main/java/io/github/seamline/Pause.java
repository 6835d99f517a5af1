package io.github.seamline;

import java.time.Duration;

/**
 * The threads that {@link Seamline#pauseAt(Point)} holds. It lets a test put two threads in the order that shows a race,
 * with no sleep:
 *
 * <pre>{@code
 * Pause beforeWrite = pauseAt(fieldWrite(Account.class, Account.class, "balance"));
 * start(() -> account.deposit(10));
 * start(() -> account.deposit(20));
 *
 * Thread first = beforeWrite.await();           // both have read the old balance
 * Thread second = beforeWrite.await();
 * beforeWrite.release();
 * }</pre>
 *
 * <p>The end of the test releases the pause, and so does {@code clearAt}. A held thread that is interrupted goes on, with
 * its interrupt still set.
 */
public interface Pause {
    /**
     * Waits up to 30 seconds for the next held thread.
     *
     * @return the thread that has been held longest, of those that this has not returned before; it stays held
     * @throws AssertionError if none arrives in time
     */
    Thread await();

    /**
     * Waits for the next held thread.
     *
     * @param limit how long to wait at most
     * @return the thread that has been held longest, of those that this has not returned before; it stays held
     * @throws AssertionError if none arrives in time
     */
    Thread await(Duration limit);

    /** Lets all held threads go on, and holds no more. Releasing again does nothing. */
    void release();
}
