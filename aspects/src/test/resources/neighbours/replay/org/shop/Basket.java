package org.shop;

import java.util.ArrayList;
import java.util.List;

public class Basket {
    final List<Integer> prices = new ArrayList<>();
    String state = "open";

    public Basket add(int cents) {
        prices.add(cents);
        return this;
    }
}
