package io.github.seamline.internal.testng;

import org.testng.ITestNGMethod;

/** Asks TestNG whether a test method will be invoked again. */
final class Rows {
    private Rows() {}

    static boolean mayRemain(ITestNGMethod test) {
        try {
            return test.hasMoreInvocation();
        } catch (RuntimeException fromDataProvider) {
            // TestNG asks the same iterator next and reports what it throws. A listener must not throw.
            return true;
        }
    }
}
