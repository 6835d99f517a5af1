package com.example;

import org.springframework.stereotype.Repository;

/** The bean that the test replaces with a mock. */
@Repository
public class Stock {
    public int priceOf(String article) {
        throw new IllegalStateException("This needs the warehouse to look up " + article);
    }
}
