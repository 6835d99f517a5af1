package com.example.billing;

import static io.github.seamline.Seamline.answerAt;
import static io.github.seamline.Seamline.call;
import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.testng.Assert.expectThrows;

import com.example.billing.legacy.BillingService;
import io.github.seamline.Region;
import java.math.BigDecimal;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Records the legacy service in its Spring context, against H2, for {@link ReplayedBillingTest}. The files that exist
 * are kept, unless {@code -Dseamline.snapshots=update} is given.
 */
@ContextConfiguration("classpath:billing-legacy.xml")
public class RecordedBillingTest extends AbstractTestNGSpringContextTests {
    private static final Region BILL = region(BillingService.class, "bill").outside(PaymentGateway.class, Mailer.class);
    private static final long CUSTOMER = 3;

    @Autowired
    private Billing billing;

    @Autowired
    private JdbcTemplate jdbc;

    @Autowired
    private DataSource dataSource;

    @BeforeMethod
    public void resetTheDatabase() {
        new ResourceDatabasePopulator(new ClassPathResource("customers.sql")).execute(dataSource);
    }

    /** A replay knows only the passes that were recorded, so these lie on the edges of the rules. */
    @DataProvider
    public Object[][] customers() {
        return new Object[][] {
            {"gold-loyal-large", "GOLD", 5, "1328.80", "2024-03-01", true},
            {"gold-loyal", "GOLD", 5, "199.99", "2024-03-07", true},
            {"gold-new-large", "GOLD", 4, "1000.01", "2024-03-04", false},
            {"silver-loyal", "SILVER", 5, "99.99", "2024-03-02", false},
            {"silver-new", "SILVER", 4, "99.99", "2024-03-05", true},
            {"basic-loyal", "BASIC", 10, "1000.00", "2024-03-01", true},
            {"basic-new", "BASIC", 9, "59.97", "2024-03-03", false}
        };
    }

    @Test(dataProvider = "customers")
    public void recordAnInvoice(String name, String tier, int years, String net, String today, boolean approved) {
        addCustomer(tier, years);
        BigDecimal rest = new BigDecimal(net).subtract(new BigDecimal("7.50"));
        jdbc.update("INSERT INTO charge VALUES (4, ?, 3, 2.50, NULL), (5, ?, 1, ?, NULL)", CUSTOMER, CUSTOMER, rest);
        jdbc.update("INSERT INTO invoice VALUES ('2023-1001', 1, 10.00, '2023-12-01', 'PAID', 'PAY-1')");
        setTheClock(today);
        answerAt(call(BillingService.class, PaymentGateway.class, "charge"), new Receipt("PAY-42", approved));
        answerAt(call(BillingService.class, Mailer.class, "send"));
        BILL.record(name);

        assertThat(billing.bill(CUSTOMER), is("2024-1002"));
    }

    @Test
    public void recordThatNothingIsOpen() {
        addCustomer("BASIC", 0);
        setTheClock("2024-03-01");
        BILL.record("nothing-open");

        assertThat(billing.bill(CUSTOMER), is(nullValue()));
    }

    @Test
    public void recordAnUnknownCustomer() {
        setTheClock("2024-03-01");
        BILL.record("unknown-customer");

        expectThrows(EmptyResultDataAccessException.class, () -> billing.bill(CUSTOMER));
    }

    /** A recording would hold the real day just as well, but recording again would then change every file. */
    private static void setTheClock(String today) {
        answerAt(call(BillingService.class, LocalDate.class, "now"), LocalDate.parse(today));
    }

    private void addCustomer(String tier, int years) {
        LocalDate since = LocalDate.of(2024 - years, 1, 1);
        jdbc.update("INSERT INTO customer VALUES (?, 'ann@example.com', ?, ?, 0.19, 'card-3')", CUSTOMER, tier, since);
    }
}
