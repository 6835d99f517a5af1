package com.example.billing.extracted;

import com.example.billing.Billing;
import com.example.billing.Ledger;
import com.example.billing.Mailer;
import com.example.billing.PaymentGateway;
import com.example.billing.Receipt;
import com.example.billing.refactored.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

/** The service after a second step of refactoring: the long method is cut into short ones, and has no labels. */
public class BillingService implements Billing {
    private JdbcTemplate jdbc;
    private Ledger ledger;

    public void setJdbc(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void setLedger(Ledger ledger) {
        this.ledger = ledger;
    }

    @Override
    @Transactional
    public String bill(long customerId) {
        LocalDate today = LocalDate.now();
        Map<String, Object> customer = findCustomer(customerId);
        List<Map<String, Object>> charges = findOpenCharges(customerId);
        if (charges.isEmpty()) {
            return null;
        }
        BigDecimal price = discountedPrice(charges, customer, today);
        BigDecimal tax = price.multiply((BigDecimal) customer.get("VAT")).setScale(2, RoundingMode.HALF_UP);
        BigDecimal total = price.add(tax);
        LocalDate due = Terms.dueDate((String) customer.get("TIER"), today);

        String invoiceNo = writeInvoice(customerId, total, today, due);
        boolean paid = collect(invoiceNo, (String) customer.get("CARD"), total);
        Mailer.send(
                (String) customer.get("EMAIL"),
                paid
                        ? "Invoice " + invoiceNo + " is paid"
                        : "Please pay " + total + " for invoice " + invoiceNo + " by " + due);
        ledger.book(invoiceNo, total, tax, paid);
        return invoiceNo;
    }

    private Map<String, Object> findCustomer(long id) {
        return jdbc.queryForMap("SELECT email, tier, vat, card, YEAR(since) AS since FROM customer WHERE id = ?", id);
    }

    private List<Map<String, Object>> findOpenCharges(long customerId) {
        return jdbc.queryForList(
                "SELECT quantity, unit_price FROM charge WHERE customer_id = ? AND invoice_no IS NULL ORDER BY id",
                customerId);
    }

    private static BigDecimal discountedPrice(
            List<Map<String, Object>> charges, Map<String, Object> customer, LocalDate today) {
        BigDecimal net = charges.stream().map(BillingService::priceOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        int years = today.getYear() - (Integer) customer.get("SINCE");
        return net.subtract(Terms.discount((String) customer.get("TIER"), years, net));
    }

    private static BigDecimal priceOf(Map<String, Object> charge) {
        return ((BigDecimal) charge.get("UNIT_PRICE")).multiply(new BigDecimal((Integer) charge.get("QUANTITY")));
    }

    private String writeInvoice(long customerId, BigDecimal total, LocalDate today, LocalDate due) {
        int count = jdbc.queryForObject("SELECT COUNT(*) FROM invoice", Integer.class);
        String number = today.getYear() + "-" + (1001 + count);
        jdbc.update("INSERT INTO invoice VALUES (?, ?, ?, ?, 'OPEN', NULL)", number, customerId, total, due);
        jdbc.update(
                "UPDATE charge SET invoice_no = ? WHERE customer_id = ? AND invoice_no IS NULL", number, customerId);
        return number;
    }

    private boolean collect(String invoiceNo, String card, BigDecimal total) {
        Receipt receipt = new PaymentGateway("ACME-LIVE").charge(card, total);
        if (receipt.isApproved()) {
            jdbc.update(
                    "UPDATE invoice SET status = 'PAID', payment_ref = ? WHERE invoice_no = ?",
                    receipt.getReference(),
                    invoiceNo);
        }
        return receipt.isApproved();
    }
}
