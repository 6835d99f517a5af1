package app;

import java.util.List;

public class Shop {
    private final Stock stock = new Stock();

    public String sell(String customer, String password, int count) {
        if (count == 0) {
            throw new IllegalArgumentException("nothing for " + customer);
        }
        String taken = stock.take(customer);
        Thread.yield();
        return (count > 9 ? "a crate of " : "") + taken + stock.take(customer);
    }

    public int grade(int number) {
        switch (number) {
            case 0: return 10;
            case 1: return 11;
            case 2: return 12;
            case 3: return 13;
            case 4: return 14;
            default: return 15;
        }
    }

    public int count(List<String> items) {
        return items.size();
    }
}
