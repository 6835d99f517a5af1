package io.github.seamline.internal.parse;

import static io.github.seamline.internal.parse.Flows.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.SourceModel;
import java.util.List;
import org.testng.annotations.Test;

/** The code that compilers and Lombok add, move or leave out, which the flow must allow for. */
public class CompilerPatternTest {
    @Test
    public void initialisersRunBetweenSuperAndTheConstructor() {
        assertThat(paths(file("class Foo { int a = 1; { b(); } Foo() { c(); } }")), is("IMPLICIT_SUPER a b c END"));
    }

    @Test
    public void aDelegatingConstructorRunsNoInitialiser() {
        assertThat(paths(file("class Foo { int a = 1; Foo() { this(1); c(); } }")), is("this c END"));
    }

    @Test
    public void staticInitialisersShareOneMethod() {
        assertThat(paths(file("class Foo { static int a = 1; static { c(); } }")), is("a c END"));
    }

    @Test
    public void aFinallyBlockIsCopiedForEachWayOut() {
        assertThat(copiesOf("b", "try { if (a) return; } finally { b(); }"), is(3L));
    }

    @Test
    public void aFinallyBlockThatCannotCompleteHasOneCopy() {
        assertThat(copiesOf("b", "try { if (a) return; } finally { b(); return; }"), is(1L));
    }

    @Test
    public void theHandlerOfAFinallyBlockRethrows() {
        SourceModel model = method("try { a(); } finally { b(); }");
        assertThat(paths(model, piece(model, PieceKind.SAVE)), is("SAVE b RETHROW"));
    }

    @Test
    public void aPrimitiveConditionalIsTestedInEachArm() {
        assertThat(paths(method("if (a ? b > 0 : c) d();")), is("a b d END | a b END | a c d END | a c END"));
    }

    @Test
    public void aConditionalThatMayBeBoxedIsOneTest() {
        assertThat(paths(method("if (a ? b : c) d();")), is("a d END | a END"));
    }

    @Test
    public void aConditionOfFinalLocalsIsConstant() {
        assertThat(conditionOf("final int k = 2; if (k * 3 > 5) a();"), is(1));
    }

    @Test
    public void javacFoldsALiteralComparedWithNull() {
        assertThat(conditionOf("if (\"\" == null) a();"), is(0));
    }

    @Test
    public void aConditionOnAParameterIsNotConstant() {
        assertThat(piece(method("if (n > 5) a();"), PieceKind.TEST).constant, is(nullValue()));
    }

    @Test
    public void literalsThatMayBeFoldedAreNotRequired() {
        assertThat(
                piece(method("a(2 * 3, n + 7);"), PieceKind.PLAIN).content.literals.stream()
                        .map(literal -> literal.value)
                        .toList(),
                contains(7.0));
    }

    @Test
    public void aCallBehindAShortCircuitIsNotRequired() {
        Piece piece = piece(method("a(f && b());"), PieceKind.PLAIN);
        assertThat(piece.content.calls, contains("a"));
        assertThat(piece.content.possibleCalls, contains("a", "b"));
    }

    @Test
    public void aStoreToALocalMayBeLeftOut() {
        assertThat(piece(method("n = 1;"), PieceKind.PLAIN).content.hasEffect, is(false));
        assertThat(piece(method("field = 1;"), PieceKind.PLAIN).content.hasEffect, is(true));
    }

    @Test
    public void ecjPutsTheJumpOfADoLoopOnItsFirstLine() {
        assertThat(piece(method("\ndo {\na();\n} while (b);"), PieceKind.TEST).jumpLine, is(2));
    }

    @Test
    public void aLambdaInAFinallyBlockMayBeCompiledTwice() {
        assertThat(method("try { a(); } finally { b(() -> c()); }").routines.get(1).isInSourceOrder, is(false));
        assertThat(method("b(() -> c());").routines.get(1).isInSourceOrder, is(true));
    }

    @Test
    public void theInitialiserTellsWhatKindOfIntAVarIs() {
        assertThat(
                List.of("n + 1", "n > 1", "!f", "'c'", "(short) n", "f()").stream()
                        .map(value -> piece(method("var v = " + value + ";"), PieceKind.PLAIN).assigns.evidentType)
                        .toList(),
                contains("int", "boolean", "boolean", "char", "short", ""));
    }

    @Test
    public void aTypeVariableIsErasedToItsBound() {
        assertThat(
                file("class Foo<T> { <N extends Number> void m(T a, N... b) {} }")
                        .outline
                        .bodies
                        .get(0)
                        .parameterTypes,
                contains("Object", "Number[]"));
    }

    @Test
    public void lombokClosesACleanupVariable() {
        assertThat(paths(file("class Foo { void m() { @lombok.Cleanup R a = x(); b(); } }")), is("a b lombok END"));
    }

    @Test
    public void lombokChecksANonNullParameter() {
        assertThat(paths(file("class Foo { void m(@lombok.NonNull Object o) { a(); } }")), is("lombok a END"));
    }

    @Test
    public void lombokLocksASynchronizedMethod() {
        assertThat(paths(file("class Foo { @lombok.Synchronized void m() { a(); } }")), is("LOCK a UNLOCK END"));
    }

    private static long copiesOf(String method, String body) {
        return method(body).routines.get(0).pieces.stream()
                .filter(piece -> piece.content.calls.contains(method))
                .count();
    }

    private static Object conditionOf(String body) {
        return piece(method(body), PieceKind.TEST).constant.value(field -> null);
    }
}
