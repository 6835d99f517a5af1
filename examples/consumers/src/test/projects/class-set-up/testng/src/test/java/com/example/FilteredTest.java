package com.example;

import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.returnAt;

import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** A correct class, which must also pass when a filter leaves out the test that reaches its injection. */
public class FilteredTest {
    @BeforeClass
    public void inject() {
        returnAt(label(Shop.class, "REFUND"), 0);
    }

    @Test
    public void pays() {
        new Shop().settle(1);
    }

    @Test
    public void refunds() {
        new Shop().settle(-1);
    }
}
