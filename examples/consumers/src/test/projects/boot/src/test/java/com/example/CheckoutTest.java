package com.example;

import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.SeamlineMatchers.hasVariable;
import static io.github.seamline.SeamlineMatchers.wasHit;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.github.seamline.Capture;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.annotations.Test;

/** Injects into a bean of a Spring Boot context, and into a spy. */
@SpringBootTest
public class CheckoutTest extends AbstractTestNGSpringContextTests {
    private static final Order TWO_PENS = new Order("pen", 2);

    @Autowired
    private Checkout checkout;

    @Test
    public void smallOrdersPayForShipping() {
        gotoAt(label(Checkout.class, "SHIPPING")).with("total", 49);
        skipAt(label(Checkout.class, "PRINT"));

        assertThat(checkout.total(TWO_PENS), is(54));
    }

    @Test
    public void aLabelFiresOnceInASpy() {
        Stock stock = mock(Stock.class);
        when(stock.priceOf("pen")).thenReturn(30);
        Checkout spied = spy(new Checkout(stock));
        Capture shipping = captureAt(label(Checkout.class, "SHIPPING"));
        skipAt(label(Checkout.class, "PRINT"));

        assertThat(spied.total(TWO_PENS), is(60));

        assertThat(shipping, wasHit(1));
        assertThat(shipping, hasVariable("order", TWO_PENS));
        verify(spied).total(TWO_PENS);
    }
}
