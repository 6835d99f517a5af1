package com.example.billing;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.exit;
import static io.github.seamline.Seamline.gotoAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.Seamline.throwAt;
import static io.github.seamline.SeamlineMatchers.hasVariable;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.Matchers.startsWith;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The tests that the billing service must pass before and after its refactoring. */
public abstract class BillingTest extends AbstractTestNGSpringContextTests {
    private static final long GOLD_CUSTOMER = 1;
    private static final long BASIC_CUSTOMER = 2;
    private static final Receipt APPROVED = new Receipt("PAY-42", true);
    private static final Receipt DECLINED = new Receipt("PAY-43", false);

    @Autowired
    private Billing billing;

    @Autowired
    private JdbcTemplate jdbc;

    @Autowired
    private DataSource dataSource;

    @Autowired
    private ThreadPoolTaskExecutor accounting;

    @BeforeMethod
    public void resetTheDatabase() {
        new ResourceDatabasePopulator(new ClassPathResource("customers.sql")).execute(dataSource);
    }

    /** A booking that is still under way would run into the next test's injections. */
    @AfterMethod
    public void letTheBookingsFinish() throws Exception {
        accounting.submit(() -> {}).get(60, SECONDS);
    }

    @Test
    public void withoutInjectionsTheProxiedServiceWouldChargeARealCard() {
        assertThat(AopUtils.isCglibProxy(billing), is(true));

        IllegalStateException error = expectThrows(IllegalStateException.class, () -> billing.bill(GOLD_CUSTOMER));

        assertThat(error.getMessage(), startsWith("ACME-LIVE would have charged"));
    }

    @DataProvider
    public Object[][] discounts() {
        return new Object[][] {
            {"BASIC", 9, "1000.00", "0.00"},
            {"BASIC", 10, "1000.00", "30.00"},
            {"BASIC", 0, "1000.01", "30.00"},
            {"SILVER", 4, "99.99", "4.99"},
            {"SILVER", 5, "2000.00", "200.00"},
            {"GOLD", 4, "2000.00", "260.00"},
            {"GOLD", 5, "2000.00", "300.00"}
        };
    }

    @Test(dataProvider = "discounts")
    public void theDiscountSectionRunsAlone(String tier, int years, String net, String discount) {
        gotoAt(at("DISCOUNT")).with("tier", tier).with("years", years).with("net", new BigDecimal(net));
        Capture end = captureAt(at("DISCOUNTED"), "discount");
        returnAt(at("DISCOUNTED"));

        billing.bill(-1);

        assertThat(end, hasVariable("discount", new BigDecimal(discount)));
    }

    @Test
    public void anApprovedPaymentIsStoredWithItsReference() {
        cutOffTheWorld(APPROVED);
        Capture mail = captureAt(at("MAIL"), "subject");

        billing.bill(GOLD_CUSTOMER);

        assertThat(invoices(), contains("2024-1001 1344.08 PAID PAY-42"));
        assertThat(mail, hasVariable("subject", "Invoice 2024-1001 is paid"));
    }

    @Test
    public void aDeclinedPaymentLeavesTheInvoiceOpen() {
        cutOffTheWorld(DECLINED);
        Capture mail = captureAt(at("MAIL"), "subject");

        billing.bill(BASIC_CUSTOMER);

        assertThat(invoices(), contains("2024-1001 64.17 OPEN"));
        assertThat(mail, hasVariable("subject", "Please pay 64.17 for invoice 2024-1001 by 2024-03-15"));
    }

    @Test
    public void aFailureHalfWayRollsTheInvoiceBack() {
        RuntimeException timeout = new IllegalStateException("gateway timed out");
        List<String> halfWay = new ArrayList<>();
        assignAt(at("TODAY"), "today", LocalDate.of(2024, 3, 1));
        evalAt(at("CHARGE"), frame -> halfWay.addAll(invoices()));
        throwAt(at("CHARGE"), timeout);

        RuntimeException thrown = expectThrows(RuntimeException.class, () -> billing.bill(GOLD_CUSTOMER));

        assertThat(thrown, is(sameInstance(timeout)));
        assertThat(halfWay, contains("2024-1001 1344.08 OPEN"));
        assertThat(invoices(), is(empty()));
        assertThat(jdbc.queryForObject("SELECT COUNT(invoice_no) FROM charge", Integer.class), is(0));
    }

    @Test
    public void theBookingIsMadeOnTheAccountingThread() throws Exception {
        cutOffTheWorld(APPROVED);
        Capture booking = captureAt(label(Ledger.class, "BOOK"), "entry");
        CompletableFuture<Thread> booked = new CompletableFuture<>();
        evalAt(exit(Ledger.class, "book"), frame -> booked.complete(Thread.currentThread()));

        billing.bill(GOLD_CUSTOMER);

        assertThat(booked.get(60, SECONDS).getName(), startsWith("accounting-"));
        assertThat(booking, hasVariable("entry", "2024-1001;1200;1129.48;214.60"));
    }

    /** Fixes the clock, answers for the gateway, and sends no mail. */
    private void cutOffTheWorld(Receipt receipt) {
        assignAt(at("TODAY"), "today", LocalDate.of(2024, 3, 1));
        skipAt(at("CHARGE")).with("receipt", receipt);
        skipAt(at("MAIL"));
    }

    private Point at(String name) {
        return label(AopUtils.getTargetClass(billing), name);
    }

    private List<String> invoices() {
        return jdbc.queryForList(
                "SELECT CONCAT_WS(' ', invoice_no, total, status, payment_ref) FROM invoice", String.class);
    }
}
