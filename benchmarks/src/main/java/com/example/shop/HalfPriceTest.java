package com.example.shop;

import static org.testng.Assert.assertEquals;

import org.testng.annotations.Test;

/** Passes only if another agent has set the discount. */
public class HalfPriceTest {
    @Test
    public void chargesHalfThePrice() {
        assertEquals(new Invoice().add(2, 500).total(0, "AT"), 600);
    }
}
