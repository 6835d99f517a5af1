package io.github.seamline.command;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.command.RecordedShop.Run;
import java.io.IOException;
import java.nio.file.Files;

/** The slip that {@code seamline replay} must compile and catch under each build tool. */
public abstract class BuildToolTestCase {
    static RecordedShop shopWithASlip() throws Exception {
        return new RecordedShop("int sum = 0;", "int sum = 1;");
    }

    static void assertCatchesTheSlip(RecordedShop shop, Run run, String tool) throws IOException {
        assertThat(
                run.toString(),
                run.out(),
                stringContainsInOrder(
                        "recorded 3, now 4",
                        "ok     Till.sell ",
                        "FAILED Till.total",
                        "4/4 lines",
                        "3 passed, 1 failed."));
        assertThat(run.err(), is("Compiling till with " + tool + "...\n"));
        assertThat(run.exitCode(), is(1));
        assertThat(Files.readString(shop.file("report.html")), containsString("int sum = 1;"));
    }
}
