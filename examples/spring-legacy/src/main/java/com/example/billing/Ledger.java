package com.example.billing;

import java.math.BigDecimal;
import java.util.logging.Logger;
import org.springframework.scheduling.annotation.Async;

/** Books invoices in the background, in a log that the accounting system reads overnight. */
public class Ledger {
    private static final Logger BOOKINGS = Logger.getLogger("bookings");

    @Async
    public void book(String invoiceNo, BigDecimal total, BigDecimal tax, boolean paid) {
        String account = paid ? "1200" : "1400";
        String entry = String.join(";", invoiceNo, account, total.subtract(tax).toString(), tax.toString());
        // <BOOK>
        BOOKINGS.fine(entry);
    }
}
