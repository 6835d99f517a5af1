package com.example;

import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.returnAt;

import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** No row reaches the class's injection, and none can be known for the last. So the set-up must fail afterwards. */
public class RowsTest {
    @BeforeClass
    public void inject() {
        returnAt(label(Shop.class, "REFUND"), 0);
    }

    @DataProvider(parallel = true)
    public Object[][] amounts() {
        return new Object[][] {{1}, {2}};
    }

    @Test(dataProvider = "amounts")
    public void pays(int amount) {
        new Shop().settle(amount);
    }
}
