package com.example.orders;

/** A change of stock. It has no id until {@link StockMapper#insert} writes one into it. */
public class Movement {
    public Long id;
    public final String sku;
    public final int quantity;

    public Movement(String sku, int quantity) {
        this.sku = sku;
        this.quantity = quantity;
    }
}
