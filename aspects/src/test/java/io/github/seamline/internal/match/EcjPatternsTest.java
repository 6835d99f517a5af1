package io.github.seamline.internal.match;

import static io.github.seamline.harness.Compiler.*;
import static io.github.seamline.internal.match.CompiledSample.ofBody;
import static io.github.seamline.internal.match.CompiledSample.ofClass;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import org.testng.annotations.Test;

/** The edges that a label lies on, for each pattern in which ECJ differs from javac. */
public class EcjPatternsTest {
    @Test
    public void aLoopHasItsTestAtTheBottom() {
        CompiledSample sample = ofBody(ECJ, """
                while (test()) {
                    // <L>
                    a();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("branch > call a"));
    }

    @Test
    public void theJumpOfADoLoopIsOnTheLineOfDo() {
        CompiledSample sample = ofBody(ECJ, """
                do {
                    a();
                } while (n-- > 0);
                // <L>
                b();
                """);
        assertThat(sample.edgesOfLabel(), contains("branch > call b"));
    }

    @Test
    public void aStringCaseIsEnteredFromEquals() {
        CompiledSample sample = ofBody(ECJ, """
                switch ("" + n) {
                    case "1":
                        // <L>
                    case "2":
                        a();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("branch > call a"));
    }

    @Test
    public void anEnumGoesThroughATableInAMethod() {
        CompiledSample sample = ofBody(ECJ, """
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
    public void twoSlotsAreClearedBeforeAResourceIsOpened() {
        CompiledSample sample = ofBody(ECJ, """
                a();
                // <L>
                try (java.io.Reader in = new java.io.StringReader("")) {
                    b();
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > constant"));
    }

    @Test
    public void aVarargsArrayStartsOnTheLineBefore() {
        CompiledSample sample = ofBody(ECJ, """
                a();
                // <L>
                java.util.Arrays.asList(n, n);
                """);
        assertThat(sample.edgesOfLabel(), contains("call a > constant"));
    }

    @Test
    public void aReturnedConstantIsPushedAfterTheFinallyBlock() {
        CompiledSample sample = ofClass(ECJ, """
                static int m() {
                    try {
                        a();
                        return 1;
                    } finally {
                        b();
                        // <L>
                    }
                }
                """);
        assertThat(sample.edgesOfLabel(), contains("call b > constant", "call b > load"));
    }

    @Test
    public void aLambdaDoesNotNameWhatItCaptures() {
        CompiledSample sample = ofBody(ECJ, """
                Runnable task = () -> {
                    // <L>
                    use(n);
                };
                """);
        assertThat(sample.edgesOfLabel(), contains("entry > load n"));
    }
}
