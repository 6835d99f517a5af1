package com.example;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.seamline.Scope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Without the extension, each Jupiter test opens and closes its own scope. */
class ShopTest {
    private Scope scope;

    @BeforeEach
    void openScope() {
        scope = open();
    }

    @AfterEach
    void verifyAndClear() {
        scope.close();
    }

    @Test
    void refundsTheInjectedAmount() {
        assignAt(label(Shop.class, "REFUND"), "amount", -7);
        assertEquals(7, new Shop().settle(-1));
    }

    @Test
    void refundsTheRealAmountOtherwise() {
        assertEquals(1, new Shop().settle(-1));
    }
}
