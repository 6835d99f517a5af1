package suite;

import static io.github.seamline.Seamline.*;

import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** The code under test, and what all behaviours do with it. */
public class Subject {
    public static final Point ECHO = label(Subject.class, "ECHO");
    public static final Point OTHER = label(Subject.class, "OTHER");

    private static final ExecutorService POOL = Executors.newSingleThreadExecutor();

    public static int echo(int value) {
        // <ECHO>
        return value;
    }

    public static int other(int value) {
        // <OTHER>
        return value;
    }

    public static void echoSwallowing() {
        try {
            echo(1);
        } catch (Throwable swallowed) {
            // As legacy code does.
        }
    }

    /** Injects a callback that fails with the text "in callback". */
    public static void breakEcho() {
        evalAt(ECHO, frame -> {
            throw new IllegalStateException("in callback");
        });
    }

    /** Runs on a thread that was started before any test. */
    public static int echoInPool() throws Exception {
        return POOL.submit(() -> echo(1)).get();
    }

    public static <T> T onNewThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task.get(1, TimeUnit.MINUTES);
    }

    public static String refusal(Runnable verb) {
        try {
            verb.run();
        } catch (SeamlineException e) {
            return e.getMessage();
        }
        return "not refused";
    }

    public static void check(Object actual, Object expected) {
        if (!actual.equals(expected)) {
            throw new AssertionError("expected " + expected + " but got " + actual);
        }
    }

    public static void checkNothingInjected() {
        check(echo(1), 1);
        check(refusal(() -> captured(ECHO)).startsWith("This test has no capture"), true);
    }
}
