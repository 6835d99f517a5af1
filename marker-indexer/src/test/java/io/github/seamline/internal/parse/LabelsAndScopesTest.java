package io.github.seamline.internal.parse;

import static io.github.seamline.internal.parse.Flows.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.source.SourceException;
import org.testng.annotations.Test;

/** Which gap a label stands in, and which locals are in scope there. */
public class LabelsAndScopesTest {
    @Test
    public void aBlockEndsTheScopeOfItsLocals() {
        assertThat(localsAtLabel("int a; { int b; } /* <X> */ int c;"), is("n o a"));
    }

    @Test
    public void aLabelAtTheEndOfALineStandsBeforeItsStatement() {
        assertThat(localsAtLabel("int a;\nint b; // <X>\n"), is("n o a"));
    }

    @Test
    public void casesShareTheirLocals() {
        assertThat(localsAtLabel("switch (n) { case 1: int a; break; case 2: /* <X> */ f(); }"), is("n o a"));
    }

    @Test
    public void aPatternBindsInTheTrueBranch() {
        assertThat(localsAtLabel("if (o instanceof T t) { /* <X> */ }"), is("n o t"));
    }

    @Test
    public void aPatternBindsBelowAnIfThatLeaves() {
        assertThat(localsAtLabel("if (!(o instanceof T t)) return; /* <X> */ f();"), is("n o t"));
    }

    @Test
    public void aPatternBindsBelowALoop() {
        assertThat(
                localsAtLabel("while (!(o instanceof T t)) { switch (n) { default: break; } } /* <X> */ f();"),
                is("n o t"));
    }

    @Test
    public void aBreakKeepsAPatternFromBindingBelowALoop() {
        assertThat(localsAtLabel("while (!(o instanceof T t)) { break; } /* <X> */ f();"), is("n o"));
    }

    @Test
    public void aWhenClauseIsNotTakenForALambda() {
        assertThat(localsAtLabel("switch (o) { case T t when ok -> { /* <X> */ } default -> {} }"), is("n o t"));
    }

    @Test
    public void aLocalEnumParses() {
        assertThat(localsAtLabel("enum E { A } int a; /* <X> */ f();"), is("n o a"));
    }

    @Test
    public void aLambdaSeesTheLocalsAroundIt() {
        assertThat(localsAtLabel("int a; f(b -> { /* <X> */ });"), is("n o a b"));
    }

    @Test
    public void aLabelInAnExpressionIsMisplaced() {
        assertThat(method("f(/* <X> */ 1);").outline.labels.get(0).problem, startsWith("is inside an expression"));
    }

    @Test
    public void aLabelBeforeElseIsMisplaced() {
        assertThat(
                method("if (a) {} /* <X> */ else {}").outline.labels.get(0).problem,
                startsWith("stands before 'else'"));
    }

    @Test
    public void aLabelBelowAnEndlessLoopIsDead() {
        assertThat(method("for (;;) {} /* <X> */").outline.labels.get(0).problem, startsWith("is in dead code"));
    }

    @Test
    public void aSyntaxErrorNamesItsLine() {
        assertThat(
                expectThrows(SourceException.class, () -> method("a();\nint = 1;"))
                        .getMessage(),
                startsWith("Foo.java:2 does not parse"));
    }

    private static String localsAtLabel(String body) {
        SourceModel model = method(body);
        int gap = model.outline.labels.get(0).gap;
        return String.join(
                " ",
                model.routines.stream()
                        .flatMap(routine -> routine.gaps.stream())
                        .filter(step -> step.gap == gap)
                        .findFirst()
                        .orElseThrow()
                        .setting
                        .scope
                        .locals()
                        .stream()
                        .map(local -> local.name)
                        .toList());
    }
}
