package io.github.seamline.replay;

import static io.github.seamline.Seamline.entry;
import static io.github.seamline.Seamline.exit;
import static io.github.seamline.Seamline.label;
import static io.github.seamline.Seamline.region;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.stringContainsInOrder;

import io.github.seamline.Point;
import io.github.seamline.Region;
import io.github.seamline.replay.fixtures.Dao;
import io.github.seamline.replay.fixtures.Gate;
import io.github.seamline.replay.fixtures.Item;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.Assert;
import org.testng.annotations.Test;

/** Naming a region, the passes that are recorded, misuse, and what a replay puts back. */
public class RegionsTest extends RecordingTestCase {
    private static final Region COUNT = region(Gate.class, "count");

    private final Gate gate = new Gate(new Dao());

    @Test
    public void eachPassOfTheScopeIsRecordedInOrder() {
        record(COUNT, () -> IntStream.range(0, 11).forEach(gate::count));
        gate.count(99);

        assertThat(COUNT.recordings(), hasSize(11));
        assertThat(COUNT.recordings().subList(0, 2), contains("pass", "pass-2"));
        assertThat(COUNT.recordings().get(10), is("pass-11"));
    }

    @Test
    public void aRecordingThatSeesNoPassFailsTheTest() {
        assertThat(
                Assert.expectThrows(Throwable.class, () -> record(COUNT, () -> gate.nest(1)))
                        .getMessage(),
                containsString("record(\"pass\") on Gate.count saw no pass"));
    }

    @Test
    public void aReplayWithNothingToReplayFails() {
        assertThat(difference(COUNT::replay), containsString("has no recordings in " + folder));

        record(COUNT, () -> gate.count(1));

        assertThat(
                difference(() -> COUNT.replay("past")),
                stringContainsInOrder("no recording \"past\"", "The nearest are pass"));
    }

    @Test
    public void anOptionLeavesItsRegionAsItWas() throws IOException {
        COUNT.outside(Item.class);

        record(COUNT, () -> gate.count(1));

        assertThat(text(), not(containsString("outside")));
    }

    @Test
    public void oneRegionMayBeRecordedInsideAnother() {
        Region inner = region(Dao.class, "insert");
        Region outer = region(Gate.class, "order");

        record(outer, () -> {
            inner.record("pass");
            gate.order("tea");
        });

        assertThat(files(), hasSize(2));
        outer.replay();
        inner.replay();
    }

    @Test
    public void aMistakeInNamingARegionIsRefusedWithTheRemedy() {
        assertThat(refusal(region(Gate.class, "cont")::replay), containsString("The nearest are count"));
        assertThat(
                refusal(region(Gate.class, "overloaded")::replay),
                containsString("one of overloaded(String), overloaded(int)"));
        assertThat(
                refusal(region(Gate.class, "overloaded", long.class)::replay),
                containsString("no overload has those parameters"));
        assertThat(refusal(region(Gate.class, "new")::replay), containsString("a constructor cannot be a region"));
        assertThat(refusal(() -> region(ArrayList.class, "clear").record("a")), containsString("it is the JDK's"));
        assertThat(
                refusal(() -> COUNT.outside(Dao.class).inside(Dao.class)), containsString("both outside and inside"));
        assertThat(refusal(() -> COUNT.record("")), containsString("name is empty"));
        assertThat(
                refusal(region(entry(Gate.class, "count"), label(Gate.class, "TAKEN"))::replay),
                containsString("two places in one method"));
    }

    @Test
    public void aReplayRunsInTheRecordedZoneAndLocaleAndPutsTheOthersBack() throws IOException {
        Region show = region(Gate.class, "show");
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            Locale.setDefault(Locale.forLanguageTag("tr"));
            Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
            record(show, () -> gate.show(new Date(0)));
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
        assertThat(text(), containsString("\"Januar 09, 1,5, TİTLE\""));

        show.replay();
        Files.writeString(file(), text().replace("Tokyo", "Dubai"));
        assertThat(difference(show::replay), containsString("now \"Januar 04"));

        assertThat(TimeZone.getDefault(), is(zone));
        assertThat(List.of(Locale.getDefault(), Locale.getDefault(Locale.Category.FORMAT)), everyItem(is(locale)));
    }

    @Test
    public void aReplayThatFailsPutsStaticFieldsBackToo() throws Exception {
        Program program = new Program(
                "static int count; static final List<Integer> LOG = new ArrayList<>(List.of(0)); void run() { count++; }");
        record(program.region(), program::use);
        Program slipped =
                program.edited("count++;", "count += 2; List<Integer> log = LOG; Collections.addAll(log, 1);");

        assertThat(
                difference(slipped.region()::replay),
                stringContainsInOrder("count: recorded 1, now 2", "LOG: recorded no change"));

        assertThat(slipped.staticField("count"), is(0));
        assertThat(slipped.staticField("LOG"), is(List.of(0)));
    }

    @Test
    public void conditionsOnTheFirstPointOfAStretchChooseItsPasses() throws IOException {
        Point taken = label(Gate.class, "TAKEN");
        Point end = exit(Gate.class, "take");

        record(
                region(taken.onHit(2), end),
                () -> Stream.of("first", "second", "third").forEach(answer -> new Gate(new Dao(answer)).take(null)));

        assertThat(region(taken, end).recordings(), contains("pass"));
        assertThat(text(), containsString("$result = \"second\""));
        region(taken.onHit(2), end).replay();
    }
}
