package io.github.seamline.internal.testng;

import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** The methods that share the scope which is open on one of TestNG's threads. */
interface ScopedMethods {
    /** Returns whether a method that is about to run shares the scope. */
    boolean includes(ITestNGMethod method);

    /** Called before each method. */
    void enter(ITestResult result);

    /** Called after each method, before TestNG decides on a retry and reports the result. */
    void leave(ITestResult result);

    /** Returns whether the last method has ended. */
    boolean isOver();

    /** Clears the scope. */
    void end();
}
