package com.example.orders.legacy;

import com.example.orders.*;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.*;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** The service as it was found. Nothing in it was changed to record it. */
@Service
public class OrderService {
    private static final Logger LOG = LoggerFactory.getLogger(OrderService.class);

    @Autowired private CustomerRepository customers;
    @Autowired private PurchaseRepository purchases;
    @Autowired private StockMapper stock;
    @Autowired private TransactionTemplate transactions;
    @Value("${orders.free-shipping-from}") private BigDecimal freeShippingFrom;

    @Transactional(readOnly = true)
    public BigDecimal quote(Cart cart) {
        return price(cart, customer(cart.customerId));
    }

    @Transactional
    public long place(Cart cart) {
        Customer c = customer(cart.customerId);
        BigDecimal total = price(cart, c);
        Purchase p = new Purchase(c, UUID.randomUUID().toString(), LocalDateTime.now());
        for (Map.Entry<String, Integer> e : cart.quantities.entrySet()) {
            Movement m = new Movement(e.getKey(), -e.getValue());
            stock.insert(m);
            stock.take(e.getKey(), e.getValue());
            p.getLines().add(new PurchaseLine(e.getKey(), e.getValue(), m.id));
        }
        p.setTotal(total);
        // The customer is managed, so JPA stores these changes without being called.
        c.setPoints(c.getPoints() + total.intValue());
        if (c.getPoints() >= 500) c.setTier(Customer.Tier.GOLD);
        purchases.save(p);
        LOG.debug("Placed order {}", p.getId());
        return p.getId();
    }

    @Transactional
    public String cancel(long id) {
        Purchase p = purchases.findById(id).orElseThrow(() -> new OrderRefusedException("No order " + id));
        if (p.isCancelled()) throw new OrderRefusedException("Order " + id + " is cancelled already");
        for (PurchaseLine line : p.getLines()) {
            stock.insert(new Movement(line.getSku(), line.getQuantity()));
            stock.putBack(line.getSku(), line.getQuantity());
        }
        p.setCancelled(true);
        Customer c = p.getCustomer();
        c.setPoints(c.getPoints() - p.getTotal().intValue());
        return "Refunded " + p.getTotal() + " to " + c.getEmail();
    }

    public Map<String, Integer> articlesBought(long customerId) {
        return transactions.execute(status -> {
            Map<String, Integer> bought = new TreeMap<>();
            for (Purchase p : purchases.findByCustomerIdOrderById(customerId)) {
                if (p.isCancelled()) continue;
                for (PurchaseLine line : p.getLines()) {
                    bought.put(line.getSku(), bought.getOrDefault(line.getSku(), 0) + line.getQuantity());
                }
            }
            return bought;
        });
    }

    private Customer customer(long id) {
        return customers.findById(id).orElseThrow(() -> new OrderRefusedException("No customer " + id));
    }

    private BigDecimal price(Cart cart, Customer c) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<String, Integer> e : cart.quantities.entrySet()) {
            Article a = stock.find(e.getKey());
            if (a == null) throw new OrderRefusedException("No article " + e.getKey());
            if (a.available < e.getValue()) throw new OrderRefusedException("Only " + a.available + " of " + a.sku);
            sum = sum.add(a.price.multiply(new BigDecimal(e.getValue())));
        }
        if (c.getTier() == Customer.Tier.GOLD) {
            sum = sum.multiply(new BigDecimal("0.95")).setScale(2, RoundingMode.HALF_UP);
        }
        if (sum.compareTo(freeShippingFrom) < 0) sum = sum.add(new BigDecimal("4.90"));
        return sum;
    }
}
