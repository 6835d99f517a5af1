package com.example;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;

import io.github.seamline.Capture;
import io.github.seamline.junit.SeamlineExtension;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One test that must pass, and one that must fail. */
@ExtendWith(SeamlineExtension.class)
public class ShopTest {
    @Test
    public void refundsTheInjectedAmount() {
        assignAt(label(Shop.class, "REFUND"), "amount", -7);
        Capture refund = captureAt(label("REFUND"), "amount");

        new Shop().settle(-1);

        assertThat(refund, matchesSnapshot("refund"));
    }

    /** It also prints on which Java it runs, and whether with the flag. */
    @Test
    public void neverReachesItsLabel() {
        returnAt(label(Shop.class, "REFUND"), 0);
        boolean flag = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(argument -> argument.startsWith("-javaagent:"));
        System.out.println("Java " + System.getProperty("java.specification.version") + (flag ? " with" : " without"));
    }
}
