package io.github.seamline.cli;

import static io.github.seamline.Seamline.open;

import io.github.seamline.Scope;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.testng.annotations.Test;

/** Runs printed tests in a fork, each in a scope. It stands in for the listener, whose module is built after this one. */
public final class Printout {
    private Printout() {}

    /** Runs the named classes, and prints one verdict for each test. */
    public static void main(String[] classes) throws ReflectiveOperationException {
        for (String name : classes) {
            Class<?> type = Class.forName(name);
            for (Method method : type.getMethods()) {
                if (method.isAnnotationPresent(Test.class)) {
                    System.out.println(
                            name + " " + verdictOf(method, type.getConstructor().newInstance()));
                }
            }
        }
    }

    @SuppressWarnings("try")
    private static String verdictOf(Method method, Object instance) throws IllegalAccessException {
        try (Scope scope = open()) {
            method.invoke(instance);
        } catch (InvocationTargetException e) {
            return "failed: " + e.getCause();
        } catch (RuntimeException | AssertionError e) {
            return "failed: " + e;
        }
        return "passed";
    }
}
