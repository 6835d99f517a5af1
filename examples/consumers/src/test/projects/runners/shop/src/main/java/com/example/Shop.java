package com.example;

/** A method with a branch that only some inputs reach. */
public class Shop {
    public int settle(int amount) {
        if (amount < 0) {
            // <REFUND>
            return -amount;
        }
        return 0;
    }
}
