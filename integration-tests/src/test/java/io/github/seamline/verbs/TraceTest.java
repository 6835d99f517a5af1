package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.failure;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Scope;
import io.github.seamline.fixtures.Sums;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.testng.annotations.Test;

/** The trace, and the timeline in a failed test's report. */
public class TraceTest {
    @Test
    public void theTracePrintsEveryHitWithItsPlaceThreadAndAction() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setProperty("seamline.trace", "true");
        try (Scope scope = open()) {
            gotoAt(START).with("offset", 0);
            assignAt(START, "n", 4);
            captureAt(PASS, "i", "log");
            returnAt(END, 1);
            new Sums().sum(0);
        } finally {
            System.clearProperty("seamline.trace");
            System.setErr(err);
        }

        assertThat(
                lines(printed.toString(StandardCharsets.UTF_8)),
                contains(
                        "[seamline] entry of Sums.sum (Sums.java:N) [T] goto <START> with offset = 0",
                        "[seamline] <START> (Sums.java:N) [T] assign n = 4",
                        "[seamline] <PASS> (Sums.java:N) [T] capture i = 1, log = <java.util.ArrayList>",
                        "[seamline] <PASS> (Sums.java:N) [T] capture i = 2, log = <java.util.ArrayList>",
                        "[seamline] <PASS> (Sums.java:N) [T] capture i = 3, log = <java.util.ArrayList>",
                        "[seamline] <PASS> (Sums.java:N) [T] capture i = 4, log = <java.util.ArrayList>",
                        "[seamline] <END> (Sums.java:N) [T] return 1"));
    }

    @Test
    public void aFailureCarriesTheFirstHitsOfEachInjection() {
        Throwable failure = failure(() -> {
            captureAt(PASS, "i");
            evalAt(END, frame -> {});
            returnAt(UNUSED);
            new Sums().sum(100);
        });

        assertThat(
                lines(failure.getSuppressed()[0].toString()),
                contains(
                        "Seamline timeline:",
                        "<PASS> (Sums.java:N) [T] capture i = 1",
                        "<PASS> (Sums.java:N) [T] capture i = 2",
                        "<PASS> (Sums.java:N) [T] capture i = 3",
                        "<END> (Sums.java:N) [T] eval",
                        "Some hits are left out; -Dseamline.trace=true prints all."));
    }

    private static List<String> lines(String text) {
        return text.replaceAll("\\.java:\\d+", ".java:N")
                .replace("[" + Thread.currentThread().getName() + "]", "[T]")
                .lines()
                .map(String::strip)
                .toList();
    }
}
