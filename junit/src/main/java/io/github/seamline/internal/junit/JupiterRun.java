package io.github.seamline.internal.junit;

import io.github.seamline.internal.lifecycle.ClassMethodCall;
import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.ScopeOpener;
import io.github.seamline.internal.scope.TestScope;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;

/**
 * What one registration of the extension does at each of Jupiter's events. The state of a class or a test is kept in
 * the store of its context, where the contexts within it find it too.
 */
public final class JupiterRun {
    private static final Namespace NAMESPACE = Namespace.create(JupiterRun.class);

    /** What is the same for all tests of one launch. */
    private static final class Launch {
        /** The scope of the test that started the launch, if one did. */
        final @Nullable TestScope outer = TestScope.enclosing();

        final boolean parallel;

        Launch(ExtensionContext context) {
            parallel = context.getConfigurationParameter("junit.jupiter.execution.parallel.enabled")
                    .map(setting -> Boolean.parseBoolean(setting.trim()))
                    .orElse(false);
        }
    }

    public void beginClass(ExtensionContext context) {
        if (isInCharge(context)) {
            // What the store answers now comes from the class around a @Nested one.
            store(context).put(ClassSetUp.class, new ClassSetUp(find(context, ClassSetUp.class)));
        }
    }

    public void setUpClass(Invocation<?> invocation, Method method, ExtensionContext context) throws Throwable {
        ClassSetUp setUp = isInCharge(context) ? find(context, ClassSetUp.class) : null;
        if (setUp == null) {
            invocation.proceed();
            return;
        }
        String title = "The @BeforeAll method " + method.getName();
        JupiterResults.run(invocation, ClassMethodCall.ofSetUp(opener(context), setUp, title)::end);
    }

    public void beginTest(ExtensionContext context) {
        if (isInCharge(context)) {
            // An extension in an instance field hears nothing of its class.
            ClassSetUp setUp = find(context, ClassSetUp.class);
            JupiterTest test = new JupiterTest(
                    opener(context), setUp == null ? new ClassSetUp(null) : setUp, context.getRequiredTestMethod());
            store(context).put(JupiterTest.class, test);
        }
    }

    public void beginBody(ExtensionContext context) {
        test(context).ifPresent(JupiterTest::beginBody);
    }

    public void runDynamicTest(Invocation<?> invocation, ExtensionContext context) throws Throwable {
        Optional<JupiterTest> factory = test(context);
        if (factory.isPresent()) {
            factory.get().runGenerated(invocation);
        } else {
            invocation.proceed();
        }
    }

    public void failBody(ExtensionContext context, Throwable thrown) throws Throwable {
        throw test(context).map(test -> test.failBody(thrown)).orElse(thrown);
    }

    public void endBody(ExtensionContext context) {
        test(context).ifPresent(test -> test.endBody(thrownSoFar(context)));
    }

    public void endTest(ExtensionContext context) {
        test(context).ifPresent(test -> test.end(thrownSoFar(context)));
    }

    public void tearDownClass(Invocation<?> invocation, ExtensionContext context) throws Throwable {
        if (isInCharge(context)) {
            JupiterResults.run(invocation, ClassMethodCall.ofTearDown(opener(context))::end);
        } else {
            invocation.proceed();
        }
    }

    public void endClass(ExtensionContext context) {
        ClassSetUp setUp = isInCharge(context) ? store(context).remove(ClassSetUp.class, ClassSetUp.class) : null;
        if (setUp != null && setUp.hasInjections()) {
            JupiterResults.raise(setUp.judge(JupiterTestMethods.of(context.getRequiredTestClass())), null);
        }
    }

    /** If the extension is registered twice, the first to hear of a class or test does the work. */
    private boolean isInCharge(ExtensionContext context) {
        return store(context).getOrComputeIfAbsent(JupiterRun.class, key -> this) == this;
    }

    private Optional<JupiterTest> test(ExtensionContext context) {
        return Optional.ofNullable(isInCharge(context) ? find(context, JupiterTest.class) : null);
    }

    private static ScopeOpener opener(ExtensionContext context) {
        Launch launch =
                store(context.getRoot()).getOrComputeIfAbsent(Launch.class, key -> new Launch(context), Launch.class);
        return new ScopeOpener(context.getRequiredTestClass(), launch.outer, launch.parallel);
    }

    private static @Nullable Throwable thrownSoFar(ExtensionContext context) {
        return context.getExecutionException().orElse(null);
    }

    private static <T> @Nullable T find(ExtensionContext context, Class<T> type) {
        return store(context).get(type, type);
    }

    private static Store store(ExtensionContext context) {
        return context.getStore(NAMESPACE);
    }
}
