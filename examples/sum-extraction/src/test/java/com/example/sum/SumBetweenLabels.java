package com.example.sum;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.hasVariable;
import static org.hamcrest.MatcherAssert.assertThat;

import io.github.seamline.Point;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/**
 * The injection tests, which pin what the code between two labels does. They are shared here only so that the example
 * can keep three versions of {@code Foo} side by side; a project has one, and edits it.
 */
public abstract class SumBetweenLabels {
    private final Point start;
    private final Point end;

    protected SumBetweenLabels(Class<?> foo) {
        start = label(foo, "FOO:1");
        end = label(foo, "FOO:2");
    }

    /** Calls the method under test. Its arguments do not matter, since each test assigns what the sum reads. */
    protected abstract void callFoo();

    /** Inject set-up: run nothing but the code between the labels. The listener tears it down after each test. */
    @BeforeMethod
    public void isolateTheSum() {
        gotoAt(start);
        captureAt(end, "sum");
        returnAt(end);
    }

    @Test
    public void sumsUpToFifteen() {
        assignAt(start, "a1", 15); // inject arrange

        callFoo(); // act

        assertThat(captured(end), hasVariable("sum", 120)); // assert
    }

    @Test
    public void sumsNothingUpToZero() {
        assignAt(start, "a1", 0);

        callFoo();

        assertThat(captured(end), hasVariable("sum", 0));
    }
}
