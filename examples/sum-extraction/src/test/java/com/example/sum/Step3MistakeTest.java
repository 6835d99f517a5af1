package com.example.sum;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.testng.Assert.expectThrows;

import com.example.sum.mistaken.Foo;
import org.testng.annotations.Test;

/** Step 3: had the refactoring been wrong, the same tests would have said so. */
public class Step3MistakeTest {
    @Test
    public void theSameTestsCatchAWrongFormula() {
        SumBetweenLabels tests = new SumBetweenLabels(Foo.class) {
            @Override
            protected void callFoo() {
                new Foo().foo(-1, -1);
            }
        };
        tests.isolateTheSum();

        AssertionError failure = expectThrows(AssertionError.class, tests::sumsUpToFifteen);

        assertThat(failure.getMessage(), allOf(containsString("sum"), containsString("120"), containsString("105")));
    }
}
