package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.failure;
import static io.github.seamline.verbs.Failures.refusal;
import static io.github.seamline.verbs.Failures.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Frame;
import io.github.seamline.fixtures.Scoping;
import io.github.seamline.fixtures.Sums;
import java.util.concurrent.atomic.AtomicReference;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Nothing fails silently, and each message gives the cause, the place and the remedy. */
public class FailuresTest {
    private static final String REMEDY =
            "\nCheck that the test runs that code, or mark the point optional() if it need not.";

    @Test
    public void eachUnreachedInjectionIsNamedWithTheLineThatMadeIt() {
        Throwable failure = failure(() -> {
            assignAt(UNUSED, "value", 1);
            gotoAt(START);
        });

        assertThat(failure, is(instanceOf(AssertionError.class)));
        assertThat(
                text(failure).replaceAll("injected at \\S+\\(", "injected at ("),
                is("assignAt \"value\" at <UNUSED> (Sums.java:N) was never reached."
                        + " It was injected at (FailuresTest.java:N).\n"
                        + "gotoAt to <START> (Sums.java:N) from entry of Sums.sum (Sums.java:N) was never reached."
                        + " It was injected at (FailuresTest.java:N)." + REMEDY));
    }

    @Test
    public void anUnmetModifierIsToldFromCodeThatNeverRan() {
        Throwable failure = failure(() -> {
            captureAt(PASS.onHit(5), "i");
            returnAt(PASS.when(frame -> false));
            new Sums().sum(2);
        });

        assertThat(
                text(failure),
                stringContainsInOrder(
                        "captureAt \"i\" at <PASS> (Sums.java:N) was never reached: it waits for hit 5, and there were"
                                + " only 2.",
                        "returnAt at <PASS> (Sums.java:N) was never reached: the code got there, but no arrival met"));
    }

    @Test
    public void aCallbacksFailureSurvivesACatchOfThrowable() {
        AssertionError thrown = new AssertionError("wrong value");
        Throwable failure = failure(() -> {
            evalAt(GUARDED, frame -> {
                throw thrown;
            });
            assertThat(Sums.swallowing(1), is("swallowed AssertionError"));
            clearAt();
        });

        assertThat(failure, is(instanceOf(AssertionError.class)));
        assertThat(
                text(failure),
                is("The evalAt callback at <GUARDED> (Sums.java:N) threw java.lang.AssertionError: wrong value"));
        assertThat(failure.getCause(), is(sameInstance(thrown)));
    }

    @Test
    public void aConditionThatAssignsFailsTheTest() {
        Throwable failure = failure(() -> {
            returnAt(GUARDED.when(frame -> {
                frame.set("value", 1);
                return true;
            }));
            Sums.swallowing(1);
        });

        assertThat(
                text(failure),
                is("The when(...) condition at <GUARDED> (Sums.java:N) threw io.github.seamline.SeamlineException:"
                        + " A when(...) condition at <GUARDED> (Sums.java:N) tried to assign 'value'."
                        + " Conditions only read; assign with assignAt or evalAt."));
    }

    @Test
    public void theTestsOwnFailureComesFirst() {
        IllegalStateException own = new IllegalStateException();
        Throwable failure = failure(() -> {
            returnAt(UNUSED);
            throw own;
        });

        assertThat(failure, is(sameInstance(own)));
        assertThat(text(own.getSuppressed()[0]), containsString("never reached"));
    }

    @Test
    public void aFrameExpiresWithItsCallback() {
        AtomicReference<Frame> kept = new AtomicReference<>();
        evalAt(ECHO, kept::set);
        Sums.echo(1);

        assertThat(
                refusal(() -> kept.get().get("value")),
                is("The frame from <ECHO> (Sums.java:N) was used after its callback had returned."
                        + " Read the values inside the callback, or use captureAt."));
    }

    @Test
    public void aMistypedLabelGetsTheNearest() {
        assertThat(refusal(() -> returnAt(label(Sums.class, "STRAT"))), stringContainsInOrder("STRAT", "START"));
    }

    @Test
    public void assigningWhatTheNextStatementDeclaresPointsToWith() {
        assertThat(
                refusal(() -> assignAt(CHARGE, "receipt", "R-1")),
                is("There is no variable 'receipt' at <CHARGE> (Sums.java:N) yet: the next statement declares it."
                        + " To leave that statement out and supply the value, write skipAt(point).with(\"receipt\","
                        + " value). To overwrite the value, assign it at a later point."));
    }

    @Test
    public void aConditionOnAJumpsTargetIsRefused() {
        assertThat(
                refusal(() -> gotoAt(START, END.onHit(1))),
                is("The target of gotoAt(from, to), <END> (Sums.java:N), has a when(...) or onHit(...), but a jump"
                        + " always lands. Put it on the point that the jump leaves."));
    }

    @Test
    public void anEndlessJumpIsRefused() {
        assertThat(
                refusal(() -> gotoAt(START, START)),
                is("The jump from <START> (Sums.java:N) to itself would never end."
                        + " Choose another target, or limit the jump with when(...) or onHit(...)."));
    }

    @Test
    public void aReturnFromAnInitialiserIsRefused() {
        assertThat(
                refusal(() -> returnAt(label(Scoping.class, "INITIALISER"))),
                startsWith("Cannot return at <INITIALISER> (Scoping.java:N). "));
    }

    @Test
    public void askingForACaptureThatWasNotMadeListsThoseThatWere() {
        captureAt(START.optional());

        assertThat(
                refusal(() -> captured(END)),
                is("This test has no capture at <END> (Sums.java:N). It captures at <START>."
                        + " Call captureAt there before running the code; captures do not outlast a test or clearAt."));
    }

    @Test
    public void hitsAreCountedFromOne() {
        assertThat(
                refusal(() -> ECHO.onHit(0)),
                is("onHit(0) on label(Sums, ECHO) can never fire. Hits are counted from 1."));
    }

    @DataProvider
    Object[][] nulls() {
        return new Object[][] {
            {"point", (Runnable) () -> returnAt(null)},
            {"class", (Runnable) () -> label((Class<?>) null, "A")},
            {"label's name", (Runnable) () -> label(null)},
            {"parameter type", (Runnable) () -> entry(Sums.class, "echo", (Class<?>) null)},
            {"condition", (Runnable) () -> ECHO.when(null)},
            {"variable's name", (Runnable) () -> assignAt(ECHO, null, 1)},
            {"variable's name", (Runnable) () -> captureAt(ECHO, "value", null)},
            {"callback", (Runnable) () -> evalAt(ECHO, null)},
            {"throwable", (Runnable) () -> throwAt(ECHO, null)},
        };
    }

    @Test(dataProvider = "nulls")
    public void aNullArgumentIsNamed(String what, Runnable call) {
        assertThat(refusal(call), is("The " + what + " is null. Pass one, and check that it is initialised by now."));
    }
}
