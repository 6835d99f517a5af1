package com.example.sum;

import com.example.sum.legacy.Foo;

/** Step 1: pin the loop where it stands, before touching it. */
public class Step1LegacyTest extends SumBetweenLabels {
    public Step1LegacyTest() {
        super(Foo.class);
    }

    @Override
    protected void callFoo() {
        new Foo().foo(-1, -1);
    }
}
