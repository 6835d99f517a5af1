package io.github.seamline.command;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The HTML report in headless Chromium, worked with the keyboard alone. */
public class ReportTest {
    private static final String BACKGROUND = "getComputedStyle(document.body).backgroundColor";

    private Browser browser;
    private Path passing;
    private Path failing;

    @BeforeClass
    public void writeReports() throws Exception {
        browser = new Browser();
        passing = reportOf(new RecordedShop(), 0);
        failing = reportOf(new RecordedShop("* count;", "* Math.min(count, 2);", "int sum = 0;", "int sum = 1;"), 1);
    }

    @AfterMethod
    public void nothingWentWrongOrWasLoaded() throws Exception {
        assertThat(browser.console(), is("[]"));
        assertThat(browser.evaluate("document.querySelectorAll('#injected, img, [src]').length"), is("0"));
    }

    @AfterClass(alwaysRun = true)
    public void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    public void aRegionShowsWhatItsRecordingsDoNotReach() throws Exception {
        browser.open(passing, "");
        assertThat(browser.texts("#verdict"), contains("4 recordings passed"));

        browser.tabTo("Till.sell");
        browser.press(Browser.ENTER);

        assertThat(browser.texts(".line.partly"), contains("15 if (count > 100) { 1/2 branches"));
        assertThat(browser.texts(".line.missed"), contains("16 cents = cents / 2; not reached"));
        assertThat(browser.texts(".line.reached"), hasItem("20 stock.reserve(order);"));
    }

    @Test
    public void markupInSourceStaysText() throws Exception {
        browser.open(passing, "#0");
        browser.tabTo("other lines");
        browser.press(Browser.ENTER);

        assertThat(
                browser.texts(".line"),
                hasItem("9 // Markup in source: </script><img id=\"injected\" src=\"x\"> <!-- @DATA@ & größer"));
    }

    @Test
    public void aRecordingIsADiagramWhoseValuesUnfoldAsTheyWereAtTheTime() throws Exception {
        browser.open(passing, "#0/0");
        String item = "\"<i id=\\\"injected\\\">tea</i>\"";

        assertThat(browser.texts(".lane b"), contains("caller", "Till", "Stock"));
        assertThat(
                browser.texts(".call .label"),
                contains("sell(" + item + ", 1)", "price(" + item + ")", "reserve(Till$Order)", "audit(" + item + ")"));

        browser.tabTo("reserve");
        browser.press(Browser.ENTER);
        assertThat(browser.texts("div.value"), hasItems(is("id 0L"), containsString("<b id=\\\"injected\\\">for <i")));

        browser.tabTo("changes 1 object");
        browser.press(Browser.ENTER);
        browser.tabTo("changed");
        browser.press(Browser.ENTER);
        assertThat(browser.texts("div.value"), hasItems("id 0L", "id 4711L"));
    }

    @Test
    public void aStretchShowsItsLocals() throws Exception {
        browser.open(passing, "#1/0");

        assertThat(browser.texts(".label"), hasItems(containsString("count = 200"), containsString("cents = 2500")));
    }

    @Test
    public void aFailingReportOpensAtTheFirstDifference() throws Exception {
        browser.open(failing, "");

        assertThat(browser.texts("#verdict"), contains("3 of 4 recordings failed"));
        assertThat(browser.texts("h1"), contains(endsWith("three")));
        assertThat(browser.texts(".pair.differs"), contains("cents 75 50"));
        assertThat(browser.texts(".pair"), hasItems("item \"jam\" \"jam\"", "lines list of 1 differs within"));
        assertThat(browser.texts(".line.marked"), contains("20 stock.reserve(order); differs here"));
        assertThat(browser.texts(".message.differs"), contains(containsString("reserve(")));
        assertThat(browser.texts(".call.unreached"), contains("audit(\"jam\")"));

        browser.press("nn");
        assertThat(browser.texts(".pair.differs"), contains("$result 3 4"));
        assertThat(browser.texts("[aria-current=page] .outcome"), contains("returned 3"));
    }

    @Test
    public void aStringThatLooksLikeAMessageIsStillOneValue() throws Exception {
        browser.open(reportOf(new RecordedShop("now </script>", "now </div>"), 1), "#0/1");

        assertThat(browser.texts(".differs .expected"), contains(endsWith("for jam</b>: recorded 1, now </script>\"")));
        assertThat(browser.texts(".differs mark"), contains("script", "div"));
    }

    @Test
    public void itFollowsTheSystemsColoursUntilTheButtonIsPressed() throws Exception {
        browser.open(passing, "");
        browser.preferColours("light");
        String light = browser.evaluate(BACKGROUND);
        browser.preferColours("dark");
        assertThat(browser.evaluate(BACKGROUND), is(not(light)));

        browser.tabTo("Light or dark");
        browser.press(Browser.ENTER);
        assertThat(browser.evaluate(BACKGROUND), is(light));
    }

    @Test
    public void oneFailureAmongAThousandRecordingsIsFound() throws Exception {
        RecordedShop shop = new RecordedShop();
        String text = Files.readString(shop.recording("three"));
        for (int i = 1; i <= 996; i++) {
            Files.writeString(
                    shop.recording("three").resolveSibling("copy-" + i + ".rec"),
                    i == 777 ? text.replace("= 75", "= 76") : text);
        }
        browser.open(reportOf(shop, 1), "");

        assertThat(browser.texts("#verdict"), contains("1 of 1,000 recordings failed"));
        assertThat(browser.texts("[aria-current=page] .recording"), contains("copy-777"));
        browser.press("j");
        assertThat(browser.texts("h1"), contains(endsWith("copy-778")));
        browser.press("/copy-99");
        assertThat(browser.texts("nav li li"), hasSize(8));
        browser.tabTo("copy-996");
        browser.press(Browser.ENTER);
        assertThat(browser.texts("h1"), contains(endsWith("copy-996")));
    }

    private static Path reportOf(RecordedShop shop, int exitCode) throws Exception {
        RecordedShop.Run run = shop.replay("--html", "target/reports/replay.html");
        assertThat(run.toString(), run.exitCode(), is(exitCode));
        return shop.file("target/reports/replay.html");
    }
}
