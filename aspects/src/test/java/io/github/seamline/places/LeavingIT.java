package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.throwAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.arrayWithSize;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import java.io.IOException;
import org.testng.annotations.Test;

/** An injected return or throw does what one written in its place would. */
@Test(dataProvider = "copies")
public class LeavingIT extends EachCompiler {
    private final IOException error = new IOException("injected");

    public LeavingIT() {
        super("Leaving");
    }

    public void returningRunsEachFinallyFromTheInsideOut(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("GUARDED"), 7), "guarded"), is(7));
        assertThat(code.log, contains("inner 2", "outer"));
    }

    public void aFinallyWithResourcesOfItsOwnRunsWithinAnOuterResource(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("NESTED_RESOURCES"), 7), "nestedResources"), is(7));
        assertThat(code.log, contains("cleaned"));
    }

    public void aFinallySeesWhatWasAssignedBeforeReturning(Copy code) {
        Runnable injections = () -> {
            returnAt(code.at("GUARDED"));
            assignAt(code.at("GUARDED"), "step", 9);
        };
        assertThat(code.with(injections, "guarded"), is(0));
        assertThat(code.log, contains("inner 9", "outer"));
    }

    public void aLabelInAFinallyIsReachedOnceByAnInjectedReturn(Copy code) {
        try (Scope scope = open()) {
            returnAt(code.at("GUARDED"), 7);
            Capture inFinally = captureAt(code.at("INNER_FINALLY"), "step");
            assertThat(code.call("guarded"), is(7));
            assertThat(inFinally.all("step"), contains(2));
        }
    }

    public void aReturnInAFinallyOverrulesTheOneThatIsLeaving(Copy code) {
        Runnable injections = () -> {
            returnAt(code.at("GUARDED"), 7);
            returnAt(code.at("INNER_FINALLY"), 8);
        };
        assertThat(code.with(injections, "guarded"), is(8));
        assertThat(code.log, contains("outer"));
    }

    public void aFinallyThatReturnsOverrulesAnInjectedReturn(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("OVERRULED"), 7), "overruled"), is(-1));
        assertThat(code.log, is(empty()));
    }

    public void returningFromAFinallyDiscardsTheException(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("UNWINDING"), 7), "failing"), is(7));
        assertThat(code.log, is(empty()));
    }

    public void catchingThrowableCannotSwallowAReturn(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("TRY_START"), 7), "swallowing"), is(7));
        assertThat(code.log, is(empty()));
    }

    public void aThrowAtEitherEndOfATryBlockIsCaught(Copy code) {
        code.with(() -> throwAt(code.at("TRY_START"), error), "swallowing");
        assertThat(code.log, contains("caught injected"));
        code.with(() -> throwAt(code.at("TRY_END"), error), "swallowing");
        assertThat(code.log, contains("body", "caught injected"));
    }

    public void aThrowJustOutsideATryStatementIsNotCaught(Copy code) {
        expectThrows(IOException.class, () -> code.with(() -> throwAt(code.at("AFTER_TRY"), error), "swallowing"));
        assertThat(code.log, contains("body"));
        expectThrows(IOException.class, () -> code.with(() -> throwAt(code.at("ABOVE_TRY"), error), "aboveTry"));
        assertThat(code.log, is(empty()));
    }

    public void returningJustAboveATryStatementRunsNoFinally(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("ABOVE_TRY"), 7), "aboveTry"), is(7));
        assertThat(code.log, is(empty()));
    }

    public void leavingAHandlerRunsTheFinallyButNoOtherHandler(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("HANDLER"), 7), "handling"), is(7));
        assertThat(code.log, contains("finally"));
        Runnable throwing = () -> throwAt(code.at("HANDLER"), new ArithmeticException());
        expectThrows(ArithmeticException.class, () -> code.with(throwing, "handling"));
        assertThat(code.log, contains("finally"));
    }

    public void returningClosesResourcesInReverse(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("HOLDING"), 7), "resources", false), is(7));
        assertThat(code.log, contains("close second", "close first"));
    }

    public void aFailureToCloseReplacesTheReturn(Copy code) {
        Exception thrown = expectThrows(
                Exception.class, () -> code.with(() -> returnAt(code.at("HOLDING"), 7), "resources", true));
        assertThat(thrown.getMessage(), is("closing"));
        assertThat(thrown.getSuppressed(), arrayWithSize(0));
        assertThat(code.log, contains("close second", "close first"));
    }

    public void aFailureToCloseIsSuppressedByAnInjectedThrow(Copy code) {
        Exception injected = new IOException();
        Exception thrown = expectThrows(
                Exception.class, () -> code.with(() -> throwAt(code.at("HOLDING"), injected), "resources", true));
        assertThat(thrown, is(sameInstance(injected)));
        assertThat(thrown.getSuppressed(), arrayWithSize(1));
        assertThat(code.log, contains("close second", "close first"));
    }

    public void leavingReleasesMonitorsBeforeAnOuterFinally(Copy code) {
        Object lock = new Object();
        assertThat(code.with(() -> returnAt(code.at("LOCKED"), 7), "locked", lock), is(7L));
        assertThat(code.log, contains("held false false"));
        expectThrows(IOException.class, () -> code.with(() -> throwAt(code.at("LOCKED"), error), "locked", lock));
        assertThat(code.log, contains("held false false"));
    }

    public void returningInALambdaLeavesOnlyTheLambda(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("LAMBDA"), 7), "lambda"), is(0));
        assertThat(code.log, contains("got 7"));
    }

    public void returningInAConstructorKeepsWhatItHasAssigned(Copy code) {
        assertThat(code.with(() -> returnAt(code.at("CONSTRUCTOR")), "construct"), is(sameInstance(code.log)));
        assertThat(code.log, is(empty()));
    }
}
