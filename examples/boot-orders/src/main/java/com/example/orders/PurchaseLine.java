package com.example.orders;

import javax.persistence.Embeddable;

/** So many of one article, and the stock movement that took them from the shelf. */
@Embeddable
public class PurchaseLine {
    private String sku;
    private int quantity;
    private long movementId;

    protected PurchaseLine() {}

    public PurchaseLine(String sku, int quantity, long movementId) {
        this.sku = sku;
        this.quantity = quantity;
        this.movementId = movementId;
    }

    public String getSku() {
        return sku;
    }

    public int getQuantity() {
        return quantity;
    }
}
