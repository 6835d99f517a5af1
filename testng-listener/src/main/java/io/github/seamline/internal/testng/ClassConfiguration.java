package io.github.seamline.internal.testng;

import io.github.seamline.internal.lifecycle.ClassMethodCall;
import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.ScopeOpener;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;

/** A {@code @BeforeClass} or {@code @AfterClass} method, which has its scope to itself. */
final class ClassConfiguration implements ScopedMethods {
    private final InstanceSetUps setUps;
    private final Object instance;
    private final ClassSetUp injections;
    private final ClassMethodCall call;

    ClassConfiguration(ScopeOpener opener, ITestNGMethod method, Object instance, InstanceSetUps setUps) {
        InstanceSetUp soFar = setUps.of(instance);
        this.setUps = setUps;
        this.instance = instance;
        this.injections = soFar == null ? new ClassSetUp(null) : soFar.injections;
        this.call = method.isBeforeClassConfiguration()
                ? ClassMethodCall.ofSetUp(opener, injections, "The @BeforeClass method " + method.getMethodName())
                : ClassMethodCall.ofTearDown(opener);
    }

    @Override
    public boolean includes(ITestNGMethod method) {
        return false;
    }

    @Override
    public void enter(ITestResult result) {}

    @Override
    public void leave(ITestResult result) {
        Throwable failure = call.end(TestNgResults.read(result));
        if (result.getMethod().isBeforeClassConfiguration()) {
            setUps.keep(instance, injections, result);
        }
        TestNgResults.fail(result, failure);
    }

    @Override
    public boolean isOver() {
        return true;
    }

    @Override
    public void end() {
        call.discard();
    }
}
