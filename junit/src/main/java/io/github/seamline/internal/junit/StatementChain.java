package io.github.seamline.internal.junit;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.runners.model.Statement;

/**
 * The statements that JUnit 4 has nested within the one that it gives to a rule.
 *
 * <p>A rule is not told when set-up ends or tear-down begins, nor what the test threw if that was expected. But each
 * statement holds the next in a field, in JUnit's runners as in Spring's and in rules:
 *
 * <pre>
 * RunAfters -&gt; RunBefores -&gt; FailOnTimeout -&gt; ExpectException -&gt; InvokeMethod
 * </pre>
 *
 * So this follows those fields, and can put a statement in between. If a runner hides its statements, the chain just
 * ends early, and set-up and tear-down count as part of the test.
 */
final class StatementChain {
    private final List<Statement> statements = new ArrayList<>();

    /** The field in which each statement but the last holds the next. */
    private final List<Field> links = new ArrayList<>();

    private Statement outermost;

    StatementChain(Statement outermost) {
        this.outermost = outermost;
        Statement statement = outermost;
        while (statement != null && !statements.contains(statement)) {
            statements.add(statement);
            List<Field> fields = fieldsOf(statement, Statement.class);
            if (fields.size() != 1) {
                break;
            }
            links.add(fields.get(0));
            statement = (Statement) valueOf(fields.get(0), statement);
        }
    }

    /** Returns the statement to evaluate, with all that has been put in. */
    Statement outermost() {
        return outermost;
    }

    Statement innermost() {
        return statements.get(statements.size() - 1);
    }

    /** Returns the statements as they were found, outermost first. */
    List<Statement> statements() {
        return statements;
    }

    /** Puts a new statement in the place of one of the chain. */
    void wrap(Statement statement, UnaryOperator<Statement> wrapper) {
        int index = statements.indexOf(statement);
        if (index == 0) {
            outermost = wrapper.apply(outermost);
            return;
        }
        Statement holder = statements.get(index - 1);
        Field link = links.get(index - 1);
        try {
            link.set(holder, wrapper.apply((Statement) link.get(holder)));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(link + " was accessible a moment ago", e);
        }
    }

    /** Returns an object's instance fields of exactly one declared type, leaving out those that cannot be opened. */
    static List<Field> fieldsOf(Object holder, Class<?> fieldType) {
        List<Field> found = new ArrayList<>();
        for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getType() == fieldType && !Modifier.isStatic(field.getModifiers()) && open(field)) {
                    found.add(field);
                }
            }
        }
        return found;
    }

    /** Returns the value of a field that {@link #fieldsOf} has found. */
    static @Nullable Object valueOf(Field field, Object holder) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            return null;
        }
    }

    private static boolean open(Field field) {
        try {
            field.setAccessible(true);
            return true;
        } catch (RuntimeException inAClosedModule) {
            return false;
        }
    }
}
