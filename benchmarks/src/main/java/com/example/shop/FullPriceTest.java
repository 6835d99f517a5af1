package com.example.shop;

import static org.testng.Assert.assertEquals;

import org.testng.annotations.Test;

/** Passes only if nothing is injected. */
public class FullPriceTest {
    @Test
    public void chargesTheFullPrice() {
        assertEquals(new Invoice().add(2, 500).total(0, "AT"), 1200);
    }
}
