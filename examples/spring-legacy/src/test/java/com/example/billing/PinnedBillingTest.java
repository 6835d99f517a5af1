package com.example.billing;

import static io.github.seamline.Seamline.assignAt;
import static io.github.seamline.Seamline.captureAt;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.returnAt;
import static io.github.seamline.Seamline.skipAt;
import static io.github.seamline.SeamlineMatchers.matchesSnapshot;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.not;

import io.github.seamline.Capture;
import java.math.BigDecimal;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.testng.AbstractTestNGSpringContextTests;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Pins every variable of the legacy method, and holds the refactored one against the same snapshots. */
@ContextConfiguration("classpath:billing-all.xml")
public class PinnedBillingTest extends AbstractTestNGSpringContextTests {
    @Autowired
    private Billing legacy;

    @Autowired
    private Billing refactored;

    @Autowired
    private DataSource dataSource;

    @BeforeMethod
    public void resetTheDatabase() {
        new ResourceDatabasePopulator(new ClassPathResource("customers.sql")).execute(dataSource);
    }

    @DataProvider
    public Object[][] cases() {
        return new Object[][] {{"gold-approved", 1, true}, {"basic-declined", 2, false}};
    }

    @Test(dataProvider = "cases")
    public void theLegacyMethodIsPinned(String name, int customer, boolean approved) {
        assertThat(stateOf(legacy, customer, approved), matchesSnapshot(name));
    }

    @Test(dataProvider = "cases", dependsOnMethods = "theLegacyMethodIsPinned")
    public void theRefactoringChangesNothingButATemporary(String name, int customer, boolean approved) {
        assertThat(
                stateOf(refactored, customer, approved), matchesSnapshot(name).ignoring("pct"));
    }

    @Test(dependsOnMethods = "theLegacyMethodIsPinned")
    public void aDiscountThatIsOneCentOffIsCaught() {
        assignAt(label(AopUtils.getTargetClass(refactored), "DISCOUNTED"), "discount", new BigDecimal("199.33"));

        assertThat(
                stateOf(refactored, 1, true),
                not(matchesSnapshot("gold-approved").ignoring("pct")));
    }

    private static Capture stateOf(Billing billing, int customer, boolean approved) {
        Class<?> service = AopUtils.getTargetClass(billing);
        assignAt(label(service, "TODAY"), "today", LocalDate.of(2024, 3, 1));
        skipAt(label(service, "CHARGE")).with("receipt", new Receipt("PAY-42", approved));
        Capture state = captureAt(label(service, "MAIL"));
        returnAt(label(service, "MAIL"));
        billing.bill(customer);
        return state;
    }
}
