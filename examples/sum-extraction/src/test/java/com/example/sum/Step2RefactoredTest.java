package com.example.sum;

import com.example.sum.refactored.Foo;

/** Step 2: refactor between the labels. The same tests still pass. */
public class Step2RefactoredTest extends SumBetweenLabels {
    public Step2RefactoredTest() {
        super(Foo.class);
    }

    @Override
    protected void callFoo() {
        new Foo().foo(-1, -1);
    }
}
