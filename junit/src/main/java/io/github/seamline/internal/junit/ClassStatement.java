package io.github.seamline.internal.junit;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.lifecycle.ClassMethodCall;
import io.github.seamline.internal.lifecycle.ClassSetUp;
import io.github.seamline.internal.lifecycle.MethodResult;
import io.github.seamline.internal.lifecycle.ScopeOpener;
import io.github.seamline.internal.scope.TestScope;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.Ignore;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.RuleChain;
import org.junit.runner.Description;
import org.junit.runners.model.FrameworkField;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.Statement;
import org.junit.runners.model.TestClass;

/** Runs a JUnit 4 class or suite, with one scope for its {@code @BeforeClass} methods and one for its {@code @AfterClass}. */
public final class ClassStatement extends Statement {
    /** A test's rule may be another object than its class's, and finds that here. Suites come before their classes. */
    private static final List<ClassStatement> UNDER_WAY = new CopyOnWriteArrayList<>();

    private final Class<?> testClass;
    private final Set<Description> contents = new HashSet<>();
    private final ScopeOpener opener;
    private final ClassSetUp setUp;
    private final Statement base;

    /** The set-up or tear-down that is running; null while the tests are. */
    private volatile @Nullable ClassMethodCall call;

    private ClassStatement(StatementChain chain, Description description) {
        this.testClass = classOf(description);
        this.opener = new ScopeOpener(testClass, TestScope.enclosing(), RuleThreads.isParallel());
        ClassStatement suite = holding(description);
        this.setUp = new ClassSetUp(suite == null ? null : suite.setUp);
        addContents(description);
        chain.wrap(chain.innermost(), Tests::new);
        this.base = chain.outermost();
    }

    /** Returns {@code base} itself if Seamline's rule has been applied to it already. */
    public static Statement around(Statement base, Description description) {
        TestStatement.abandonTimedOutTest();
        StatementChain chain = new StatementChain(base);
        return chain.statements().stream().anyMatch(ClassStatement.class::isInstance)
                ? base
                : new ClassStatement(chain, description);
    }

    /** Notes that a test begins, and returns what the set-up of its class has injected. */
    static ClassSetUp setUpFor(Description test) {
        ClassStatement owner = holding(test);
        ClassSetUp setUp = owner == null ? new ClassSetUp(null) : owner.setUp;
        setUp.noteBegun(keyOf(test.getClassName(), test.getMethodName()));
        return setUp;
    }

    /** JUnit looks for the class in its own loader, which need not have the tests. */
    static Class<?> classOf(Description description) {
        Class<?> known = description.getTestClass();
        try {
            return known != null
                    ? known
                    : Class.forName(
                            description.getClassName(),
                            false,
                            Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new SeamlineException(
                    "The runner of \"" + description + "\" does not say which class that test is in, so SeamlineRule"
                            + " cannot serve it. Put the test inside try (Scope scope = open()) { ... }.",
                    e);
        }
    }

    @Override
    public void evaluate() throws Throwable {
        UNDER_WAY.add(this);
        call = ClassMethodCall.ofSetUp(opener, setUp, "A @BeforeClass method of " + testClass.getSimpleName());
        try {
            RuleResults.raise(RuleResults.judged(RuleResults.thrownBy(base), this::endCall));
        } finally {
            UNDER_WAY.remove(this);
        }
    }

    private @Nullable Throwable endCall(MethodResult result) {
        ClassMethodCall ended = call;
        call = null;
        return ended == null ? result.failure() : ended.end(result);
    }

    private static @Nullable ClassStatement holding(Description part) {
        ClassStatement innermost = null;
        for (ClassStatement statement : UNDER_WAY) {
            if (statement.contents.contains(part)
                    || statement.testClass.getName().equals(part.getClassName())) {
                innermost = statement;
            }
        }
        return innermost;
    }

    private void addContents(Description parent) {
        for (Description child : parent.getChildren()) {
            contents.add(child);
            addContents(child);
        }
    }

    /** Returns the tests that the class declares, or the classes of a suite. A filter has thinned the description. */
    private List<String> declaredTests() {
        Set<Class<?>> classes = new HashSet<>();
        classes.add(testClass);
        for (Description part : contents) {
            if (part.getTestClass() != null) {
                classes.add(part.getTestClass());
            }
        }
        List<String> tests = new ArrayList<>();
        for (Class<?> type : classes) {
            for (Method method : type.getMethods()) {
                if (method.isAnnotationPresent(Test.class) && !method.isAnnotationPresent(Ignore.class)) {
                    tests.add(keyOf(type.getName(), method.getName()));
                }
            }
        }
        return tests;
    }

    /** Without this, the tests would run with none of the class's injections, and nothing would say so. */
    private void requireRuleForTests() {
        TestClass members = new TestClass(testClass);
        List<Class<?>> rules = new ArrayList<>();
        members.getAnnotatedFields(Rule.class).stream()
                .map(FrameworkField::getType)
                .forEach(rules::add);
        members.getAnnotatedMethods(Rule.class).stream()
                .map(FrameworkMethod::getType)
                .forEach(rules::add);
        boolean possible = rules.stream()
                .anyMatch(type -> type.isInterface()
                        || type == RuleChain.class
                        || type.getName().equals("io.github.seamline.junit.SeamlineRule"));
        if (!possible && !members.getAnnotatedMethods(Test.class).isEmpty()) {
            throw new SeamlineException(
                    testClass.getSimpleName() + " injects in a @BeforeClass method, but its"
                            + " SeamlineRule is only a @ClassRule, so its tests would have no scope. Annotate it with @Rule too.");
        }
    }

    /** Runners with parameters add them to the method's name, as in {@code adds[0]} or {@code adds(1, 2) [0]}. */
    private static String keyOf(String className, String testName) {
        int end = 0;
        while (end < testName.length() && Character.isJavaIdentifierPart(testName.charAt(end))) {
            end++;
        }
        return className + "#" + testName.substring(0, end);
    }

    /** All tests of the class, between its set-up and its tear-down. */
    private final class Tests extends Statement {
        private final Statement children;

        Tests(Statement children) {
            this.children = children;
        }

        @Override
        public void evaluate() throws Throwable {
            try {
                RuleResults.raise(endCall(MethodResult.PASSED));
                if (setUp.hasInjections()) {
                    requireRuleForTests();
                }
                children.evaluate();
                TestStatement.abandonTimedOutTest();
                RuleResults.raise(setUp.hasInjections() ? setUp.judge(declaredTests()) : null);
            } finally {
                call = ClassMethodCall.ofTearDown(opener);
            }
        }
    }
}
