package io.github.seamline.internal.testng;

import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.TestScope;
import io.github.seamline.internal.scope.Verdict;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.testng.IDataProviderMethod;
import org.testng.ITestContext;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** The injections that one instance's {@code @BeforeClass} methods made, and how many tests may still reach them. */
final class ClassSetUp {
    /** The last {@code @BeforeClass} method that ran. */
    final ITestResult madeBy;

    private final List<Member> injections;
    private final Map<Method, Integer> passesDue = new HashMap<>();
    private boolean waived;

    ClassSetUp(ITestResult madeBy, List<Member> injections, ITestContext context) {
        this.madeBy = madeBy;
        this.injections = injections;
        for (ITestNGMethod test : context.getAllTestMethods()) {
            if (test.getInstance() == madeBy.getInstance() && test.getEnabled() && test.getInvocationCount() > 0) {
                passesDue.put(test.getConstructorOrMethod().getMethod(), test.getInvocationCount());
            }
        }
        // The one test that reaches an injection may be among those that a filter left out.
        for (ITestNGMethod test : context.getExcludedMethods()) {
            waived |= test.isTest() && test.getEnabled() && test.getRealClass().isInstance(madeBy.getInstance());
        }
    }

    void copyTo(TestScope scope) {
        for (Member injection : injections) {
            scope.add(injection.afresh(scope));
        }
    }

    /** Notes that a test failed or was skipped, and so may have stopped short of an injection. */
    synchronized void waive() {
        waived = true;
    }

    /** Counts a passing invocation. If it is sure to be the last, it answers for what none has reached. */
    synchronized void countPass(ITestNGMethod test, Verdict verdict) {
        IDataProviderMethod provider = test.getDataProviderMethod();
        // Parallel rows are all drawn before any runs, so nothing tells which is the last.
        if (provider == null || (!provider.isParallel() && !Rows.mayRemain(test))) {
            passesDue.computeIfPresent(
                    test.getConstructorOrMethod().getMethod(), (method, due) -> due > 1 ? due - 1 : null);
        }
        if (passesDue.isEmpty()) {
            addUnreached(verdict);
        }
    }

    synchronized void addUnreached(Verdict verdict) {
        if (waived) {
            return;
        }
        for (Member injection : injections) {
            String complaint = injection.whyUnreached();
            verdict.addUnreached(
                    complaint == null ? null : complaint + " One test of the class must reach it, and none did.");
        }
    }
}
