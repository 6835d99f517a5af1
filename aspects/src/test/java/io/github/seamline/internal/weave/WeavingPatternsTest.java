package io.github.seamline.internal.weave;

import static io.github.seamline.harness.Compiler.*;
import static io.github.seamline.internal.match.CompiledSample.ofBody;
import static io.github.seamline.internal.match.CompiledSample.ofClass;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.internal.match.CompiledSample;
import org.testng.annotations.Test;

/** What the weaver makes of each pattern of compiled code. The JVM verifies each class that is looked into. */
public class WeavingPatternsTest {
    @Test
    public void waysThatMeetShareOneJoinPoint() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                if (test()) a(); else b();
                // <L>
                use(n);
                """));
        assertThat(woven.callsOf("reach"), is(1L));
    }

    @Test
    public void aFinallyBlockHasAJoinPointInEachCopy() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                try {
                    a();
                } finally {
                    // <L>
                    b();
                }
                """));
        assertThat(woven.callsOf("reach"), is(2L));
    }

    @Test
    public void aReturnFromATryGetsItsOwnCopyOfTheFinallyBlock() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                try {
                    // <L>
                    a();
                } finally {
                    b();
                }
                """));
        assertThat(woven.callsOf("b"), is(3L));
    }

    @Test
    public void aTryWithNoCodeGetsItsHandlerBack() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                try {
                    // <L>
                } finally {
                    if (test()) b();
                }
                """));
        assertThat(woven.layout().whyNoReturn, is(nullValue()));
        assertThat(woven.layout().whyNoThrow, is(nullValue()));
        assertThat(woven.callsOf("b"), is(3L));
    }

    @Test
    public void theCatchBlockOfATryWithNoCodeIsGone() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                try {
                    // <L>
                } catch (RuntimeException e) {
                    b();
                }
                """));
        assertThat(woven.layout().whyNoReturn, is(nullValue()));
        assertThat(woven.layout().whyNoThrow, containsString("left out its handler"));
    }

    @Test
    public void aReturnClosesTheResource() {
        WovenSample woven = WovenSample.label(ofBody(OLD_JAVAC, """
                try (java.io.Reader in = new java.io.StringReader("")) {
                    // <L>
                    a();
                }
                """));
        assertThat(woven.layout().whyNoReturn, is(nullValue()));
        assertThat(woven.readable(), contains("n:I", "in:Ljava/io/Reader;"));
    }

    @Test
    public void ecjsEmptySynchronizedBlockCanBeLeft() {
        WovenSample woven = WovenSample.label(ofBody(ECJ, """
                synchronized (A.class) {
                    // <L>
                }
                """));
        assertThat(woven.layout().whyNoReturn, is(nullValue()));
        assertThat(woven.layout().whyNoThrow, is(nullValue()));
    }

    @Test
    public void ecjsEmptyIfGetsItsTestBack() {
        WovenSample woven = WovenSample.label(ofBody(ECJ, """
                if (n > 0) {
                    // <L>
                }
                a();
                """));
        assertThat(woven.callsOf("reach"), is(1L));
    }

    @Test
    public void ecjsArrayLoopThatNeverRepeatsGetsAnIndex() {
        WovenSample woven = WovenSample.skip(ofBody(ECJ, """
                for (int k : new int[n]) {
                    use(k);
                    // <L>
                    break;
                }
                """));
        assertThat(woven.callsOf("reach"), is(2L));
    }

    @Test
    public void anEmptyIfMayChooseBetweenTwoCalls() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                if (n > 0 ? test() : test()) {
                    // <L>
                }
                a();
                """));
        assertThat(woven.callsOf("reach"), is(1L));
    }

    @Test
    public void aReusedSlotHasTheTypeOfItsCurrentVariable() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                {
                    long wide = n;
                    use(wide);
                }
                String text = "";
                // <L>
                use(text);
                """));
        assertThat(woven.readable(), contains("n:I", "text:Ljava/lang/String;"));
    }

    @Test
    public void aVariableThatIsAssignedLastIsMissingFromTheDebugInformation() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                {
                    double last = n;
                    // <L>
                }
                """));
        assertThat(woven.readable(), contains("n:I", "last:D"));
    }

    @Test
    public void aVariableThatIsAssignedOnOneWayOnlyHasNoValue() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                int k;
                if (test()) {
                    k = 1;
                    use(k);
                }
                // <L>
                a();
                """));
        assertThat(woven.readable(), contains("n:I"));
    }

    @Test
    public void ecjsLambdaGetsTheNamesOfWhatItCaptures() {
        WovenSample woven = WovenSample.label(ofBody(ECJ, """
                Runnable task = () -> {
                    // <L>
                    use(n);
                };
                """));
        assertThat(woven.readable(), contains("n:I"));
    }

    @Test
    public void anObjectAwaitsItsConstructorDuringASwitchExpression() {
        WovenSample woven = WovenSample.label(ofBody(JAVAC, """
                use(new StringBuilder(switch (n) {
                    case 1 -> {
                        // <L>
                        yield number();
                    }
                    default -> 0;
                }));
                """));
        assertThat(woven.layout().whyNoReturn, is(nullValue()));
    }

    @Test
    public void thereIsNoThisBeforeSuper() {
        WovenSample woven = WovenSample.label(ofClass(JAVAC, """
                A(int n) {
                    // <L>
                    super();
                }
                """));
        assertThat(woven.layout().whyNoThis, containsString("before super"));
        assertThat(woven.layout().whyNoReturn, containsString("cannot return before"));
    }

    @Test
    public void aJumpMayEnterALoop() {
        WovenSample woven = WovenSample.jump(ofBody(JAVAC, """
                // <L>
                while (test()) {
                    int k = number();
                    // <TO>
                    use(k);
                }
                """));
        assertThat(woven.callsOf("reach"), is(2L));
    }

    @Test
    public void aJumpCannotEnterAForEachLoop() {
        WovenSample woven = WovenSample.jump(ofBody(JAVAC, """
                // <L>
                for (int k : new int[n]) {
                    // <TO>
                    use(k);
                }
                """));
        assertThat(woven.refusal(), containsString("would enter the body of a for-each loop"));
    }

    @Test
    public void aClassThatComesBackWovenKeepsOneJoinPoint() {
        CompiledSample sample = ofBody(JAVAC, "a();\n// <L>\nb();");
        assertThat(
                WovenSample.label(sample, WovenSample.label(sample).report().bytes)
                        .callsOf("reach"),
                is(1L));
    }

    @Test
    public void aClassOfJava27IsWovenAndANewerOneIsRefusedByItsVersion() {
        CompiledSample sample = ofBody(JAVAC, "// <L>\na();");
        byte[] bytes = sample.bytesOf("A");
        bytes[7] = 71;
        assertThat(WovenSample.label(sample, bytes).refusal(), is(nullValue()));
        bytes[7] = 72;
        assertThat(
                WovenSample.label(sample, bytes).refusal(),
                containsString("is compiled for Java 28, and this Seamline reads class files up to Java 27"));
    }
}
