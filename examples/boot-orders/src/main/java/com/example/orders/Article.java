package com.example.orders;

import java.math.BigDecimal;

/** A row of the stock list. */
public class Article {
    public String sku;
    public BigDecimal price;
    public int available;
}
