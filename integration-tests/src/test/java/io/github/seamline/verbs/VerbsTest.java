package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.refusal;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.Scope;
import io.github.seamline.fixtures.Sums;
import io.github.seamline.fixtures.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

/** What each verb and modifier does. */
public class VerbsTest {
    @Test
    public void runsTheMiddleOfAMethodAlone() {
        Sums sums = new Sums();
        gotoAt(START);
        assignAt(START, "n", 15);
        Capture end = captureAt(END, "sum");
        returnAt(END);

        assertThat(sums.sum(0), is(0));
        assertThat(end, hasVariable("sum", 120));
        assertThat(sums.log, is(empty()));
    }

    @Test
    public void findsALabelInEachWayOfNamingIt() {
        Capture byClass = captureAt(label(Sums.class, "<ECHO>"));
        Capture byName = captureAt(label(Sums.class.getName(), "ECHO"));
        Capture anywhere = captureAt(label("ECHO"));

        Sums.echo(4);

        assertThat(List.of(byClass, byName, anywhere), everyItem(hasVariable("value", 4)));
    }

    @Test
    public void aPointCostsNothingUntilAVerbUsesIt() {
        Point missing = label(Sums.class, "MISSING").onHit(2).optional();

        assertThat(missing.toString(), is("label(Sums, MISSING)"));
    }

    @Test
    public void injectsIntoAPrivateMethod() {
        assignAt(label(Types.class, "HIDDEN"), "value", 9);

        assertThat(Types.viaPrivate(), is(9));
    }

    @Test
    public void capturesEachHit() {
        Capture pass = captureAt(PASS, "i", "sum");

        new Sums().sum(3);

        assertThat(pass, wasHit(3));
        assertThat(pass.all("i"), contains(1, 2, 3));
        assertThat(pass.all("sum"), contains(0, 1, 3));
    }

    @Test
    public void capturesEveryLocalWithoutNames() {
        Capture end = captureAt(END);

        new Sums().sum(2);

        assertThat(end, allOf(hasVariable("n", 2), hasVariable("offset", 2000), hasVariable("sum", 3)));
        assertThat(refusal(() -> end.get("log")), containsString("log"));
    }

    @Test
    public void capturedPrefersTheCaptureWithTheSameConditions() {
        Capture second = captureAt(PASS.onHit(2), "i");
        Capture every = captureAt(PASS, "i");

        new Sums().sum(3);

        assertThat(captured(PASS.onHit(2)), is(sameInstance(second)));
        assertThat(captured(label(Sums.class, "PASS")), is(sameInstance(every)));
    }

    @Test
    public void throwsACheckedExceptionThatTheMethodDoesNotDeclare() {
        IOException error = new IOException();
        throwAt(ECHO, error);

        assertThat(expectThrows(IOException.class, () -> Sums.echo(1)), is(sameInstance(error)));
    }

    @Test
    public void theMethodsOwnHandlerSeesAThrowButNotAReturn() {
        throwAt(GUARDED, new IOException());
        assertThat(Sums.swallowing(1), is("swallowed IOException"));

        returnAt(GUARDED, "returned");
        assertThat(Sums.swallowing(1), is("returned"));
    }

    @Test
    public void aCallbackReadsAndAssigns() {
        List<String> names = new ArrayList<>();
        evalAt(END, frame -> {
            names.addAll(frame.names());
            frame.set("sum", frame.<Integer>get("sum") * 10);
            frame.set("offset", frame.get("sum"));
        });

        assertThat(new Sums().sum(2), is(60));
        assertThat(names, contains("n", "offset", "sum"));
    }

    @Test
    public void aCallbackTriggersNoInjections() {
        AtomicInteger inside = new AtomicInteger();
        assignAt(ECHO, "value", 9);
        evalAt(ECHO, frame -> inside.set(Sums.echo(1)));

        assertThat(Sums.echo(0), is(9));
        assertThat(inside.get(), is(1));
    }

    @Test
    public void aCallbackMayInjectAndClear() {
        evalAt(START, frame -> {
            clearAt(PASS);
            returnAt(END, -1);
        });
        throwAt(PASS, new IOException());

        assertThat(new Sums().sum(2), is(-1));
    }

    @Test
    public void onHitCountsOnlyArrivalsThatMeetEveryCondition() {
        Capture pass = captureAt(
                PASS.onHit(2)
                        .when(frame -> frame.<Integer>get("i") % 2 == 0)
                        .when(frame -> frame.<Integer>get("i") > 2),
                "i");

        new Sums().sum(10);

        assertThat(pass.all("i"), contains(6));
    }

    @Test
    public void aPointThatWasHitOftenStillNoticesEachChange() {
        Supplier<List<Integer>> echoes =
                () -> IntStream.range(0, 100).map(Sums::echo).distinct().boxed().toList();
        assignAt(ECHO, "value", -1);
        assertThat(echoes.get(), contains(-1));

        returnAt(ECHO.onHit(50), -2);
        assertThat(echoes.get(), contains(-1, -2));

        returnAt(ECHO, -3);
        assertThat(echoes.get(), contains(-3));

        clearAt();
        assertThat(echoes.get(), hasSize(100));
    }

    @Test
    public void clearsOnePlaceOneFileOrAll() {
        gotoAt(START);
        assignAt(START.onHit(1), "n", 9);
        assignAt(ECHO, "value", 9);
        assignAt(label(Types.class, "HIDDEN"), "value", 9);

        clearAt(START);
        assertThat(List.of(new Sums().sum(1), Sums.echo(1), Types.viaPrivate()), contains(1001, 9, 9));
        clearAt(Sums.class);
        assertThat(List.of(Sums.echo(1), Types.viaPrivate()), contains(1, 9));
        clearAt();
        assertThat(Types.viaPrivate(), is(1));
    }

    @Test
    public void anOptionalClearedOrReplacedInjectionNeedNotBeReached() {
        try (Scope scope = open()) {
            assignAt(UNUSED.optional(), "value", 1);
            returnAt(END);
            clearAt(END);
            assignAt(ECHO.onHit(5), "value", 1);
            assignAt(ECHO, "value", 2);

            assertThat(Sums.echo(0), is(2));
        }
    }

    @Test
    public void anExitCoversEveryReturn() {
        Capture exits = captureAt(exit(Sums.class, "sign"), "value");

        Sums.sign(-2);
        Sums.sign(3);

        assertThat(exits.all("value"), contains(-2, 3));
    }
}
