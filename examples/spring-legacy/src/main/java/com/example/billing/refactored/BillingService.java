package com.example.billing.refactored;

import com.example.billing.Billing;
import com.example.billing.Ledger;
import com.example.billing.Mailer;
import com.example.billing.PaymentGateway;
import com.example.billing.Receipt;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;

/** The service after one step of refactoring: the discount and the due date have moved to {@link Terms}. */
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
        // <TODAY>
        Map<String, Object> customer = jdbc.queryForMap(
                "SELECT email, tier, vat, card, YEAR(since) AS since FROM customer WHERE id = ?", customerId);
        String tier = (String) customer.get("TIER");
        int years = today.getYear() - (Integer) customer.get("SINCE");
        List<Map<String, Object>> charges = jdbc.queryForList(
                "SELECT quantity, unit_price FROM charge WHERE customer_id = ? AND invoice_no IS NULL ORDER BY id",
                customerId);
        if (charges.isEmpty()) {
            return null;
        }
        BigDecimal net = BigDecimal.ZERO;
        for (Map<String, Object> charge : charges) {
            BigDecimal quantity = new BigDecimal((Integer) charge.get("QUANTITY"));
            net = net.add(((BigDecimal) charge.get("UNIT_PRICE")).multiply(quantity));
        }

        // <DISCOUNT>
        BigDecimal discount = Terms.discount(tier, years, net);
        // <DISCOUNTED>

        BigDecimal tax = net.subtract(discount)
                .multiply((BigDecimal) customer.get("VAT"))
                .setScale(2, RoundingMode.HALF_UP);
        BigDecimal total = net.subtract(discount).add(tax);
        LocalDate due = Terms.dueDate(tier, today);
        int count = jdbc.queryForObject("SELECT COUNT(*) FROM invoice", Integer.class);
        String invoiceNo = today.getYear() + "-" + (1001 + count);
        jdbc.update("INSERT INTO invoice VALUES (?, ?, ?, ?, 'OPEN', NULL)", invoiceNo, customerId, total, due);
        jdbc.update(
                "UPDATE charge SET invoice_no = ? WHERE customer_id = ? AND invoice_no IS NULL", invoiceNo, customerId);

        // <CHARGE>
        Receipt receipt = new PaymentGateway("ACME-LIVE").charge((String) customer.get("CARD"), total);
        String subject;
        if (receipt.isApproved()) {
            jdbc.update(
                    "UPDATE invoice SET status = 'PAID', payment_ref = ? WHERE invoice_no = ?",
                    receipt.getReference(),
                    invoiceNo);
            subject = "Invoice " + invoiceNo + " is paid";
        } else {
            subject = "Please pay " + total + " for invoice " + invoiceNo + " by " + due;
        }
        // <MAIL>
        Mailer.send((String) customer.get("EMAIL"), subject);
        ledger.book(invoiceNo, total, tax, receipt.isApproved());
        return invoiceNo;
    }
}
