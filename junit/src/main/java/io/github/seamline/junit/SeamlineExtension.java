package io.github.seamline.junit;

import io.github.seamline.internal.junit.JupiterRun;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/**
 * Opens a scope for each Jupiter test, fails the test if an injection went wrong or was never reached, and clears the
 * scope after the test's {@code @AfterEach} methods. It needs Jupiter 5.8 or later.
 *
 * <pre>
 * &#64;ExtendWith(SeamlineExtension.class)
 * class FooTest { ... }
 * </pre>
 *
 * <p>With {@code junit.jupiter.extensions.autodetection.enabled=true}, Jupiter finds it for every class. Registering it
 * twice does no harm.
 */
public final class SeamlineExtension
        implements BeforeAllCallback,
                BeforeEachCallback,
                BeforeTestExecutionCallback,
                TestExecutionExceptionHandler,
                AfterTestExecutionCallback,
                AfterEachCallback,
                AfterAllCallback,
                InvocationInterceptor {
    private final JupiterRun run = new JupiterRun();

    /** Called by Jupiter, or for {@code @RegisterExtension}. */
    public SeamlineExtension() {}

    @Override
    public void beforeAll(ExtensionContext context) {
        run.beginClass(context);
    }

    @Override
    public void interceptBeforeAllMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        run.setUpClass(invocation, method.getExecutable(), context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        run.beginTest(context);
    }

    @Override
    public void beforeTestExecution(ExtensionContext context) {
        run.beginBody(context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<@Nullable Void> invocation, DynamicTestInvocationContext test, ExtensionContext context)
            throws Throwable {
        run.runDynamicTest(invocation, context);
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        run.failBody(context, thrown);
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        run.endBody(context);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        run.endTest(context);
    }

    @Override
    public void interceptAfterAllMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        run.tearDownClass(invocation, context);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        run.endClass(context);
    }
}
