package com.example.orders;

import java.util.Map;

/** The body of a request: who wants how many of which articles. */
public class Cart {
    public long customerId;
    public Map<String, Integer> quantities;
}
