package io.github.seamline.replays.edits;

import static io.github.seamline.replays.edits.Slip.assertFails;

import java.io.IOException;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Each kind of slip, made in the order service, and the message that it fails with. */
public class OrderSlipsIT {
    private static final String TAKE = "stock.take(e.getKey(), e.getValue());";
    private static final String INSERT = "stock.insert(m);";
    private static final String SAVE = "purchases.save(p);";

    private Version service;

    @BeforeClass
    public void readTheSource() throws IOException {
        service = Version.original(Example.ORDERS);
    }

    @Test
    public void aDroppedCall() {
        assertFails(service.replace(TAKE, ""), "is another call", "StockMapper.take(", "a call was dropped");
    }

    @Test
    public void aDoubledCall() {
        Version slip = service.replace(SAVE, SAVE + SAVE);

        assertFails(
                slip, service.placeOf(SAVE), "is not in the recording", "no further call", "PurchaseRepository.save(");
    }

    @Test
    public void callsInAnotherOrder() {
        Version slip = service.replace(TAKE, "").replace(INSERT, TAKE + INSERT);

        assertFails(
                slip,
                service.placeOf(INSERT),
                "is another call",
                "StockMapper.insert(",
                "StockMapper.take(",
                "anyOrder(StockMapper.class)");
    }

    @Test
    public void aCallOfAnotherMethod() {
        Version slip = service.replace("stock.putBack(", "stock.take(");

        assertFails(
                slip,
                service.placeOf("stock.putBack("),
                "is another call",
                "StockMapper.putBack(\"TEA\", 2)",
                "StockMapper.take(\"TEA\", 2)");
    }

    @Test
    public void aWrongFieldInAnArgument() {
        Version slip = service.replace("-e.getValue()", "e.getValue()");

        assertFails(slip, service.placeOf(INSERT), "has other arguments", "$1.quantity", "-2", "2");
    }

    @Test
    public void aGeneratedKeyThatIsNotPassedOn() {
        assertFails(
                service.replace(", m.id)", ", 0)"),
                service.placeOf(SAVE),
                "has other arguments",
                "$1.lines[0].movementId");
    }

    @Test
    public void aChangeThatJpaWouldHaveStoredIsLeftOut() {
        assertFails(service.replace("p.setCancelled(true);", ""), "has other outputs", ".cancelled", "true", "false");
    }

    @Test
    public void aWrongChangeBehindALazyAssociation() {
        Version slip = service.replace("c.getPoints() - ", "c.getPoints() + ");

        assertFails(slip, "has other outputs", ".customer.points");
    }

    @Test
    public void aLazyAssociationThatWasNotNeededBefore() {
        Version slip =
                service.replace("if (p.isCancelled()) throw", "if (!p.getLines().isEmpty() && p.isCancelled()) throw");

        assertFails(slip, service.placeOf("if (p.isCancelled()) throw"), "never loaded");
    }

    @Test
    public void anEdgeThatIsOffByOne() {
        assertFails(service.replace(">= 500", "> 500"), "has other arguments", "$1.customer.tier", "GOLD", "BASIC");
    }

    @Test
    public void aWrongResult() {
        assertFails(service.replace("\"4.90\"", "\"4.99\""), "has other outputs", "$result", "19.87", "19.96");
    }

    @Test
    public void aWrongResultOfACallback() {
        Version slip = service.replace("bought.getOrDefault(line.getSku(), 0) + ", "");

        assertFails(slip, "the callback", "has other outputs", "$result[\"TEA\"]", "5", "4");
    }

    @Test
    public void anotherException() {
        Version slip = service.replace(
                "new OrderRefusedException(\"No article \"", "new IllegalStateException(\"No article \"");

        assertFails(slip, "has other outputs", "$thrown", "OrderRefusedException", "IllegalStateException");
    }

    @Test
    public void aDroppedCheck() {
        Version slip = service.replace("if (a.available <", "a.sku);", "");

        assertFails(slip, "ends in another way", "OrderRefusedException", "returned");
    }
}
