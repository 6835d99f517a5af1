package io.github.seamline.internal.record;

import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;

/** Tells the classes of JUnit's and TestNG's tests, which lie in the packages of the code that they test. */
final class TestClasses {
    private TestClasses() {}

    /** Returns whether a class, or one that it extends, has tests or set-up for tests. */
    static boolean contains(Class<?> type) {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            try {
                if (owner.getName().equals("junit.framework.TestCase")
                        || isMarked(owner)
                        || Arrays.stream(owner.getDeclaredMethods()).anyMatch(TestClasses::isMarked)) {
                    return true;
                }
            } catch (LinkageError ignored) {
                // A method names a class that is missing, so no runner could read this class either.
            }
        }
        return false;
    }

    private static boolean isMarked(AnnotatedElement element) {
        return Arrays.stream(element.getDeclaredAnnotations())
                .map(mark -> mark.annotationType().getName())
                .anyMatch(name -> name.startsWith("org.junit.") || name.startsWith("org.testng."));
    }
}
