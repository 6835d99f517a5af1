package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.fixtures.Points.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.fixtures.Sums;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

/** The order of injections at one point, and which replace which. */
public class OrderTest {
    @Test
    public void assignsThenEvaluatesThenCapturesThenLeaves() {
        returnAt(ECHO, -1);
        Capture echo = captureAt(ECHO, "value");
        evalAt(ECHO, frame -> frame.set("value", frame.<Integer>get("value") + 1));
        assignAt(ECHO, "value", 10);

        assertThat(Sums.echo(0), is(-1));
        assertThat(echo, hasVariable("value", 11));
    }

    @Test
    public void aSharedConditionIsAskedOnceAboutTheStateOnArrival() {
        AtomicInteger asked = new AtomicInteger();
        Point zero = ECHO.when(frame -> asked.incrementAndGet() > 0 && frame.<Integer>get("value") == 0);
        assignAt(zero, "value", 10);
        Capture echo = captureAt(zero, "value");

        Sums.echo(0);

        assertThat(echo, hasVariable("value", 10));
        assertThat(asked.get(), is(1));
    }

    @Test
    public void aLaterWayOutReplacesAnEarlier() {
        throwAt(START, new IOException());
        gotoAt(START, END).withDefaults();
        returnAt(START, 7);

        assertThat(new Sums().sum(1), is(7));
    }

    @Test
    public void theLaterOfTwoMatchingInjectionsWins() {
        assignAt(ECHO, "value", 19);
        assignAt(ECHO.when(frame -> frame.<Integer>get("value") == 1), "value", 8);
        returnAt(ECHO.when(frame -> frame.<Integer>get("value") >= 2), 200);
        returnAt(ECHO.when(frame -> frame.<Integer>get("value") == 3), 300);

        assertThat(IntStream.range(0, 4).map(Sums::echo).boxed().toList(), contains(19, 8, 200, 300));
    }

    @Test
    public void anInjectionReplacesOneWithTheSameModifiers() {
        assignAt(ECHO.onHit(2), "value", 1);
        Sums.echo(0);
        assignAt(ECHO.onHit(2), "value", 2);

        assertThat(List.of(Sums.echo(0), Sums.echo(0), Sums.echo(0)), contains(0, 2, 0));
    }

    @Test
    public void labelsInOneGapAreReachedInSourceOrder() {
        Sums sums = new Sums();
        assignAt(SECOND, "x", 2);
        Capture first = captureAt(FIRST, "x");

        sums.steps(1);

        assertThat(first, hasVariable("x", 1));
        assertThat(sums.log, contains("a1", "b2", "c2"));
    }

    @Test
    public void aReturnHidesTheNextLabelInItsGap() {
        returnAt(FIRST);
        Capture second = captureAt(SECOND.optional());

        new Sums().steps(1);

        assertThat(second, wasHit(0));
    }

    @Test
    public void aSkipStillReachesTheNextLabelInItsGap() {
        Sums sums = new Sums();
        skipAt(FIRST);
        assignAt(SECOND, "x", 2);

        sums.steps(1);

        assertThat(sums.log, contains("a1", "c2"));
    }

    @Test
    public void landingOnALabelDoesNotReachTheOneBeforeIt() {
        gotoAt(SECOND);
        Capture first = captureAt(FIRST.optional());
        Capture second = captureAt(SECOND);

        new Sums().steps(1);

        assertThat(List.of(first.hits(), second.hits()), contains(0, 1));
    }

    @Test
    public void anAssignmentAtTheLandingActsAfterWith() {
        gotoAt(START).with("offset", 5).with("n", 1);
        assignAt(START, "offset", 7);

        assertThat(new Sums().sum(100), is(8));
    }
}
