package com.example;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import org.testng.annotations.Test;

/** Two of these must fail the build, although no assertion of theirs does. */
public class ShopTest {
    @Test
    public void neverReachesItsLabel() {
        assignAt(label(Shop.class, "REFUND"), "amount", -7);
        assertThat(new Shop().settle(1), is(0));
    }

    @Test
    public void mistypesItsLabel() {
        assignAt(label(Shop.class, "REFUDN"), "amount", -7);
    }

    @Test
    public void passesBesideThem() {
        assignAt(label(Shop.class, "REFUND"), "amount", -7);
        assertThat(new Shop().settle(-1), is(7));
    }
}
