package com.example;

import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.returnAt;
import static org.testng.Assert.assertEquals;

import org.testng.annotations.Test;

/** A TestNG test beside those of JUnit. */
public class NewTest {
    @Test
    public void refundsWhatIsInjected() {
        returnAt(label(Shop.class, "REFUND"), 5);
        assertEquals(new Shop().settle(-1), 5);
    }
}
