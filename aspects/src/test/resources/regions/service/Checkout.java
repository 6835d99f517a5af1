package service;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;
import java.util.logging.Logger;

/** A service as old applications have them. Each region runs from a label X to X:end. */
public class Checkout {
    interface OrderDao {
        Order find(long id);
        Optional<Order> latest(String customer);
        void save(Order order);
        int count();
        boolean count(String customer);
    }

    static class Mailer {
        void send(String to, String text) { throw new IllegalStateException("reached the mail server"); }
    }

    static class Line {
        private BigDecimal price;
        private int count;
        BigDecimal getPrice() { return price; }
        int getCount() { return count; }
        void setCount(int count) { this.count = count; }
        void reset() { count = 77; }
    }

    enum Status { NEW, PAID, CANCELLED }

    static class Order {
        private final Date created = new Date();
        private List<Line> lines = new ArrayList<>();
        private String customer;
        private Status status;
        private BigDecimal total;
        List<Line> getLines() { return lines; }
        String getCustomer() { return customer; }
        Status getStatus() { return status; }
        void setStatus(Status status) { this.status = status; }
        void setTotal(BigDecimal total) { this.total = total; }
    }

    static class Audit {
        static void note(String what) {}
    }

    private static final Logger LOG = Logger.getLogger("checkout");
    private OrderDao orders;
    private Mailer mailer;
    private int paid;

    BigDecimal pay(long id, int discount) {
        // <pay>
        LOG.finest("paying");
        Order order = orders.find(id);
        if (order.getStatus() == Status.CANCELLED) {
            Audit.note("cancelled");
            return BigDecimal.ZERO;
        }
        check(discount);
        BigDecimal total = BigDecimal.ZERO;
        for (Line line : order.getLines()) {
            total = total.add(line.getPrice().multiply(BigDecimal.valueOf(line.getCount())));
        }
        order.setTotal(total);
        order.setStatus(Status.PAID);
        orders.save(order);
        if (discount > 40) {
            mailer.send("boss", "discount " + discount);
        } else {
            thank(order);
        }
        // <pay:end>
        return total;
    }

    private void check(int discount) {
        if (discount < 10) throw new IllegalArgumentException("too little");
    }

    private void thank(Order order) {
        mailer.send(order.getCustomer(), "thanks");
        paid += 1;
    }

    String stamp(Random dice) {
        // <stamp>
        Date now = new Date();
        Date epoch = new Date(5);
        String stamp = now.getTime() + " " + epoch.getTime() + " " + System.nanoTime() + " " + LocalDate.now()
                + UUID.randomUUID() + Math.random() + new Random().nextInt(1000000) + Calendar.getInstance().get(Calendar.MILLISECOND);
        // <stamp:end>
        return stamp + now + epoch;
    }

    void overloads(String customer) {
        // <overloads>
        if (orders.count(customer)) {
            paid = orders.count() + orders.latest(customer).get().getLines().size();
        }
        // <overloads:end>
    }

    void loop(List<Line> lines) {
        // <loop>
        for (Line line : lines) line.setCount(42);
        // <loop:end>
    }

    void stream(Order order) {
        // <stream>
        order.getLines().stream().filter(Objects::nonNull).forEach(line -> line.setCount(43));
        // <stream:end>
    }

    void earlierAlias(Map<String, Line> byName) {
        Line first = byName.get("first");
        // <alias>
        first.setCount(44);
        // <alias:end>
    }

    void managed(long id) {
        // <managed>
        Order order = orders.find(id);
        order.setTotal(new BigDecimal(45));
        // <managed:end>
    }
}
