package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;

/** Provokes Seamline's failures, and gives their text without the line numbers of the fixtures. */
public final class Failures {
    private Failures() {}

    /** Returns the text with which a verb refuses. */
    public static String refusal(Runnable verb) {
        return text(expectThrows(SeamlineException.class, verb::run));
    }

    /** Runs a test in its own scope, and returns what it fails with. */
    public static Throwable failure(Runnable test) {
        return expectThrows(Throwable.class, () -> {
            try (Scope scope = open()) {
                test.run();
            }
        });
    }

    public static String text(Throwable failure) {
        return failure.getMessage().replaceAll("\\.java:\\d+", ".java:N");
    }
}
