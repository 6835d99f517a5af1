package com.example;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** The JUnit 4 test that the project had before TestNG came. It must go on running. */
public class OldTest {
    @Test
    public void paysNothingBack() {
        assertEquals(0, new Shop().settle(1));
    }
}
