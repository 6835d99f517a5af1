package com.example.billing;

import java.math.BigDecimal;

/** Stands for a vendor's client that moves real money. It throws, so that no test can reach it unnoticed. */
public final class PaymentGateway {
    private final String merchant;

    public PaymentGateway(String merchant) {
        this.merchant = merchant;
    }

    public Receipt charge(String card, BigDecimal amount) {
        throw new IllegalStateException(merchant + " would have charged " + amount + " to " + card);
    }
}
