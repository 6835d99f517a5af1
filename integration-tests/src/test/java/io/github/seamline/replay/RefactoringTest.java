package io.github.seamline.replay;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.label;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.math.BigDecimal;
import java.util.List;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A correct refactoring passes, and every slip fails with a message that says what differs. */
public class RefactoringTest extends RecordingTestCase {
    private static final String PRICER = """
            @Service class Pricer %s {
                private final OrderDao dao;
                private final BigDecimal vat;
                Pricer(OrderDao dao, BigDecimal vat) { this.dao = dao; this.vat = vat; }
                public BigDecimal of(Cart cart, Customer customer) {
                    return cart.lines.stream().map(each -> dao.price(each.sku).multiply(BigDecimal.valueOf(each.count)))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .multiply(Orders.RATES.getOrDefault(customer.tier, BigDecimal.ONE)).multiply(vat);
                }
            }
            class Customer {""";
    private static final String FIELDS =
            "private OrderDao dao, archive; private Mailer mailer; private Transactions transactions;";

    private ShopVersion original;

    @BeforeClass
    public void compile() throws Exception {
        original = new ShopVersion();
    }

    @BeforeMethod
    public void recordTheOriginal() throws Exception {
        record(original.checkout().outside(original.type("Mailer")), original::use);
    }

    @Test
    public void aReplayRunsNoCollaboratorAndLeavesStaticFieldsAlone() throws Exception {
        Object calls = original.staticField("Use", "world");
        Object processed = original.staticField("Orders", "processed");
        original.checkout().replay();
        assertThat(original.checkout().recordings(), contains("pass", "pass-2", "pass-3"));
        assertThat(original.staticField("Use", "world"), is(calls));
        assertThat(original.staticField("Orders", "processed"), is(processed));
    }

    @DataProvider
    public Object[][] refactorings() {
        return new Object[][] {
            {
                "rename locals",
                List.of(
                        "customer.",
                        "buyer.",
                        "Customer customer = dao",
                        "Customer buyer = dao",
                        "(customer ==",
                        "(buyer ==",
                        "Customer customer = new",
                        "Customer buyer = new",
                        ": customer;",
                        ": buyer;")
            },
            {
                "extract method, and loop to stream",
                List.of("/*PRICING*/", "BigDecimal total = price(cart, customer);", "/*MEMBERS*/", """
                    private BigDecimal price(Cart cart, Customer customer) {
                        Iterator<Line> lines = cart.lines.iterator();
                        return cart.lines.stream().map(line -> line.sku).map(dao::price)
                            .map(price -> price.multiply(BigDecimal.valueOf(lines.next().count))).reduce(BigDecimal.ZERO, BigDecimal::add)
                            .multiply(RATES.getOrDefault(customer.tier, BigDecimal.ONE)).multiply(vat);
                    }""")
            },
            {
                "lambda to class, and calls to method references",
                List.of(
                        "status -> {",
                        "new Work<Long>() { public Long run(String status) {",
                        "return order.id;",
                        "return order.id; }",
                        "dao.insert(order);",
                        "Optional.of(order).ifPresent(dao::insert);",
                        "new Date()",
                        "((Supplier<Date>) Date::new).get()")
            },
            {
                "extract bean, with a field",
                List.of(
                        "/*FIELDS*/",
                        FIELDS + "private Pricer pricer;",
                        "/*MEMBERS*/",
                        "",
                        "/*PRICING*/",
                        "BigDecimal total = pricer.of(cart, customer);",
                        "class Customer {",
                        PRICER.formatted(""))
            },
            {
                "extract bean behind an interface",
                List.of(
                        "/*FIELDS*/",
                        FIELDS + "private Prices pricer;",
                        "/*MEMBERS*/",
                        "",
                        "/*PRICING*/",
                        "BigDecimal total = pricer.of(cart, customer);",
                        "class Customer {",
                        "interface Prices { BigDecimal of(Cart cart, Customer customer); }"
                                + PRICER.formatted("implements Prices"))
            },
            {
                "move a collaborator's field, and name a literal",
                List.of(
                        "private Mailer mailer;",
                        "private Notices notices; private final List<String> greetings = List.of(\"thanks\");",
                        "/*MEMBERS*/",
                        "",
                        "mailer.send(",
                        "notices.post.send(",
                        "id, \"thanks\"",
                        "id, greetings.get(0)",
                        "class Customer {",
                        "class Notices { Mailer post; } class Customer {")
            },
            {"log more", List.of("processed++;", "processed++; LOG.finest(\"by \" + dao + mailer);")},
        };
    }

    @Test(dataProvider = "refactorings")
    public void aRefactoringPasses(String name, List<String> edits) throws Exception {
        new ShopVersion(edits.toArray(String[]::new)).checkout().replay();
    }

    @DataProvider
    public Object[][] slips() {
        return new Object[][] {
            {
                "dao.addLine(order.id, line);",
                "",
                List.of("is missing", "expected: OrderDao.addLine(77L, new Line)", "OrderDao.insert(new Order)")
            },
            {
                "dao.insert(order);",
                "dao.update(order);",
                List.of(
                        "Orders.java:42",
                        "is another call",
                        "expected: OrderDao.insert(new Order)",
                        "actual:   OrderDao.update(new Order)")
            },
            {"dao.insert(order);", "archive.insert(order);", List.of("OrderDao.insert(new Order) on this.archive")},
            {
                "\"0.90\"",
                "\"0.95\"",
                List.of("1 of 3 recordings", "OrderDao.insert.$1.total: recorded 14.580000, now 15.390000")
            },
            {
                "order.created = new Date();",
                "UUID.randomUUID(); order.created = new Date();",
                List.of("The recording has the actual call later", "anyOrder")
            },
            {"customer.orders++;", "", List.of("OrderDao.customer.$result.orders: recorded 1, now 0")},
            {"processed++;", "processed += 2;", List.of("shop.Orders.processed: recorded ")},
            {"\"thanks\"", "\"thanks!\"", List.of("Mailer.send.$2[1]: recorded \"thanks\", now \"thanks!\"")},
            {
                "return order.id;",
                "return order.id + 1;",
                List.of("the callback Work.run has other outputs", "recorded 77L, now 78L")
            },
            {
                "\"no customer \"",
                "\"no client \"",
                List.of("$thrown.message: recorded \"no customer 3\", now \"no client 3\"")
            },
            {"customer == null", "false", List.of("expected: no further call", "actual:   OrderDao.price(\"tea\")")},
            {
                "catch (IllegalStateException down)",
                "catch (ArithmeticException down)",
                List.of("the region threw java.lang.IllegalStateException: no mail today")
            },
            {
                "processed++;",
                "processed++; try { dao.update(order); } catch (Throwable swallowed) {}",
                List.of("actual:   OrderDao.update(new Order)")
            },
        };
    }

    @Test(dataProvider = "slips")
    public void aSlipFails(String before, String after, List<String> told) throws Exception {
        String message = difference(new ShopVersion(before, after).checkout()::replay);
        told.forEach(part -> assertThat(message, containsString(part)));
    }

    @Test
    public void aFieldOrClassThatHasGoneIsRefusedWithTheRemedy() throws Exception {
        assertThat(
                refusal(new ShopVersion("tier", "grade").checkout()::replay),
                containsString("the field shop.Customer.tier has gone. If it was renamed"));
        assertThat(
                refusal(new ShopVersion("Customer ", "Client ", "Customer()", "Client()").checkout()::replay),
                containsString("the class shop.Customer is not on the class path"));
    }

    @Test
    public void updateAcceptsOtherArgumentsAndOutputsButNoOtherCall() throws Exception {
        ShopVersion dearer = new ShopVersion("\"0.90\"", "\"0.95\"");
        ShopVersion wrong = new ShopVersion("dao.insert(order);", "dao.update(order);");
        String before = text();
        mode("update");
        difference(wrong.checkout()::replay);
        assertThat(text(), is(before));
        printedBy(dearer.checkout()::replay);
        assertThat(text(), is(before.replace("14.580000", "15.390000")));
        mode("verify");
        dearer.checkout().replay();
        difference(original.checkout()::replay);
    }

    @Test
    public void ignoredPathsMayDifferButMustExist() throws Exception {
        ShopVersion dearer = new ShopVersion("\"0.90\"", "\"0.95\"");
        dearer.checkout().ignoring("*.total").replay();
        assertThat(difference(dearer.checkout().ignoring("$1.total")::replay), containsString("$result.total"));
        assertThat(
                refusal(original.checkout().ignoring("*.totl")::replay), containsString("\"*.totl\") matches nothing"));
    }

    @Test
    public void injectionsFireInAReplay() throws Exception {
        assignAt(label(original.type("Orders"), "PRICED"), "total", BigDecimal.TEN);
        assertThat(
                difference(() -> original.checkout().replay("pass")),
                containsString("recorded 14.580000, now BigDecimal(\"10\")"));
    }

    @Test
    public void aStretchIsReplayedAloneWhateverItsLocalsAreCalled() throws Exception {
        record(original.pricing(), original::use);
        assertThat(original.pricing().recordings(), contains("pass", "pass-2"));
        original.pricing().replay();
        new ShopVersion(
                        "total = ",
                        "sum = ",
                        "total.",
                        "sum.",
                        "order.sum = total",
                        "order.total = sum",
                        "id, total,",
                        "id, sum,",
                        "cart",
                        "basket")
                .pricing()
                .replay();
        assertThat(
                difference(new ShopVersion(".multiply(vat)", "").pricing()::replay),
                containsString("total: recorded 14.580000, now 12.1500"));
    }
}
