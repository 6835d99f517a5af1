package org.shop;

/** Is outside the region, so a replay must not run it. */
public class Bank {
    public static boolean isClosed;

    public String charge(int cents) {
        if (isClosed) {
            throw new AssertionError("A replay has reached the bank.");
        }
        if (cents > 1000) {
            throw new IllegalStateException("declined");
        }
        return "receipt " + cents;
    }

    public void inTransaction(Runnable work) {
        work.run();
    }
}
