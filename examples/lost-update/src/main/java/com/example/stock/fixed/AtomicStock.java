package com.example.stock.fixed;

import com.example.stock.Stock;
import java.util.concurrent.atomic.AtomicInteger;

/** The fix: a thread that has been overtaken between reading and writing starts again. */
public class AtomicStock implements Stock {
    private final AtomicInteger left;

    public AtomicStock(int delivered) {
        left = new AtomicInteger(delivered);
    }

    @Override
    public void take(int quantity) {
        int before;
        do {
            before = left.get();
        } while (!left.compareAndSet(before, before - quantity));
    }

    @Override
    public int left() {
        return left.get();
    }
}
