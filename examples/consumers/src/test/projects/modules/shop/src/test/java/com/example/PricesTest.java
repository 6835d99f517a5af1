package com.example;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import org.testng.annotations.Test;

/** Injects into a class of another module. */
public class PricesTest {
    @Test
    public void findsTheLabelByItsClass() {
        assignAt(label(Prices.class, "VAT"), "percent", 7);
        assertThat(new Prices().gross(100), is(107));
    }

    @Test
    public void findsTheLabelByItsNameAlone() {
        assignAt(label("VAT"), "percent", 50);
        assertThat(new Prices().gross(100), is(150));
    }
}
