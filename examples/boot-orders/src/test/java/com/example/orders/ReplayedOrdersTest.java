package com.example.orders;

import static io.github.seamline.Seamline.region;

import com.example.orders.legacy.OrderService;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Replays what was recorded in the running application. It starts no Spring context and has no database driver. */
public class ReplayedOrdersTest {
    @DataProvider
    public Object[] methods() {
        return new Object[] {"quote", "place", "cancel", "articlesBought"};
    }

    @Test(dataProvider = "methods")
    public void behavesAsItDidInTheApplication(String method) {
        region(OrderService.class, method).replay();
    }
}
