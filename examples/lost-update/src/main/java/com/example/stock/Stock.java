package com.example.stock;

/** How many of an article are left. Several threads take orders at once. */
public interface Stock {
    void take(int quantity);

    int left();
}
