package io.github.seamline.harness;

import io.github.seamline.Scope;
import io.github.seamline.Seamline;
import io.github.seamline.SeamlineException;
import org.testng.Assert;

/** The ways in which Seamline fails a test. */
public final class Failure {
    private Failure() {}

    /** Returns the message of the {@link SeamlineException} that a verb must throw at its call. */
    public static String ofVerb(Runnable verb) {
        try (Scope scope = Seamline.open()) {
            try {
                return Assert.expectThrows(SeamlineException.class, verb::run).getMessage();
            } finally {
                Seamline.clearAt();
            }
        }
    }

    /** Returns the message of the failure that a test must end with, at a verb, at a hit or as its scope closes. */
    public static String ofTest(Runnable test) {
        try (Scope scope = Seamline.open()) {
            test.run();
        } catch (SeamlineException | AssertionError failure) {
            return failure.getMessage();
        }
        throw new AssertionError("The test should have failed.");
    }
}
