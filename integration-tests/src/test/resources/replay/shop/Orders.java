package shop;

import java.math.BigDecimal;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.springframework.stereotype.Service;

@Service
public class Orders {
    static int processed;
    static final Map<String, BigDecimal> RATES = Map.of("gold", new BigDecimal("0.90"));
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("orders");

    /*FIELDS*/
    private OrderDao dao;
    private OrderDao archive;
    private Mailer mailer;
    private Transactions transactions;
    private BigDecimal vat = new BigDecimal("1.20");
    /*END*/

    public Receipt checkout(Cart cart) {
        Customer customer = dao.customer(cart.customerId);
        if (customer == null) {
            throw new IllegalArgumentException("no customer " + cart.customerId);
        }
        // <PRICE>
        /*PRICING*/
        BigDecimal total = BigDecimal.ZERO;
        for (Line line : cart.lines) {
            total = total.add(dao.price(line.sku).multiply(BigDecimal.valueOf(line.count)));
        }
        total = total.multiply(RATES.getOrDefault(customer.tier, BigDecimal.ONE)).multiply(vat);
        /*END*/
        // <PRICED>
        Order order = new Order();
        order.total = total;
        order.created = new Date();
        order.token = UUID.randomUUID();
        long id = transactions.execute(status -> {
            dao.insert(order);
            for (Line line : cart.lines) {
                dao.addLine(order.id, line);
            }
            return order.id;
        });
        customer.orders++;
        processed++;
        LOG.fine("checked out " + id);
        try {
            mailer.send(customer.mail, "order " + id, "thanks");
        } catch (IllegalStateException down) {
            archive.insert(order);
        }
        return new Receipt(id, total, processed);
    }

    /*MEMBERS*/

    public static Orders create() {
        Orders orders = new Orders();
        orders.dao = new MemoryDao();
        orders.archive = new MemoryDao();
        orders.mailer = new Mailer();
        orders.transactions = new Transactions();
        return orders;
    }
    /*END*/
}

interface OrderDao {
    Customer customer(long id);
    BigDecimal price(String sku);
    void insert(Order order);
    void update(Order order);
    void addLine(long id, Line line);
}

@Service
class MemoryDao implements OrderDao {
    public Customer customer(long id) {
        Use.world++;
        Customer customer = new Customer();
        customer.tier = id == 1 ? "gold" : "plain";
        customer.mail = id == 2 ? "down" : "a@b.example";
        return id > 2 ? null : customer;
    }
    public BigDecimal price(String sku) { Use.world++; return new BigDecimal(sku.length() + ".50"); }
    public void insert(Order order) { Use.world++; order.id = 77; }
    public void update(Order order) { Use.world++; }
    public void addLine(long id, Line line) { Use.world++; }
}

class Mailer {
    void send(String to, String... lines) {
        Use.world++;
        if (to.equals("down")) throw new IllegalStateException("no mail today");
    }
}

interface Work<T> { T run(String status); }

@Service
class Transactions {
    <T> T execute(Work<T> work) { Use.world++; return work.run("open"); }
}

class Customer { String tier; String mail; int orders; }
class Line { String sku; int count; Line(String sku, int count) { this.sku = sku; this.count = count; } }
class Cart { long customerId; List<Line> lines = new ArrayList<>(); }
class Order { long id; BigDecimal total; Date created; UUID token; }
record Receipt(long id, BigDecimal total, int number) {}

class Use {
    static int world;

    static void run() throws Exception {
        Orders orders = (Orders) Orders.class.getMethod("create").invoke(null);
        for (long id = 1; id <= 3; id++) {
            Cart cart = new Cart();
            cart.customerId = id;
            cart.lines.add(new Line("tea", 2));
            cart.lines.add(new Line("coffee", 1));
            try {
                orders.checkout(cart);
            } catch (IllegalArgumentException expected) {
                // The third customer does not exist.
            }
        }
    }
}
