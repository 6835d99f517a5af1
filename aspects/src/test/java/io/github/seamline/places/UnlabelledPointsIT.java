package io.github.seamline.places;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.entry;
import static io.github.seamline.Seamline.exit;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.line;
import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.Seamline.statement;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import io.github.seamline.harness.Failure;
import java.util.List;
import org.testng.annotations.Test;

/** Lines, statements, entries and exits need no comment, and work on a class that has run already. */
@Test(dataProvider = "copies")
public class UnlabelledPointsIT extends EachCompiler {
    public UnlabelledPointsIT() {
        super("Unlabelled");
    }

    public void aLineIsReachedBeforeItsStatement(Copy code) {
        assertThat(seen(code, line(code.type(), 9), "sum", "sum", 3), contains(0, 1, 3));
    }

    public void theLineOfALoopIsReachedOnce(Copy code) {
        assertThat(seen(code, line(code.type(), 8), "sum", "sum", 3), contains(0));
        assertThat(seen(code, line(code.type(), 11), "sum", "sum", 20), contains(210));
    }

    public void aLineWithoutAStatementIsRefused(Copy code) {
        assertThat(Failure.ofVerb(() -> captureAt(line(code.type(), 18))), containsString("Unlabelled.java:18"));
        assertThat(Failure.ofVerb(() -> captureAt(line(code.type(), 999))), containsString("999"));
    }

    public void aStatementIsFoundWhiteSpaceAside(Copy code) {
        assertThat(seen(code, statement(code.type(), "log.add(\"sum \"+sum"), "sum", "sum", 4), contains(10));
    }

    public void anAmbiguousStatementIsRefusedWithItsCandidates(Copy code) {
        assertThat(
                Failure.ofVerb(() -> captureAt(statement(code.type(), "if (n"))),
                allOf(containsString("20"), containsString("23")));
    }

    public void statementsOfLambdasOnOneLineAreToldApart(Copy code) {
        assertThat(seen(code, statement(code.type(), "return b * 2"), "b", "lambdas", 5), contains(5, 1, 5, 1, 5, 1));
        assertThat(seen(code, statement(code.type(), "IntUnaryOperator g"), "a", "lambdas", 5), contains(5, 5, 5));
    }

    public void aLineThatHoldsLambdasBelongsToTheMethod(Copy code) {
        assertThat(seen(code, line(code.type(), 43), "n", "lambdas", 5), contains(5));
    }

    public void aLineOfANestedClassIsFoundThroughItsOuterClass(Copy code) {
        assertThat(seen(code, line(code.type(), 54), "twice", "nested", 4), contains(8));
    }

    public void aNestedClassIsWovenWhenItLoadsLater(Copy code) {
        assertThat(code.with(() -> assignAt(line(code.type(), 54), "twice", -1), "nested", 4), is(-1));
    }

    public void anEntryIsReachedOnceThoughALoopStartsThere(Copy code) {
        assertThat(seen(code, entry(code.type(), "note", List.class, int.class), "number", "note", 3), contains(3));
    }

    public void anOverloadedNameIsRefusedWithoutParameters(Copy code) {
        assertThat(
                Failure.ofVerb(() -> captureAt(entry(code.type(), "note"))),
                allOf(containsString("String"), containsString("int")));
    }

    public void aMethodOfANestedClassIsPointedTo(Copy code) {
        assertThat(
                Failure.ofVerb(() -> captureAt(entry(code.type(), "twice"))),
                containsString("Inner.twice (Unlabelled.java:52). Name that class instead"));
    }

    public void anExitIsEveryNormalReturnAndNoThrow(Copy code) {
        try (Scope scope = open()) {
            Capture exits = captureAt(exit(code.type(), "sign"), "n");
            code.call("sign", -5);
            expectThrows(IllegalArgumentException.class, () -> code.call("sign", 0));
            code.call("sign", 5);
            assertThat(exits.all("n"), contains(-5, 5));
        }
    }

    public void theEndOfAVoidMethodIsAnExit(Copy code) {
        Point exit = exit(code.type(), "note", List.class, String.class);
        assertThat(seen(code, exit, "text", "note", ""), contains(""));
        assertThat(seen(code, exit, "text", "note", "x"), contains("x"));
    }

    public void returningAtAnExitReplacesTheResult(Copy code) {
        assertThat(code.with(() -> returnAt(exit(code.type(), "sum"), -1), "sum", 3), is(-1));
        assertThat(code.log, contains("sum 6"));
    }

    public void aSectionBetweenTwoStatementsRunsAloneAndThenAllIsAsBefore(Copy code) {
        Runnable injections = () -> {
            gotoAt(statement(code.type(), "while (sum")).with("sum", 250);
            skipAt(statement(code.type(), "log.add(\"sum"));
        };
        assertThat(code.call("sum", 3), is(6));
        assertThat(code.with(injections, "sum", 3), is(50));
        assertThat(code.log, is(empty()));
        assertThat(code.call("sum", 3), is(6));
    }

    /** Calls a method once, so that its class is loaded and has run, and then again to capture a variable. */
    private static List<Object> seen(Copy code, Point point, String variable, String method, Object argument) {
        Object undisturbed = code.call(method, argument);
        try (Scope scope = open()) {
            Capture capture = captureAt(point, variable);
            assertThat(code.call(method, argument), is(undisturbed));
            return capture.all(variable);
        }
    }
}
