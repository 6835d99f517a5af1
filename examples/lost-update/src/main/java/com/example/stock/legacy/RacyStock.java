package com.example.stock.legacy;

import com.example.stock.Stock;

/** The stock as it was found. Now and then it forgets an order, and no test has ever seen that happen. */
public class RacyStock implements Stock {
    private volatile int left;

    public RacyStock(int delivered) {
        left = delivered;
    }

    @Override
    public void take(int quantity) {
        left -= quantity;
    }

    @Override
    public int left() {
        return left;
    }
}
