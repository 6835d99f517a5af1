package com.example.shop;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static org.testng.Assert.assertEquals;

import org.testng.annotations.Test;

/** Passes only if its injection fires. */
public class InjectionTest {
    @Test
    public void chargesHalfThePrice() {
        assignAt(label(Invoice.class, "DISCOUNT"), "percent", 50);
        assertEquals(new Invoice().add(2, 500).total(0, "AT"), 600);
    }
}
