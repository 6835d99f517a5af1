package io.github.seamline.internal.match;

import static io.github.seamline.harness.Compiler.*;
import static io.github.seamline.internal.match.CompiledSample.ofBody;
import static io.github.seamline.internal.match.CompiledSample.ofClass;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import org.testng.annotations.Test;

/** The edges that a label lies on, for each pattern in the code of javac. */
public class JavacPatternsTest {
    @Test
    public void statementsOnOneLineAreToldApartByTheirNames() {
        CompiledSample sample = ofBody(JAVAC, """
                int k = n; /* <L> */ use(k);
                """);
        assertThat(sample.edgesOfLabel(), contains("store k > load k"));
    }

    @Test
    public void aLabelAboveALoopIsNotOnTheWayBack() {
        CompiledSample sample = ofBody(JAVAC, """
                a();
                // <L>
                while (n > 0) n--;
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > load n"));
    }

    @Test
    public void aNegatedJumpFallsThroughIntoTheBlock() {
        CompiledSample sample = ofBody(JAVAC, """
                if (n < 3) {
                    // <L>
                    a();
                }
                b();
                """);
        assertThat(sample.edgesOfLabel(), contains("branch > call a"));
    }

    @Test
    public void anEmptyBlockIsOneOfTwoEdgesToTheSameInstruction() {
        CompiledSample sample = ofBody(JAVAC, """
                if (test()) {
                    // <L>
                }
                b();
                """);
        assertThat(sample.edgesOfLabel(), contains("branch > call b"));
    }

    @Test
    public void aConstantConditionHasNoJump() {
        CompiledSample sample = ofBody(JAVAC, """
                final boolean on = true;
                a();
                if (on) {
                    // <L>
                    b();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > call b"));
    }

    @Test
    public void aLiteralComparedWithNullHasNoJump() {
        CompiledSample sample = ofBody(JAVAC, """
                a();
                if ("" != null) {
                    // <L>
                    b();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > call b"));
    }

    @Test
    public void anEndlessEmptyLoopIsItsOwnEdge() {
        CompiledSample sample = ofBody(JAVAC, """
                for (;;) {
                    // <L>
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("goto > goto"));
    }

    @Test
    public void aForEachKeepsItsIndexInASlotOfItsOwn() {
        CompiledSample sample = ofBody(JAVAC, """
                for (int k : new int[n]) {
                    use(k);
                    // <L>
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call use > increment"));
    }

    @Test
    public void aFinallyBlockIsCopiedForEachWayOut() {
        CompiledSample sample = ofBody(JAVAC, """
                try {
                    if (test()) return;
                    a();
                } finally {
                    // <L>
                    b();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("branch > call b", "call a > call b", "store > call b"));
    }

    @Test
    public void anEmptyFinallyBlockGetsItsHandlerBack() {
        CompiledSample sample = ofBody(JAVAC, """
                try {
                    a();
                } finally {
                    // <L>
                }
                b();
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > call b", "store > load"));
    }

    @Test
    public void aLockIsReleasedAfterTheLastLabel() {
        CompiledSample sample = ofBody(JAVAC, """
                synchronized (A.class) {
                    a();
                    // <L>
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > load"));
    }

    @Test
    public void aResourceIsClosedAfterTheLastLabel() {
        CompiledSample sample = ofBody(JAVAC, """
                try (AutoCloseable in = () -> {}) {
                    a();
                    // <L>
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > load in"));
    }

    @Test
    public void javac8ClearsASlotBeforeTheBodyOfAResource() {
        CompiledSample sample = ofBody(OLD_JAVAC, """
                try (java.io.Reader in = new java.io.StringReader("")) {
                    // <L>
                    a();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("store > call a"));
    }

    @Test
    public void javac8HasAHandlerWithinTheCodeThatCloses() {
        CompiledSample sample = ofBody(OLD_JAVAC, """
                try (java.io.Reader in = new java.io.StringReader("")) {
                    a();
                } catch (Throwable e) {
                    // <L>
                }
                b();
                """);
        assertThat(sample.edgesOfLabel(), contains("store e > call b"));
    }

    @Test
    public void aStringIsTurnedIntoAPositionFirst() {
        CompiledSample sample = ofBody(JAVAC, """
                switch ("" + n) {
                    case "1":
                        // <L>
                    case "2":
                        a();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("switch > call a"));
    }

    @Test
    public void anEnumGoesThroughATableInAnotherClass() {
        CompiledSample sample = ofBody(JAVAC, """
                switch (Thread.currentThread().getState()) {
                    case NEW:
                        // <L>
                    case BLOCKED:
                        a();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("switch > call a"));
    }

    @Test
    public void operandsWaitOnTheStackDuringASwitchExpression() {
        CompiledSample sample = ofBody(JAVAC, """
                use(n + switch (n) {
                    case 1 -> {
                        a();
                        // <L>
                        yield number();
                    }
                    default -> 0;
                });
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > call number"));
    }

    @Test
    public void aLambdaIsAMethodOfItsOwn() {
        CompiledSample sample = ofBody(JAVAC, """
                Runnable task = () -> {
                    // <L>
                    use(n);
                };
                """);
        assertThat(sample.edgesOfLabel(), contains("entry > load n"));
    }

    @Test
    public void anInitialiserIsCopiedIntoEachConstructor() {
        CompiledSample sample = ofClass(JAVAC, """
                {
                    // <L>
                    a();
                }
                A() {}
                A(int n) {}
                """);
        assertThat(sample.edgesOfLabel(), contains("call <init> > call a", "call <init> > call a"));
    }

    @Test
    public void anInnerClassSavesItsOuterInstanceFirst() {
        CompiledSample sample = ofClass(JAVAC, """
                class B {
                    B() {
                        // <L>
                        use(A.this);
                    }
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call <init> > load this$0"));
    }

    @Test
    public void theFlagForAssertionsIsSetAheadOfAStaticBlock() {
        CompiledSample sample = ofClass(JAVAC, """
                static {
                    // <L>
                    a();
                    assert test();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("put $assertionsdisabled > call a"));
    }
}
