package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import io.github.seamline.SeamlineException;
import io.github.seamline.harness.Failure;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

/** Jumps and skips go where they are told, invent no value, and are refused where Java's promises would break. */
@Test(dataProvider = "copies")
public class JumpingIT extends EachCompiler {
    public JumpingIT() {
        super("Jumping");
    }

    public void jumpsIntoALoop(Copy code) {
        code.with(() -> gotoAt(code.at("IN_LOOP")).with("i", 1), "loop");
        assertThat(code.log, contains("tail 1", "head 2", "tail 2", "after"));
    }

    public void jumpsOutOfALoop(Copy code) {
        code.with(() -> gotoAt(code.at("IN_LOOP").onHit(2), code.at("BELOW_LOOP")), "loop");
        assertThat(code.log, contains("before", "head 0", "tail 0", "head 1", "after"));
    }

    public void jumpsBackwardsAndStartsTheLoopAfresh(Copy code) {
        code.with(() -> gotoAt(code.at("IN_LOOP").onHit(1), code.at("ABOVE_LOOP")), "loop");
        assertThat(
                code.log,
                contains("before", "head 0", "head 0", "tail 0", "head 1", "tail 1", "head 2", "tail 2", "after"));
    }

    public void skipsTheWayOutOfALoopThatNeverRepeats(Copy code) {
        try (Scope scope = open()) {
            skipAt(code.at("ARRAY_BREAK"));
            skipAt(code.at("LIST_BREAK"));
            skipAt(code.at("COUNTED_RETURN"));
            code.call("singlePass");
        }
        assertThat(code.log, contains("a", "b", "c", "d", "pass 0", "pass 2", "end"));
    }

    public void landingCountsAsAHit(Copy code) {
        try (Scope scope = open()) {
            gotoAt(code.at("IN_LOOP")).with("i", 1);
            Capture landing = captureAt(code.at("IN_LOOP"), "i");
            code.call("loop");
            assertThat(landing.all("i"), contains(1, 2));
        }
    }

    public void jumpsFromOneBranchIntoTheOther(Copy code) {
        code.with(() -> gotoAt(code.at("THEN"), code.at("ELSE")), "branches", true);
        assertThat(code.log, contains("else", "default"));
        code.with(() -> gotoAt(code.at("ELSE"), code.at("THEN")), "branches", false);
        assertThat(code.log, contains("then", "default"));
    }

    public void jumpsIntoACaseAndFallsThrough(Copy code) {
        code.with(() -> gotoAt(code.at("CASE")), "branches", true);
        assertThat(code.log, contains("case", "default"));
    }

    public void aJumpInAConstructorStartsAfterSuper(Copy code) {
        code.with(() -> gotoAt(code.at("CONSTRUCTOR")), "construct");
        assertThat(code.log, contains("super", "second"));
    }

    public void aJumpInALambdaStartsAtTheLambda(Copy code) {
        code.with(() -> gotoAt(code.at("IN_LAMBDA")), "lambda");
        assertThat(code.log, contains("outer", "second"));
    }

    public void aJumpBetweenBodiesIsRefused(Copy code) {
        assertThat(
                Failure.ofVerb(() -> gotoAt(code.at("AROUND_LAMBDA"), code.at("IN_LAMBDA"))),
                allOf(containsString("AROUND_LAMBDA"), containsString("IN_LAMBDA"), containsString("Jumping.java:")));
    }

    public void aBypassedVariableThatIsReadLaterIsNamed(Copy code) {
        String message = Failure.ofTest(() -> {
            gotoAt(code.at("BYPASSED")).with("total", 1);
            code.call("bypassing");
        });
        assertThat(message, allOf(containsString("rate"), not(containsString("unread"))));
        assertThat(code.log, is(empty()));
    }

    public void bypassedVariablesAreSuppliedInThreeWays(Copy code) {
        Point landing = code.at("BYPASSED");
        assertThat(code.with(() -> gotoAt(landing).with("total", 1).with("rate", 2), "bypassing"), is("1 2.0"));
        assertThat(code.with(() -> gotoAt(landing).with("total", 1).withDefaults(), "bypassing"), is("1 0.0"));
        Runnable assigning = () -> {
            gotoAt(landing).with("total", 1);
            assignAt(landing, "rate", 3.5);
        };
        assertThat(code.with(assigning, "bypassing"), is("1 3.5"));
    }

    public void aBypassedVariableNeedsNoValueIfAReturnComesFirst(Copy code) {
        Runnable injections = () -> {
            gotoAt(code.at("BYPASSED"));
            returnAt(code.at("BEFORE_USE"), "early");
        };
        assertThat(code.with(injections, "bypassing"), is("early"));
        assertThat(code.log, contains("landed"));
    }

    public void aConditionalReturnDoesNotExcuseABypassedVariable(Copy code) {
        String message = Failure.ofTest(() -> {
            gotoAt(code.at("BYPASSED"));
            returnAt(code.at("BEFORE_USE").when(frame -> false).optional(), "early");
            code.call("bypassing");
        });
        assertThat(message, allOf(containsString("total"), containsString("rate")));
    }

    public void enteringAProtectedBodyIsRefusedByName(Copy code) {
        Map.of(
                        "SYNCHRONIZED", "synchronized",
                        "CATCH", "catch",
                        "FINALLY", "finally",
                        "RESOURCE", "try-with-resources",
                        "FOR_EACH", "for-each")
                .forEach((label, construct) -> assertThat(
                        Failure.ofVerb(() -> gotoAt(code.at("OUTSIDE"), code.at(label))),
                        allOf(containsString(construct), containsString("Jumping.java:"))));
    }

    public void jumpsIntoATryBlockAndRunsItsFinally(Copy code) {
        code.with(() -> gotoAt(code.at("TRY")), "protectedBodies");
        assertThat(code.log, contains("rest", "finally", "resource", "close", "each", "end false"));
    }

    public void jumpsOutOfAForEachLoop(Copy code) {
        code.with(() -> gotoAt(code.at("FOR_EACH"), code.at("END")), "protectedBodies");
        assertThat(code.log, contains("locked", "try", "rest", "finally", "resource", "close", "end false"));
    }

    public void jumpingOutOfAProtectedBodyCleansUpOrIsRefused(Copy code) {
        Map.of(
                        "SYNCHRONIZED", List.of("end false"),
                        "TRY", List.of("locked", "try", "finally", "end false"),
                        "RESOURCE", List.of("locked", "try", "rest", "finally", "close", "end false"))
                .forEach((label, cleanedUp) -> {
                    try {
                        code.with(() -> gotoAt(code.at(label), code.at("END")), "protectedBodies");
                        assertThat(code.log, is(cleanedUp));
                    } catch (SeamlineException refusal) {
                        assertThat(refusal.getMessage(), containsString("Jumping.java:"));
                        assertThat(code.log, is(empty()));
                    }
                });
    }

    public void skipsALoop(Copy code) {
        code.with(() -> skipAt(code.at("ABOVE_LOOP")), "loop");
        assertThat(code.log, contains("before", "after"));
    }

    public void skipsTheLastStatementOfALoop(Copy code) {
        code.with(() -> skipAt(code.at("IN_LOOP")), "loop");
        assertThat(code.log, contains("before", "head 0", "head 1", "head 2", "after"));
    }

    public void skipsATryStatementWithItsFinally(Copy code) {
        code.with(() -> skipAt(code.at("ABOVE_TRY")), "protectedBodies");
        assertThat(code.log, contains("locked", "resource", "close", "each", "end false"));
    }

    public void skipsADeclarationWhoseValueIsSupplied(Copy code) {
        assertThat(code.with(() -> skipAt(code.at("DECLARATIONS")).with("total", 3), "bypassing"), is("3 0.5"));
        String message = Failure.ofTest(() -> {
            skipAt(code.at("DECLARATIONS"));
            code.call("bypassing");
        });
        assertThat(message, containsString("total"));
    }

    public void skipsAReturn(Copy code) {
        assertThat(code.with(() -> skipAt(code.at("EARLY_RETURN")), "early"), is(2));
        assertThat(code.log, contains("went on"));
    }

    public void skippingTheLastReturnIsRefused(Copy code) {
        assertThat(
                Failure.ofVerb(() -> skipAt(code.at("LAST_RETURN"))),
                allOf(containsString("Jumping.java:"), containsString("returnAt")));
    }
}
