package webapp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A pass through it meets the application's classes in a static field, an input, an outside call and a callback. */
public class Till implements IntFunction<String> {
    private static Sale last;

    private final Books books = new Books();
    private final List<Sale> sales = new ArrayList<>();

    @Override
    public String apply(int crates) {
        Sale before = last;
        last = books.enter((Supplier<Sale> & Audited) () -> new Sale(crates > 0 ? Size.CRATE : Size.BOTTLE));
        sales.add(last);
        return last.size + (before == null ? " first" : " again");
    }

    public interface Audited {}

    enum Size {
        BOTTLE,
        CRATE
    }

    static class Sale {
        final Size size;

        Sale(Size size) {
            this.size = size;
        }

        Sale copy() {
            return new Sale(size);
        }
    }

    /** It is woven for its label while the application's code is on the stack, and calls a class that the weaver cannot see. */
    static class Books {
        Sale enter(Supplier<Sale> sale) {
            // <ENTER>
            return sale.get().copy();
        }
    }
}
