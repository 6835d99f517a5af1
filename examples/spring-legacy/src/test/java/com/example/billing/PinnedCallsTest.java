package com.example.billing;

import static io.github.seamline.Seamline.answerAt;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.calls;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Capture;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Uses no label: it pins the calls of the legacy service in one snapshot, and holds other versions against that. */
@ContextConfiguration("classpath:billing-all.xml")
public class PinnedCallsTest extends AbstractTestNGSpringContextTests {
    private static final long GOLD_CUSTOMER = 1;
    private static final String MAIL = "Mailer.send((String) customer.get(\"EMAIL\"), subject);";
    private static final String BOOK = "ledger.book(invoiceNo, total, tax, receipt.isApproved());";

    @Autowired
    private Billing legacy;

    @Autowired
    private Billing extracted;

    @Autowired
    private DataSource dataSource;

    @Autowired
    private ThreadPoolTaskExecutor accounting;

    @BeforeMethod
    public void resetTheDatabase() {
        new ResourceDatabasePopulator(new ClassPathResource("customers.sql")).execute(dataSource);
    }

    @AfterMethod
    public void letTheBookingsFinish() throws Exception {
        accounting.submit(() -> {}).get(60, SECONDS);
    }

    @Test
    public void theLegacyCallsArePinned() {
        assertThat(callsOf(legacy), matchesSnapshot("bill"));
    }

    @Test(dependsOnMethods = "theLegacyCallsArePinned")
    public void extractingMethodsChangesNoCall() {
        assertThat(callsOf(extracted), matchesSnapshot("bill"));
    }

    /** Shows that the slips below fail for being slips, and not for being copies. */
    @Test(dependsOnMethods = "theLegacyCallsArePinned")
    public void aHarmlessEditChangesNoCall() throws Exception {
        Billing edited = wire(EditedService.of(
                BOOK, "boolean paid = receipt.isApproved(); ledger.book(invoiceNo, total, tax, paid);"));

        assertThat(callsOf(edited), matchesSnapshot("bill"));
    }

    @DataProvider
    public Object[][] slips() {
        return new Object[][] {
            {"dropped", new String[] {BOOK, ""}},
            {"doubled", new String[] {MAIL, MAIL + MAIL}},
            {"reordered", new String[] {BOOK, "", MAIL, BOOK + MAIL}},
            {"wrong argument", new String[] {"get(\"CARD\"), total)", "get(\"CARD\"), net)"}}
        };
    }

    @Test(dataProvider = "slips", dependsOnMethods = "theLegacyCallsArePinned")
    public void aSlipInACallIsCaught(String slip, String[] replacements) throws Exception {
        Billing mistaken = wire(EditedService.of(replacements));

        assertThat(slip, callsOf(mistaken), not(matchesSnapshot("bill")));
    }

    private static Capture callsOf(Billing billing) {
        Class<?> service = AopUtils.getTargetClass(billing);
        answerAt(call(service, LocalDate.class, "now"), LocalDate.of(2024, 3, 1));
        answerAt(call(service, PaymentGateway.class, "charge"), new Receipt("PAY-42", true));
        answerAt(call(service, Mailer.class, "send"));
        Capture log = captureAt(calls(service, JdbcTemplate.class, PaymentGateway.class, Mailer.class, Ledger.class));

        billing.bill(GOLD_CUSTOMER);
        return log;
    }

    private Billing wire(Billing service) {
        applicationContext
                .getAutowireCapableBeanFactory()
                .autowireBeanProperties(service, AutowireCapableBeanFactory.AUTOWIRE_BY_NAME, true);
        return service;
    }
}
