package io.github.seamline.cli;

import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.line;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.skipAt;

import io.github.seamline.Point;
import io.github.seamline.Scope;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.testng.annotations.Test;

/** Runs printed tests in a fork, each in a scope. It stands in for the listener, whose module is built after this one. */
public final class Printout {
    private static final int HUNG_AFTER_SECONDS = 20;

    private Printout() {}

    /**
     * Runs the named classes, and prints one verdict for each test. An argument {@code Test/Class/42} runs the test as if
     * the statement on line 42 of that class were deleted; the verdict is "unreached" if the test does not come to it.
     */
    public static void main(String[] arguments) throws Exception {
        for (String argument : arguments) {
            String[] parts = argument.split("/");
            Class<?> type = Class.forName(parts[0]);
            for (Method method : type.getMethods()) {
                if (method.isAnnotationPresent(Test.class)) {
                    Point deleted = parts.length == 1
                            ? null
                            : line(Class.forName(parts[1], false, type.getClassLoader()), Integer.parseInt(parts[2]));
                    System.out.println("\n" + argument + " " + withinTimeLimit(method, deleted));
                }
            }
        }
        System.exit(0);
    }

    private static String withinTimeLimit(Method method, Point deleted)
            throws InterruptedException, ExecutionException {
        FutureTask<String> task = new FutureTask<>(() -> verdictOf(method, deleted));
        Thread thread = new Thread(task);
        thread.start();
        try {
            return task.get(HUNG_AFTER_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            stop(thread);
            return "failed: it does not end";
        } finally {
            Thread.getAllStackTraces().keySet().stream()
                    .filter(each -> each.getName().equals("timed region"))
                    .forEach(Printout::stop);
        }
    }

    /** A test that spins would slow all later ones. From JDK 20 on it cannot be stopped, and is left to spin. */
    private static void stop(Thread thread) {
        try {
            Thread.class.getMethod("stop").invoke(thread);
        } catch (ReflectiveOperationException e) {
            thread.interrupt();
        }
    }

    @SuppressWarnings("try")
    private static String verdictOf(Method method, Point deleted) throws ReflectiveOperationException {
        try (Scope scope = open()) {
            AtomicBoolean reached = new AtomicBoolean(deleted == null);
            if (deleted != null) {
                evalAt(deleted.optional(), frame -> reached.set(true));
                skipAt(deleted.optional());
            }
            method.invoke(method.getDeclaringClass().getConstructor().newInstance());
            return reached.get() ? "passed" : "unreached";
        } catch (InvocationTargetException e) {
            return "failed: " + e.getCause()
                    + (e.getCause().getCause() == null ? "" : " " + e.getCause().getCause());
        } catch (RuntimeException | AssertionError e) {
            return "failed: " + e;
        }
    }
}
