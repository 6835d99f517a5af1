package io.github.seamline.junit;

import io.github.seamline.internal.junit.ClassStatement;
import io.github.seamline.internal.junit.TestStatement;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * Opens a scope for each JUnit 4 test, fails the test if an injection went wrong or was never reached, and clears the
 * scope after the test's {@code @After} methods. It needs JUnit 4.12 or later.
 *
 * <pre>
 * &#64;Rule
 * public final SeamlineRule seamline = new SeamlineRule();
 * </pre>
 *
 * <p>To inject in {@code @BeforeClass} methods too, declare it as both kinds of rule:
 *
 * <pre>
 * &#64;ClassRule
 * &#64;Rule
 * public static final SeamlineRule SEAMLINE = new SeamlineRule();
 * </pre>
 */
public final class SeamlineRule implements TestRule {
    /** Makes a rule. It holds no state, so one can serve any number of tests. */
    public SeamlineRule() {}

    @Override
    public Statement apply(Statement base, Description description) {
        return description.getMethodName() == null
                ? ClassStatement.around(base, description)
                : TestStatement.around(base, description);
    }
}
