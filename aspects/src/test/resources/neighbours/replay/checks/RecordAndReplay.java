package checks;

import static io.github.seamline.Seamline.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Region;
import io.github.seamline.Scope;
import io.github.seamline.neighbours.Journal;
import org.shop.Bank;
import org.shop.Basket;
import org.shop.Checkout;

/** Adds recordings under the name that it is given, and replays those and all that earlier runs have left. */
public class RecordAndReplay {
    private static final Region METHOD = region(Checkout.class, "pay").outside(Bank.class);
    private static final Region STRETCH = region(label(Checkout.class, "SUM"), label(Checkout.class, "SUMMED"));

    public static void main(String[] arguments) {
        for (Region region : new Region[] {METHOD, STRETCH}) {
            try (Scope scope = open()) {
                region.record(arguments[0]);
                assertThat(new Checkout().pay(new Basket().add(200).add(50)), is("receipt 250"));
                assertThat(new Checkout().pay(new Basket().add(2000)), is(""));
            }
        }
        Journal.assertAdvisedBy(arguments[0]);
        Bank.isClosed = true;
        METHOD.replay();
        STRETCH.replay();

        assertCaught(METHOD, () -> skipAt(label(Checkout.class, "PAID")), "paid");
        assertCaught(METHOD, () -> assignAt(label(Checkout.class, "SUMMED"), "sum", 251), "251");
        assertCaught(STRETCH, () -> answerAt(call(Checkout.class, Checkout.class, "sumOf"), 251), "251");
        System.out.println("replayed " + METHOD.recordings().size() + " and " + STRETCH.recordings().size());
    }

    private static void assertCaught(Region region, Runnable slip, String sign) {
        String outcome = "the replay passed";
        try (Scope scope = open()) {
            slip.run();
            try {
                region.replay("alone");
            } catch (AssertionError difference) {
                outcome = difference.getMessage();
            }
        }
        assertThat(outcome, containsString(sign));
    }
}
