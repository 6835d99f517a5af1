package com.example.billing;

/** What the billing service offers before and after its refactoring. */
public interface Billing {
    /** Invoices a customer's open charges and collects the money. Returns the invoice's number, or null if none are open. */
    String bill(long customerId);
}
