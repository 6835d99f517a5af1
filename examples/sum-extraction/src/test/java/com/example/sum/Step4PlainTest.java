package com.example.sum;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import com.example.sum.refactored.Foo;
import org.testng.annotations.Test;

/** Step 4: the sum is a method now, so plain unit tests replace the injection tests, and the labels can go. */
public class Step4PlainTest {
    @Test
    public void sumsUpToFifteen() {
        assertThat(Foo.sumUpTo(15), is(120));
    }

    @Test
    public void sumsNothingUpToZero() {
        assertThat(Foo.sumUpTo(0), is(0));
    }

    @Test
    public void sumsNothingUpToANegativeNumberAsTheLoopDid() {
        assertThat(Foo.sumUpTo(-3), is(0));
    }
}
