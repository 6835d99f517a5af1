package io.github.seamline.internal.junit;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotatedMethods;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Lists the tests that a class declares. An extension is not told which a filter has left out. */
final class JupiterTestMethods {
    private JupiterTestMethods() {}

    /** Returns the test methods of a class and its nested classes, except those that are {@code @Disabled}. */
    static List<Method> of(Class<?> testClass) {
        List<Method> tests =
                new ArrayList<>(findAnnotatedMethods(testClass, Testable.class, HierarchyTraversalMode.TOP_DOWN));
        tests.removeIf(test -> isAnnotated(test, Disabled.class));
        for (Class<?> nested : ReflectionSupport.findNestedClasses(testClass, JupiterTestMethods::isRun)) {
            // An inner class that extends the class around it inherits itself.
            if (!nested.isAssignableFrom(testClass)) {
                tests.addAll(of(nested));
            }
        }
        return tests;
    }

    private static boolean isRun(Class<?> nested) {
        return isAnnotated(nested, Nested.class) && !isAnnotated(nested, Disabled.class);
    }
}
