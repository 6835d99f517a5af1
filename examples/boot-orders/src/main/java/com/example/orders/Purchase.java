package com.example.orders;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import javax.persistence.CollectionTable;
import javax.persistence.ElementCollection;
import javax.persistence.Entity;
import javax.persistence.FetchType;
import javax.persistence.GeneratedValue;
import javax.persistence.GenerationType;
import javax.persistence.Id;
import javax.persistence.ManyToOne;

/** An order that was placed. Its customer and its lines are loaded only when they are first used. */
@Entity
public class Purchase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    @ManyToOne(fetch = FetchType.LAZY)
    private Customer customer;

    @ElementCollection
    @CollectionTable(name = "purchase_line")
    private List<PurchaseLine> lines = new ArrayList<>();

    private String reference;
    private LocalDateTime placed;
    private boolean cancelled;
    private BigDecimal total;

    protected Purchase() {}

    public Purchase(Customer customer, String reference, LocalDateTime placed) {
        this.customer = customer;
        this.reference = reference;
        this.placed = placed;
    }

    public Long getId() {
        return id;
    }

    public Customer getCustomer() {
        return customer;
    }

    public List<PurchaseLine> getLines() {
        return lines;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public void setCancelled(boolean cancelled) {
        this.cancelled = cancelled;
    }

    public BigDecimal getTotal() {
        return total;
    }

    public void setTotal(BigDecimal total) {
        this.total = total;
    }
}
