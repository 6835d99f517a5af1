package io.github.seamline.internal.testng;

import static io.github.seamline.internal.testng.TestNgResults.javaMethodOf;

import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.TestInvocation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** What one instance's {@code @BeforeClass} methods injected, and which of its tests is the last that may reach it. */
final class InstanceSetUp {
    final ClassSetUp injections;

    /** The last {@code @BeforeClass} method that ran. */
    private final ITestResult madeBy;

    private final List<Method> tests;

    /** How many more times each test must pass, with all its rows, before the instance is done. */
    private final Map<Method, Integer> passesDue = new HashMap<>();

    InstanceSetUp(ClassSetUp injections, ITestResult madeBy, Object instance) {
        this.injections = injections;
        this.madeBy = madeBy;
        ITestContext context = madeBy.getTestContext();
        for (ITestNGMethod test : context.getAllTestMethods()) {
            if (test.getInstance() == instance && test.getEnabled() && test.getInvocationCount() > 0) {
                passesDue.put(javaMethodOf(test), test.getInvocationTimeOut() > 0 ? 1 : test.getInvocationCount());
            }
        }
        this.tests = new ArrayList<>(passesDue.keySet());
        for (ITestNGMethod test : context.getExcludedMethods()) {
            if (test.isTest() && test.getEnabled() && test.getRealClass().isInstance(instance)) {
                injections.waive();
            }
        }
    }

    /** Judges one of the instance's tests. If it is sure to be the last, it answers for what none has reached. */
    synchronized @Nullable Throwable judge(TestInvocation invocation, ITestResult test) {
        Method method = javaMethodOf(test.getMethod());
        injections.noteBegun(method);
        boolean counts = test.isSuccess() && TestNgVersions.isLastRow(test);
        boolean last = counts && passesDue.size() == 1 && passesDue.getOrDefault(method, 0) == 1;
        Throwable failure = invocation.judgeTest(TestNgResults.read(test), last);
        if (counts && failure == null) {
            passesDue.computeIfPresent(method, (key, due) -> due > 1 ? due - 1 : null);
        }
        return failure;
    }

    /** If no test could be known for the last while it ran, the failure goes to the method that made the injection. */
    void end() {
        Throwable failure = injections.judge(tests);
        if (failure != null) {
            TestNgResults.failAfterwards(madeBy, failure);
        }
    }
}
