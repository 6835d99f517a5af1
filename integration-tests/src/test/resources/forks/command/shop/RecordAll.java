package shop;

import static io.github.seamline.Seamline.*;

import io.github.seamline.Region;
import io.github.seamline.Scope;

public class RecordAll {
    public static void main(String[] arguments) {
        Region sell = region(Till.class, "sell").outside(Stock.class);
        record(sell, "one", () -> new Till().sell("<i id=\"injected\">tea</i>", 1));
        record(sell, "three", () -> new Till().sell("jam", 3));
        record(region(Till.class, "total"), "two", () -> new Till().total(new int[] {1, 2}));
        Region pricing = region(label(Till.class, "PRICE"), label(Till.class, "PRICED")).outside(Stock.class);
        record(pricing, "bulk", () -> new Till().sell("tea", 200));
    }

    static void record(Region region, String name, Runnable pass) {
        try (Scope scope = open()) {
            region.record(name);
            pass.run();
        }
    }
}
