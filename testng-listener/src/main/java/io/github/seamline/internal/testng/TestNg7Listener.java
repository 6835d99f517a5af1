package io.github.seamline.internal.testng;

import org.jspecify.annotations.Nullable;
import org.testng.IClassListener;
import org.testng.IConfigurationListener;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.TestRunner;

/**
 * Hears the events that only TestNG 7 sends. The early versions of 6.9 cannot even load this class, so it is added to a
 * run once that has begun. It holds no state, because TestNG may pass it on to the runs of later suites.
 */
final class TestNg7Listener implements IClassListener, IConfigurationListener {
    private TestNg7Listener() {}

    static void addTo(ITestContext context) {
        if (context instanceof TestRunner) {
            ((TestRunner) context).addListener(new TestNg7Listener());
        }
    }

    @Override
    public void onBeforeClass(ITestClass testClass) {
        for (ContextRun run : ContextRun.underWay()) {
            run.beginClass(testClass);
        }
    }

    @Override
    public void beforeConfiguration(ITestResult configuration, @Nullable ITestNGMethod test) {
        for (ContextRun run : ContextRun.underWay()) {
            run.noteTestOf(configuration, test);
        }
    }

    @Override
    public void onAfterClass(ITestClass testClass) {
        for (ContextRun run : ContextRun.underWay()) {
            run.endClass(testClass);
        }
    }
}
