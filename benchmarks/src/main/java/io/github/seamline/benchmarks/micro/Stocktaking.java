package io.github.seamline.benchmarks.micro;

import static io.github.seamline.Seamline.open;
import static io.github.seamline.Seamline.region;

import io.github.seamline.Region;
import java.util.ArrayList;
import java.util.List;

/** The service that the replay benchmarks record. It asks a warehouse for each shelf, and adds up what is on them. */
public final class Stocktaking {
    public static final Region REGION = region(Stocktaking.class, "worth").outside(Warehouse.class);

    /** How many fields an item has. */
    static final int VALUES_PER_ITEM = 4;

    private final Warehouse warehouse;

    private Stocktaking(Warehouse warehouse) {
        this.warehouse = warehouse;
    }

    /** Records a pass that makes one outside call for each shelf. */
    public static void record(String name, int shelves, int itemsOnEach) {
        try (var scope = open()) {
            REGION.record(name);
            new Stocktaking(new Warehouse(itemsOnEach)).worth(name, shelves);
        }
    }

    long worth(String aisle, int shelves) {
        long cents = 0;
        for (int shelf = 0; shelf < shelves; shelf++) {
            for (Item item : warehouse.itemsOn(aisle, shelf)) {
                cents += item.damaged ? 0 : item.count * item.cents;
            }
        }
        return cents;
    }

    private record Item(String sku, int count, long cents, boolean damaged) {}

    /** Stands for a DAO. */
    static class Warehouse {
        private final int itemsOnEach;

        Warehouse(int itemsOnEach) {
            this.itemsOnEach = itemsOnEach;
        }

        List<Item> itemsOn(String aisle, int shelf) {
            List<Item> items = new ArrayList<>();
            for (int i = 0; i < itemsOnEach; i++) {
                items.add(new Item(aisle + "/" + shelf + "/" + i, i % 7 + 1, 100L + shelf, i % 5 == 4));
            }
            return items;
        }
    }
}
