package io.github.seamline.replays.edits;

import static io.github.seamline.replays.edits.Slip.assertFails;

import java.io.IOException;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Each kind of slip, made in the billing service, and the message that it fails with. */
public class BillingSlipsIT {
    private static final String MAIL = "Mailer.send((String) customer.get(\"EMAIL\"), subject);";
    private static final String BOOK = "ledger.book(invoiceNo, total, tax, receipt.isApproved());";

    private Version service;

    @BeforeClass
    public void readTheSource() throws IOException {
        service = Version.original(Example.BILLING);
    }

    @Test
    public void aDroppedCall() {
        assertFails(service.replace(BOOK, ""), "is missing", "Ledger.book(\"2024-1002\"", "the region returned");
    }

    @Test
    public void aDoubledCall() {
        Version slip = service.replace(BOOK, BOOK + BOOK);

        assertFails(slip, service.placeOf(BOOK), "is not in the recording", "no further call", "Ledger.book(");
    }

    @Test
    public void callsInAnotherOrder() {
        Version slip = service.replace(BOOK, "").replace(MAIL, BOOK + MAIL);

        assertFails(
                slip,
                service.placeOf(MAIL),
                "is another call",
                "Mailer.send(",
                "Ledger.book(",
                "anyOrder(Ledger.class)");
    }

    @Test
    public void aCallOfAnotherMethod() {
        Version slip = service.replace("LocalDate.now()", "java.time.LocalDateTime.now().toLocalDate()");

        assertFails(slip, "call 1 is another call", "LocalDate.now()", "LocalDateTime.now()\n");
    }

    @Test
    public void aWrongArgument() {
        Version slip = service.replace("get(\"CARD\"), total)", "get(\"CARD\"), net)");

        assertFails(slip, service.placeOf(".charge("), "has other arguments", "$2", "1154.30", "1000.00");
    }

    @Test
    public void aChangedStatement() {
        Version slip = service.replace(" AND invoice_no IS NULL ORDER BY id", " ORDER BY id");

        assertFails(slip, "call 3 has other arguments", "$1", "IS NULL ORDER BY id", "customer_id = ? ORDER BY id");
    }

    @Test
    public void anEdgeThatIsOffByOne() {
        assertFails(
                service.replace("years >= 10", "years > 10"),
                "basic-loyal",
                "has other arguments",
                "1154.30",
                "1190.00");
    }

    @Test
    public void aWrongResult() {
        Version slip = service.replace("return invoiceNo;", "return subject;");

        assertFails(slip, "has other outputs", "$result", "\"2024-1002\"", "\"Invoice 2024-1002 is paid\"");
    }

    @Test
    public void aSwallowedException() {
        Version slip = service.replace("Map<String, Object> customer =", "customerId);", """
                Map<String, Object> customer;
                try {
                    customer = jdbc.queryForMap(
                            "SELECT email, tier, vat, card, YEAR(since) AS since FROM customer WHERE id = ?", customerId);
                } catch (RuntimeException e) {
                    return null;
                }""");

        assertFails(slip, "unknown-customer", "ends in another way", "EmptyResultDataAccessException", "returned");
    }

    @Test
    public void aNewException() {
        Version slip = service.replace("return null;", "return charges.get(0).toString();");

        assertFails(
                slip,
                "nothing-open",
                service.placeOf("return null;"),
                "ends in another way",
                "IndexOutOfBoundsException");
    }

    @Test
    public void aDifferenceThatTheCodeCatches() {
        Version slip = service.replace(MAIL, MAIL + "try { Mailer.send(\"boss\", subject); } catch (Throwable e) {}");

        assertFails(slip, service.placeOf(MAIL), "is another call", "Mailer.send(\"boss\"");
    }
}
