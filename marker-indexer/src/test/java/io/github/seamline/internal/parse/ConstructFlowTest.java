package io.github.seamline.internal.parse;

import static io.github.seamline.internal.parse.Flows.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.SourceModel;
import org.testng.annotations.Test;

/** The paths through each construct of the language, in the notation of {@link Flows#paths}. */
public class ConstructFlowTest {
    @Test
    public void anIfWithoutElseMayPassItsBranch() {
        assertThat(paths(method("if (a) b(); c();")), is("a b c END | a c END"));
    }

    @Test
    public void eachOperandOfAndIsATest() {
        assertThat(paths(method("if (a && b) c(); else d();")), is("a b c END | a b d END | a d END"));
    }

    @Test
    public void negationSwapsTheBranchesOfOr() {
        assertThat(paths(method("if (!(a || b)) c();")), is("a END | a b END | a b c END"));
    }

    @Test
    public void aLiteralConditionHasNoTest() {
        assertThat(paths(method("if (false) a(); b();")), is("b END"));
    }

    @Test
    public void eachInitialisedVariableIsAPiece() {
        assertThat(paths(method("int a = 1, b, c = 2;")), is("a c END"));
    }

    @Test
    public void aWhileLoopTestsFirst() {
        assertThat(paths(method("while (a) b();")), is("a b ^ | a END"));
    }

    @Test
    public void aDoLoopTestsLast() {
        assertThat(paths(method("do a(); while (b);")), is("a b ^ | a b END"));
    }

    @Test
    public void continueRunsTheUpdateOfAForLoop() {
        assertThat(
                paths(method("for (a(); b; c()) { if (d) continue; e(); }")), is("a b d c ^ | a b d e c ^ | a b END"));
    }

    @Test
    public void aForEachLoopHasHiddenPieces() {
        assertThat(paths(method("for (int i : a) b();")), is("a HAS_NEXT NEXT b ^ | a HAS_NEXT END"));
    }

    @Test
    public void aLabelledBreakLeavesBothLoops() {
        assertThat(
                paths(method("out: while (a) { while (b) break out; c(); } d();")),
                is("a b d END | a b c ^ | a d END"));
    }

    @Test
    public void aLabelledContinueRepeatsTheOuterLoop() {
        assertThat(paths(method("out: while (a) { while (b) continue out; c(); }")), is("a b ^ | a b c ^ | a END"));
    }

    @Test
    public void aCaseFallsThrough() {
        assertThat(
                paths(method("switch (n) { case 1: a(); case 2: b(); break; default: c(); }")),
                is("n a b END | n b END | n c END"));
    }

    @Test
    public void anArrowCaseDoesNotFallThrough() {
        assertThat(paths(method("switch (n) { case 1 -> a(); case 2 -> b(); }")), is("n a END | n b END | n END"));
    }

    @Test
    public void aSwitchExpressionSplitsItsStatement() {
        assertThat(
                paths(method("f(switch (n) { case 1 -> a; default -> { yield b; } });")), is("f a f END | f b f END"));
    }

    @Test
    public void aThrowEndsThePath() {
        assertThat(paths(method("if (a) throw b; c();")), is("a b | a c END"));
    }

    @Test
    public void aReturnRunsTheFinallyBlock() {
        assertThat(paths(method("try { if (a) return; } finally { b(); } c();")), is("a RETURN b TAIL | a b c END"));
    }

    @Test
    public void aBreakReleasesTheLock() {
        assertThat(paths(method("while (a) synchronized (o) { break; }")), is("a o UNLOCK END | a END"));
    }

    @Test
    public void resourcesOpenInOrderAndClose() {
        assertThat(paths(method("try (R a = x(); R b = y()) { c(); }")), is("a b c CLOSE END"));
    }

    @Test
    public void aCatchClauseJoinsTheCodeBelowTheTry() {
        SourceModel model = method("try { a(); } catch (E e) { b(); } c();");
        assertThat(paths(model, piece(model, PieceKind.CATCH)), is("CATCH b c END"));
    }

    @Test
    public void aLambdaIsARoutineOfItsOwn() {
        SourceModel model = method("a(() -> b());");
        assertThat(paths(model), is("a END"));
        assertThat(paths(model, model.routines.get(1)), is("b END"));
    }
}
