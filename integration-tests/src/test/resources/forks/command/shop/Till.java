package shop;

import java.util.ArrayList;
import java.util.List;

public class Till {
    Stock stock = new Stock();

    // Markup in source: </script><img id="injected" src="x"> <!-- @DATA@ & größer
    public Order sell(String item, int count) {
        Order order = new Order();
        order.remark = "<b id=\"injected\">for " + item + "</b>: recorded 1, now </script>";
        // <PRICE>
        int cents = stock.price(item) * count;
        if (count > 100) {
            cents = cents / 2;
        }
        // <PRICED>
        order.lines.add(new Line(item, cents));
        stock.reserve(order);
        stock.audit(item);
        return order;
    }

    public int total(int[] cents) {
        int sum = 0;
        for (int each : cents) {
            sum += each;
        }
        return sum;
    }

    public static class Order {
        String remark;
        long id;
        List<Line> lines = new ArrayList<>();
    }

    static class Line {
        String item;
        int cents;

        Line(String item, int cents) {
            this.item = item;
            this.cents = cents;
        }
    }
}
