package io.github.seamline.internal.testng;

import io.github.seamline.internal.scope.Member;
import io.github.seamline.internal.scope.Verdict;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testng.IConfigurationListener;
import org.testng.ITestClass;
import org.testng.ITestContext;
import org.testng.ITestResult;
import org.testng.TestRunner;

/** The class set-up of each test instance that is under way. */
final class ClassSetUps {
    private final ITestContext context;
    private final IdentityHashMap<Object, ClassSetUp> byInstance = new IdentityHashMap<>();

    /** TestNG does not say which instance of a class has ended, so they are counted and let go together. */
    private final IdentityHashMap<Class<?>, Integer> instancesUnderWay = new IdentityHashMap<>();

    ClassSetUps(ITestContext context) {
        this.context = context;
    }

    synchronized void begin(ITestClass testClass) {
        instancesUnderWay.put(
                testClass.getRealClass(), instancesUnderWay.getOrDefault(testClass.getRealClass(), 0) + 1);
    }

    /** Keeps the injections that are live at the end of a {@code @BeforeClass} method. */
    synchronized void keep(ITestResult setUp, List<Member> injections) {
        if (injections.isEmpty()) {
            byInstance.remove(setUp.getInstance());
        } else {
            byInstance.put(setUp.getInstance(), new ClassSetUp(setUp, injections, context));
        }
    }

    synchronized @Nullable ClassSetUp of(ITestResult result) {
        return byInstance.get(result.getInstance());
    }

    void end(ITestClass testClass) {
        for (ClassSetUp ended : takeEnded(testClass.getRealClass())) {
            Verdict verdict = new Verdict();
            ended.addUnreached(verdict);
            if (!verdict.isClean()) {
                failAfterwards(ended.madeBy, verdict);
            }
        }
    }

    private synchronized List<ClassSetUp> takeEnded(Class<?> testClass) {
        List<ClassSetUp> ended = new ArrayList<>();
        int underWay = instancesUnderWay.getOrDefault(testClass, 1) - 1;
        if (underWay > 0) {
            instancesUnderWay.put(testClass, underWay);
            return ended;
        }
        instancesUnderWay.remove(testClass);
        for (Object instance : new ArrayList<>(byInstance.keySet())) {
            if (instance.getClass() == testClass) {
                ended.add(byInstance.remove(instance));
            }
        }
        return ended;
    }

    /** No test could be known for the last while it ran, so the failure goes to the method that made the injection. */
    private void failAfterwards(ITestResult setUp, Verdict verdict) {
        context.getPassedConfigurations().removeResult(setUp);
        Outcome.apply(verdict, setUp);
        context.getFailedConfigurations().addResult(setUp);
        if (context instanceof TestRunner) {
            for (IConfigurationListener listener : ((TestRunner) context).getConfigurationListeners()) {
                listener.onConfigurationFailure(setUp);
                listener.onConfigurationFailure(setUp, null);
            }
        }
    }
}
