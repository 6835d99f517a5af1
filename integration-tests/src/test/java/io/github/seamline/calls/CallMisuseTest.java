package io.github.seamline.calls;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.verbs.Failures.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.fixtures.Orders;
import io.github.seamline.fixtures.Orders.Mailer;
import io.github.seamline.fixtures.Orders.Order;
import io.github.seamline.fixtures.Orders.OrderDao;
import org.testng.annotations.Test;

/** The refusals at calls and fields, each with its cause and remedy. */
public class CallMisuseTest {
    private static final Point FIND = call(Orders.class, OrderDao.class, "find");

    @Test
    public void aMissingCallListsThoseThatTheClassHas() {
        assertThat(
                refusal(() -> answerAt(call(Orders.class, Mailer.class, "sned"))),
                startsWith(
                        "There is no call of Mailer.sned in Orders. Mailer has no method 'sned'. Orders calls Mailer.send(String), Mailer.send(String, int), "));
        assertThat(
                refusal(() -> answerAt(call(Orders.class, Mailer.class, "send", int.class))),
                startsWith("There is no call of Mailer.send(int) in Orders. Orders calls Mailer.send(String), "));
        assertThat(
                refusal(() -> captureAt(calls(Orders.class, Thread.class))),
                startsWith("There are no calls of Thread in Orders."));
    }

    @Test
    public void anAnswerOfTheWrongTypeIsRefused() {
        assertThat(
                refusal(() -> answerAt(call(Orders.class, OrderDao.class, "count"), 1L)),
                allOf(startsWith("Cannot answer with 1L"), containsString("the code expects int.")));
        assertThat(
                refusal(() -> answerAt(call(Orders.class, Mailer.class, "send", String.class), 1)),
                endsWith("Use answerAt(point) without a value."));
    }

    @Test
    public void aGenericResultIsCheckedAgainstTheTypeThatTheCodeExpects() {
        assertThat(refusal(() -> answerAt(FIND, "text")), containsString("the code expects " + Order.class.getName()));
    }

    @Test
    public void aComputedAnswerOfTheWrongTypeFailsTheTest() {
        Throwable failure = failure(() -> {
            computeAt(FIND, frame -> "text");
            new Orders().findOrNone(1);
        });

        assertThat(text(failure), containsString("Cannot answer with \"text\""));
    }

    @Test
    public void anInjectionThatFitsOnlySomeOverloadsIsAmbiguous() {
        Point send = call(Orders.class, Mailer.class, "send");

        assertThat(
                refusal(() -> answerAt(send, true)),
                containsString(
                        "is ambiguous: the injection fits send(String, int) but not send(String). Pick one overload"));
        assertThat(refusal(() -> captureAt(send, "$2")), containsString("is ambiguous"));
    }

    @Test
    public void aCompileTimeConstantIsNeverRead() {
        assertThat(
                refusal(() -> answerAt(fieldRead(Orders.class, Orders.class, "LIMIT"), 3)),
                containsString("'LIMIT' is a compile-time constant"));
    }

    @Test
    public void aCallThatThrewHasNoResult() {
        Throwable failure = failure(() -> {
            captureAt(afterCall(Orders.class, OrderDao.class, "find"), "$result");
            new Orders().findOrNone(-1);
        });

        assertThat(
                text(failure),
                containsString("the call threw java.util.NoSuchElementException and has no result. Use $thrown"));
    }

    @Test
    public void eachDollarNameHasItsMoment() {
        assertThat(refusal(() -> captureAt(FIND, "$result")), containsString("only afterCall(...) has it"));
        assertThat(
                refusal(() -> assignAt(afterCall(Orders.class, OrderDao.class, "find"), "$1", 1)),
                containsString("only call(...) can change it"));
        assertThat(refusal(() -> assignAt(FIND, "$target", null)), containsString("Cannot assign '$target'"));
        assertThat(
                refusal(() -> captureAt(exit(Orders.class, "saveAll"), "$result")),
                containsString("the method returns nothing"));
        assertThat(
                refusal(() -> captureAt(label(Orders.class, "COUNT"), "$1")),
                containsString("Names that start with $ exist at calls and fields"));
    }

    @Test
    public void jumpsAndAnswersEachNeedTheirKindOfPoint() {
        assertThat(refusal(() -> skipAt(FIND)), containsString("Use answerAt to leave it out"));
        assertThat(refusal(() -> gotoAt(FIND)), containsString("lies within a statement"));
        assertThat(
                refusal(() -> answerAt(label(Orders.class, "COUNT"))),
                containsString("There is no call or field access to leave out there."));
    }

    @Test
    public void anUnreachedCallFailsTheTest() {
        assertThat(
                text(failure(() -> answerAt(FIND))),
                allOf(
                        startsWith("answerAt at call of OrderDao.find in Orders (Orders.java:"),
                        containsString("was never reached")));
    }

    @Test
    public void aMistypedNameDoesNotPassUnderNot() {
        Capture found = captureAt(FIND, "id");
        new Orders().findOrNone(1);

        assertThat(found, not(hasVariable("id", 2)));
        assertThat(
                refusal(() -> assertThat(found, not(hasVariable("typo", 2)))),
                containsString("'typo' was not captured"));
    }
}
