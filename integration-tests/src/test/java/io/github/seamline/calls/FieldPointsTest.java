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
import io.github.seamline.fixtures.Orders.Unstartable;
import java.util.List;
import org.testng.annotations.Test;

/** What the verbs do at reads and writes of fields, and names that lead through fields. */
public class FieldPointsTest {
    private static final Point READ = fieldRead(Orders.class, Orders.class, "placed");
    private static final Point WRITE = fieldWrite(Orders.class, Orders.class, "placed");
    private static final Point SEND = call(Orders.class, Mailer.class, "send", String.class);

    @Test
    public void capturesWhatIsReadAndWritten() {
        Orders orders = new Orders();
        orders.placed = 4;
        answerAt(SEND);
        Capture read = captureAt(READ);
        Capture written = captureAt(WRITE, "$value", "$target", "$callee");

        orders.checkout(1);

        assertThat(read, hasVariable("$value", 4));
        assertThat(written, allOf(hasVariable("$value", 5), hasVariable("$callee", "Orders.placed")));
        assertThat(written.live("$target"), sameInstance(orders));
    }

    @Test
    public void assigningTheValueChangesWhatIsReadOrWritten() {
        Orders orders = new Orders();
        answerAt(SEND);
        assignAt(READ, "$value", 40);
        evalAt(WRITE, frame -> frame.set("$value", frame.<Integer>get("$value") * 2));

        orders.checkout(1);

        assertThat(orders.placed, is(82));
    }

    @Test
    public void anAnsweredWriteIsLeftOut() {
        Orders orders = new Orders();
        answerAt(SEND);
        answerAt(WRITE);

        orders.checkout(1);

        assertThat(orders.placed, is(0));
    }

    @Test
    public void anAnsweredReadDoesNotInitialiseItsClass() {
        answerAt(fieldRead(Orders.class, Unstartable.class, "name"), "test");

        assertThat(new Orders().database(), is("test"));
    }

    @Test
    public void aNameLeadsThroughFields() {
        answerAt(SEND);
        assignAt(SEND, "order.total", 7);
        assignAt(call(Orders.class, OrderDao.class, "save"), "$1.customer.name", "Eve");
        Capture sent = captureAt(SEND, "$1", "order.customer.name", "order.lines.length", "this.dao.saved");

        assertThat(new Orders().checkout(1), endsWith("for 7"));
        assertThat(
                sent,
                allOf(
                        hasVariable("$1", "Eve"),
                        hasVariable("order.customer.name", "Eve"),
                        hasVariable("order.lines.length", 2)));
        assertThat(sent.<List<Order>>get("this.dao.saved"), hasSize(1));
    }

    @Test
    public void aNameThatLeadsNowhereFails() {
        assertThat(
                text(failure(() -> {
                    captureAt(SEND, "order.totl");
                    new Orders().checkout(1);
                })),
                containsString("which has no field 'totl'. Nearest: total"));
        assertThat(
                text(failure(() -> {
                    assignAt(SEND, "order.customer", null);
                    captureAt(SEND, "order.customer.name");
                    new Orders().checkout(1);
                })),
                containsString("'order.customer' is null at this hit"));
        assertThat(refusal(() -> assignAt(SEND, "order.total", "many")), containsString("its type is int"));
    }

    @Test
    public void theResultAtAnExitIsReadAndAssigned() {
        Point exit = exit(Orders.class, "twice");
        Capture result = captureAt(exit, "$result");
        Capture locals = captureAt(exit);
        assignAt(exit.when(frame -> frame.<Integer>get("$result") == 0), "$result", -1);

        assertThat(List.of(Orders.twice(4), Orders.twice(-4)), contains(8, -1));
        assertThat(result.all("$result"), contains(8, -1));
        assertThat(refusal(() -> locals.get("$result")), containsString("was not captured"));
    }
}
