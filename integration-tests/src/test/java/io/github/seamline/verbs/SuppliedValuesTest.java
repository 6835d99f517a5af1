package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.failure;
import static io.github.seamline.verbs.Failures.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.fixtures.Sums;
import io.github.seamline.fixtures.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.testng.annotations.Test;

/** Jumps, and the rule that no value is invented. */
public class SuppliedValuesTest {
    private static final String OFFSET_MISSING =
            "The jump from entry of Sums.sum (Sums.java:N) to <START> (Sums.java:N)"
                    + " bypasses the assignment of 'offset', which the code may read afterwards. Supply it with"
                    + " .with(\"offset\", value) on the jump or an unconditional assignAt where it lands, or use .withDefaults().";

    @Test
    public void skipsACallAndSuppliesItsResult() {
        skipAt(CHARGE).with("receipt", "R-1");

        assertThat(new Sums().pay(5), is("R-1"));
    }

    @Test
    public void anAssignmentAfterTheSkippedStatementSuppliesItsResult() {
        skipAt(CHARGE);
        assignAt(CHARGED, "receipt", "R-2");

        assertThat(new Sums().pay(5), is("R-2"));
    }

    @Test
    public void defaultsFillOnlyWhatWasBypassed() {
        gotoAt(START).withDefaults();

        assertThat(new Sums().sum(3), is(6));
    }

    @Test
    public void defaultsSuitEveryType() {
        gotoAt(label(Types.class, "ALL")).withDefaults().with("i", 1);

        assertThat(
                Types.all(),
                is(Arrays.asList(false, (byte) 0, (short) 0, '\0', 1, 0L, 0f, 0d, null, null, null, null, null)));
    }

    @Test
    public void withSetsAField() {
        List<String> log = new ArrayList<>();
        gotoAt(THIRD).with("log", log);

        new Sums().steps(1);

        assertThat(log, contains("c1"));
    }

    @Test
    public void jumpsBackwardsOnAChosenHit() {
        Sums sums = new Sums();
        gotoAt(THIRD.onHit(1), FIRST).with("x", 2);

        sums.steps(1);

        assertThat(sums.log, contains("a1", "b1", "b2", "c2"));
    }

    @Test
    public void aConditionOnTheTargetChoosesWhichEntriesJump() {
        gotoAt(START.when(frame -> frame.<Integer>get("n") == 2)).with("offset", 0);

        assertThat(List.of(new Sums().sum(1), new Sums().sum(2)), contains(1001, 3));
    }

    @Test
    public void aBypassedVariableThatIsReadFailsTheTestAndStopsTheCode() {
        Sums sums = new Sums();
        Throwable failure = failure(() -> {
            gotoAt(START);
            sums.sum(1);
        });

        assertThat(failure, is(instanceOf(SeamlineException.class)));
        assertThat(text(failure), is(OFFSET_MISSING));
        assertThat(sums.log, is(empty()));
    }

    @Test
    public void aConditionalReturnOrAssignmentExcusesNothing() {
        Throwable failure = failure(() -> {
            gotoAt(START);
            assignAt(START.when(frame -> true), "offset", 1);
            returnAt(END.when(frame -> true));
            new Sums().sum(1);
        });

        assertThat(text(failure), is(OFFSET_MISSING));
    }

    @Test
    public void aSecondJumpOverTheReadExcusesTheFirst() {
        Sums sums = new Sums();
        skipAt(CHARGE);
        skipAt(CHARGED);
        returnAt(statement(Sums.class, "return receipt"), "none");

        assertThat(sums.pay(1), is("none"));
        assertThat(sums.log, is(empty()));
    }

    @Test
    public void clearingTheReturnWithdrawsItsExcuse() {
        Throwable failure = failure(() -> {
            gotoAt(START);
            returnAt(END);
            assertThat(new Sums().sum(1), is(0));
            clearAt(END);
            new Sums().sum(1);
        });

        assertThat(text(failure), is(OFFSET_MISSING));
    }

    @Test
    public void aSkippedDeclarationThatIsReadFailsTheTest() {
        Throwable failure = failure(() -> {
            skipAt(CHARGE);
            new Sums().pay(1);
        });

        assertThat(
                text(failure),
                is(
                        "The skip at <CHARGE> (Sums.java:N) bypasses the assignment of 'receipt', which the code may read"
                                + " afterwards. Supply it with .with(\"receipt\", value) on the jump, or use .withDefaults()."));
    }

    @Test
    public void capturingABypassedVariableByNameFailsTheTest() {
        Throwable failure = failure(() -> {
            gotoAt(START);
            captureAt(END, "offset");
            returnAt(END);
            new Sums().sum(1);
        });

        assertThat(
                text(failure),
                is("Cannot read 'offset' at <END> (Sums.java:N): a jump bypassed its assignment."
                        + " Supply it with .with(\"offset\", value) on the jump."));
    }

    @Test
    public void aBypassedVariableIsNotAmongTheNames() {
        List<String> names = new ArrayList<>();
        gotoAt(START);
        evalAt(END, frame -> names.addAll(frame.names()));
        returnAt(END);

        new Sums().sum(1);

        assertThat(names, contains("n", "sum"));
    }

    @Test
    public void aJumpInjectedIntoARunningCallFailsTheTest() {
        Point spin = label(Sums.class, "SPIN");
        Throwable failure = failure(() -> Sums.spin(() -> gotoAt(spin, label(Sums.class, "SPUN"))));

        assertThat(
                text(failure),
                is("The jump from <SPIN> (Sums.java:N) to <SPUN> (Sums.java:N) cannot be taken, since this call of the"
                        + " method began before the jump was injected. Inject it before calling the method."));
    }
}
