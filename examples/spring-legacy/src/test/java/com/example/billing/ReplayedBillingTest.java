package com.example.billing;

import static io.github.seamline.Seamline.region;

import com.example.billing.legacy.BillingService;
import org.testng.annotations.Test;

/** Replays what {@link RecordedBillingTest} recorded. The build runs it with no database driver on the class path. */
public class ReplayedBillingTest {
    @Test
    public void behavesAsBefore() {
        region(BillingService.class, "bill").replay();
    }
}
