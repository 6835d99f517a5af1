package io.github.seamline.internal.junit;

import io.github.seamline.SeamlineException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.Rule;
import org.junit.rules.ExpectedException;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/**
 * A test's {@link ExpectedException} rules. JUnit 4.12 has no way to order rules, and one of these that lay outside
 * Seamline's would take its failure for the expected exception. So it is applied inside, and then left with nothing to
 * expect.
 */
final class ExpectedExceptionRules {
    private final List<ExpectedException> rules = new ArrayList<>();
    private final List<ExpectedException> outside = new ArrayList<>();

    ExpectedExceptionRules(StatementChain chain) {
        Object test = testOf(chain);
        if (test == null) {
            return;
        }
        for (Field field : StatementChain.fieldsOf(test, ExpectedException.class)) {
            Object rule = StatementChain.valueOf(field, test);
            if (rule != null && field.isAnnotationPresent(Rule.class)) {
                rules.add((ExpectedException) rule);
            }
        }
        outside.addAll(rules);
        for (Statement inner : chain.statements()) {
            for (Field field : StatementChain.fieldsOf(inner, ExpectedException.class)) {
                outside.remove(StatementChain.valueOf(field, inner));
            }
        }
    }

    /** Returns the statement within those rules that JUnit will apply outside Seamline's. */
    Statement applyTo(Statement statement, Description description) {
        Statement wrapped = statement;
        for (ExpectedException rule : outside) {
            wrapped = rule.apply(wrapped, description);
        }
        return wrapped;
    }

    /** Returns whether the test has asked for a {@link SeamlineException} by its class. */
    boolean expectRefusal() {
        return rules.stream().anyMatch(rule -> matchersOf(rule).toString().contains(SeamlineException.class.getName()));
    }

    /** Leaves the rules outside with nothing to expect. */
    void finish() {
        outside.forEach(rule -> matchersOf(rule).clear());
    }

    /** The statement that invokes the test method holds the test instance in its one field of type {@code Object}. */
    private static @Nullable Object testOf(StatementChain chain) {
        List<Field> fields = StatementChain.fieldsOf(chain.innermost(), Object.class);
        return fields.size() == 1 ? StatementChain.valueOf(fields.get(0), chain.innermost()) : null;
    }

    private static List<?> matchersOf(ExpectedException rule) {
        try {
            Field builderField = ExpectedException.class.getDeclaredField("matcherBuilder");
            builderField.setAccessible(true);
            Object builder = builderField.get(rule);
            Field matchers = builder.getClass().getDeclaredField("matchers");
            matchers.setAccessible(true);
            return (List<?>) matchers.get(builder);
        } catch (ReflectiveOperationException e) {
            throw new SeamlineException(
                    "Seamline cannot read this JUnit's ExpectedException. Use JUnit 4.12 or 4.13, or assertThrows.", e);
        }
    }
}
