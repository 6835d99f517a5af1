package io.github.seamline.internal.testng;

import io.github.seamline.internal.lifecycle.ClassSetUp;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testng.ITestResult;

/** The test instances of one run whose {@code @BeforeClass} methods have injected something, until their tests end. */
final class InstanceSetUps {
    private final IdentityHashMap<Object, InstanceSetUp> byInstance = new IdentityHashMap<>();

    /** TestNG does not say which instance of a class has ended, so they are counted and let go together. */
    private final IdentityHashMap<Class<?>, Integer> instancesUnderWay = new IdentityHashMap<>();

    synchronized void beginInstanceOf(Class<?> testClass) {
        instancesUnderWay.put(testClass, instancesUnderWay.getOrDefault(testClass, 0) + 1);
    }

    /** Keeps what is injected at the end of a {@code @BeforeClass} method. */
    synchronized void keep(Object instance, ClassSetUp injections, ITestResult madeBy) {
        if (injections.hasInjections()) {
            byInstance.put(instance, new InstanceSetUp(injections, madeBy, instance));
        } else {
            byInstance.remove(instance);
        }
    }

    synchronized @Nullable InstanceSetUp of(@Nullable Object instance) {
        return byInstance.get(instance);
    }

    void endInstanceOf(Class<?> testClass) {
        List<InstanceSetUp> ended = new ArrayList<>();
        synchronized (this) {
            int underWay = instancesUnderWay.getOrDefault(testClass, 1) - 1;
            if (underWay > 0) {
                instancesUnderWay.put(testClass, underWay);
                return;
            }
            instancesUnderWay.remove(testClass);
            for (Object instance : new ArrayList<>(byInstance.keySet())) {
                if (instance.getClass() == testClass) {
                    ended.add(byInstance.remove(instance));
                }
            }
        }
        for (InstanceSetUp setUp : ended) {
            setUp.end();
        }
    }

    /** Ends the instances whose end TestNG has not reported, as version 6 never does. */
    synchronized void endAll() {
        for (InstanceSetUp setUp : byInstance.values()) {
            setUp.end();
        }
        byInstance.clear();
    }
}
