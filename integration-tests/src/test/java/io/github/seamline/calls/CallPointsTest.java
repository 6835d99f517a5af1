package io.github.seamline.calls;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.verbs.Failures.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.fixtures.Orders;
import io.github.seamline.fixtures.Orders.Dao;
import io.github.seamline.fixtures.Orders.Mailer;
import io.github.seamline.fixtures.Orders.MemoryDao;
import io.github.seamline.fixtures.Orders.Order;
import io.github.seamline.fixtures.Orders.OrderDao;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.testng.annotations.Test;

/** What the verbs do at calls, and which calls a point means. */
public class CallPointsTest {
    private static final Point SEND = call(Orders.class, Mailer.class, "send", String.class);
    private static final Point COUNT = call(Orders.class, OrderDao.class, "count");
    private static final Point FOUND = afterCall(Orders.class, OrderDao.class, "find");

    @Test
    public void answersCallsAndConstructorsAmongOtherOperands() {
        answerAt(SEND);
        answerAt(COUNT, 20);
        answerAt(call(Orders.class, Date.class, "new"), new Date(7));

        assertThat(new Orders().checkout(3), is("order 3 at 7 for 141"));
    }

    @Test
    public void anAnsweredCallNeedsNoTarget() {
        Orders orders = new Orders();
        orders.mailer = null;
        answerAt(call(Orders.class, Mailer.class, "send", String.class, int.class), true);

        assertThat(orders.remind(), is(true));
    }

    @Test
    public void logsCallsInOrderWithTheirArguments() {
        answerAt(SEND);
        Capture log = captureAt(calls(Orders.class, OrderDao.class, Mailer.class));

        new Orders().checkout(3);

        assertThat(log.all("$callee"), contains("OrderDao.find", "OrderDao.count", "OrderDao.save", "Mailer.send"));
        assertThat(log.all("$1").subList(0, 2), contains(3L, "Ada"));
        assertThat(refusal(() -> log.get("order")), containsString("'order' was not captured"));
    }

    @Test
    public void withNoOwnersOnlyCollaboratorsAreLogged() {
        Orders orders = new Orders();
        OrderDao real = orders.dao;
        orders.dao = (OrderDao) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {OrderDao.class},
                (proxy, method, arguments) -> method.invoke(real, arguments));
        answerAt(SEND);
        Capture log = captureAt(calls(Orders.class));

        orders.checkout(3);

        assertThat(log.all("$callee"), contains("OrderDao.find", "OrderDao.count", "OrderDao.save"));
    }

    @Test
    public void assignsArgumentsLocalsAndFields() {
        Orders orders = new Orders();
        answerAt(SEND);
        assignAt(call(Orders.class, OrderDao.class, "find"), "$1", 8);
        assignAt(COUNT, "bonus", 50);
        assignAt(COUNT, "placed", 10);

        assertThat(orders.checkout(3), matchesPattern("order 8 at \\d+ for 150"));
        assertThat(orders.placed, is(11));
    }

    @Test
    public void computesAnAnswerFromTheFrame() {
        computeAt(call(Orders.class, OrderDao.class, "find"), frame -> new Order(frame.<Long>get("$1") + 100));

        assertThat(new Orders().findOrNone(-1), is("found 99"));
    }

    @Test
    public void afterACallThereIsItsResultOrWhatItThrew() {
        List<Object> names = new ArrayList<>();
        evalAt(FOUND, frame -> names.add(List.copyOf(frame.names())));
        Capture found = captureAt(FOUND);

        assertThat(new Orders().findOrNone(4), is("found 4"));
        assertThat(found.<Order>get("$result").id(), is(4L));
        assertThat(new Orders().findOrNone(-1), is("none"));
        assertThat(found.<Throwable>get("$thrown").getMessage(), is("order -1"));
        assertThat(
                names,
                contains(
                        List.of("id", "$callee", "$1", "$result", "$target"),
                        List.of("id", "$callee", "$1", "$target", "$thrown")));
    }

    @Test
    public void afterCallSeesTheAnswerAndCanReplaceIt() {
        answerAt(call(Orders.class, OrderDao.class, "find"), new Order(1));
        evalAt(
                FOUND,
                frame -> frame.set(
                        "$result", new Order(frame.<Order>get("$result").id() + 1)));

        assertThat(new Orders().findOrNone(-1), is("found 2"));
    }

    @Test
    public void anAnswerAfterACallReplacesWhatItThrew() {
        answerAt(FOUND, new Order(5));

        assertThat(new Orders().findOrNone(-1), is("found 5"));
    }

    @Test
    public void throwsInTheCallsPlace() {
        throwAt(call(Orders.class, OrderDao.class, "find"), new NoSuchElementException("injected"));
        Capture found = captureAt(FOUND);

        assertThat(new Orders().findOrNone(4), is("none"));
        assertThat(found.<Throwable>get("$thrown").getMessage(), is("injected"));
    }

    @Test
    public void aReturnCleansUpAndPassesNoCatchClause() {
        Orders orders = new Orders();
        returnAt(COUNT, 42);
        Capture exit = captureAt(exit(Orders.class, "guarded"), "$result", "steps");

        assertThat(orders.guarded(false), is(42));
        assertThat(orders.log, contains("closed", "finally"));
        assertThat(Thread.holdsLock(orders), is(false));
        assertThat(exit, allOf(hasVariable("$result", 42), hasVariable("steps", 0)));
    }

    @Test
    public void aResourceThatFailsToCloseOverridesAReturn() {
        Orders orders = new Orders();
        returnAt(COUNT, 42);

        assertThat(orders.guarded(true), is(0));
        assertThat(orders.log, contains("closed", "caught close", "finally"));
    }

    @Test
    public void aMethodReferenceIsACall() {
        Orders orders = new Orders();
        Capture saved = captureAt(call(Orders.class, OrderDao.class, "save", Order.class), "$1.id");
        answerAt(call(Orders.class, Orders.class, "describe").onHit(2), "answered");
        List<Order> both = List.of(new Order(1), new Order(2));

        orders.saveAll(both);

        assertThat(saved.all("$1.id"), contains(1L, 2L));
        assertThat(((MemoryDao) orders.dao).saved, is(both));
        assertThat(orders.describeAll(both), contains("#0", "answered"));
    }

    @Test(priority = -1)
    public void aReferenceThatAFieldHeldBeforeTheInjectionIsSeen() {
        Orders orders = new Orders();
        answerAt(call(Orders.class, Date.class, "new"), new Date(7));

        assertThat(orders.now(), is(7L));
    }

    @Test
    public void aCallThroughASupertypeCountsIfItsTargetIsOfTheOwner() {
        Capture saved = captureAt(call(Orders.class, MemoryDao.class, "save"));

        new Orders().saveThroughSupertype(new MemoryDao());
        new Orders().saveThroughSupertype(new Dao<>() {
            @Override
            public Order save(Order entity) {
                return entity;
            }

            @Override
            public Order find(long id) {
                return null;
            }
        });

        assertThat(saved.all("$callee"), contains("MemoryDao.save"));
    }

    @Test
    public void theCompilersOwnCallsAreLeftOut() {
        Capture boxed = captureAt(call(Orders.class, Integer.class, "valueOf"));

        new Orders().boxes(1, 2);

        assertThat(boxed.all("$1"), contains(1));
        assertThat(
                refusal(() -> answerAt(call(Orders.class, Iterator.class, "next"))),
                startsWith("There is no call of Iterator.next in Orders."));
    }

    @Test
    public void aLocalThatAJumpBypassedHasNoValueAtACall() {
        Throwable failure = failure(() -> {
            gotoAt(label(Orders.class, "COUNT"));
            captureAt(COUNT, "b");
            new Orders().afterJump(1);
        });

        assertThat(text(failure), containsString("Cannot read 'b' at call of OrderDao.count in Orders"));
        assertThat(text(failure), containsString("a jump bypassed its assignment"));
    }

    @Test
    public void aClearedCallIsMadeAgain() {
        answerAt(call(Orders.class, Mailer.class, "send"));
        assertThat(new Orders().remind(), is(false));

        clearAt(call(Orders.class, Mailer.class, "send"));

        expectThrows(IllegalStateException.class, new Orders()::remind);
    }
}
