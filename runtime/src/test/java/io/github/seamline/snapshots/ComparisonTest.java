package io.github.seamline.snapshots;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import io.github.seamline.Capture;
import io.github.seamline.SnapshotMatcher;
import io.github.seamline.snapshots.fixtures.Shop.Box;
import io.github.seamline.snapshots.fixtures.Shop.Order;
import io.github.seamline.snapshots.fixtures.Shop.Pair;
import io.github.seamline.snapshots.fixtures.Shop.Spot;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What a mismatch reports, and what ignoring, within and unordered let pass. */
public class ComparisonTest extends SnapshotFolder {
    @Test
    public void aMismatchNamesLabelHitPathBothValuesAndTheWayToAccept() throws IOException {
        String name = record(hit(hit("order", new Order("Ada")), "order", new Order("Ada", "12.50")));
        Capture changed = hit(hit("order", new Order("Ada")), "order", new Order("Ada", "12.51"));
        Path received = Path.of("target/seamline/received", SnapshotFolder.class.getName(), name + ".snap");

        assertThat(
                failure(changed, snapshot(name)),
                allOf(
                        containsString("1 value differs at <BAR:0> (Bar.java:12):\n"
                                + "  hit 2, order.lines[0].price: stored 12.50, now 12.51\n"
                                + "Stored:   " + file(name) + "\nReceived: " + received + "\n"),
                        endsWith("accept it with -Dseamline.snapshots=update.")));
        assertThat(Files.readString(received), is(textOf(changed)));
    }

    @Test
    public void listsTheFirstTwentyAndCountsTheRest() {
        assertThat(
                failure(IntStream.range(1, 51).toArray(), pinned(new int[50])),
                allOf(
                        containsString("50 values differ"),
                        containsString("value[19]: stored 0, now 20\n  and 30 more")));
    }

    @Test
    public void reportsWhatIsMissingOrNew() {
        assertThat(
                failure(hit(hit("b", List.of(1))), pinned(hit("a", 1))),
                containsString("number of hits: stored 1, now 2\n  hit 1, a: stored 1, now nothing\n"
                        + "  hit 1, b: stored nothing, now list {[0] = 1}"));
    }

    @Test
    public void aLongTextIsShownWhereItDiffers() {
        String filler = "x".repeat(10_000);
        String report = failure(filler + "new" + filler, pinned(filler + "old" + filler));
        assertThat(report, allOf(containsString("xoldx"), containsString("xnewx")));
        assertThat(report.length(), lessThan(1200));
    }

    @Test
    public void aChangeInASetIsReportedOnceHoweverItSorts() {
        assertThat(
                failure(
                        Set.of(new Pair(9, "a"), new Pair(2, "b"), new Pair(3, "c")),
                        pinned(Set.of(new Pair(1, "a"), new Pair(2, "b"), new Pair(3, "c")))),
                containsString("1 value differs:\n  value[0].left: stored 1, now 9\n"));
    }

    @Test
    public void ignoringCoversATemporaryThatOwnedASharedObject() {
        int[] shared = IntStream.range(0, 100).toArray();
        SnapshotMatcher matcher = pinned(hit("acc", shared, "result", shared)).ignoring("acc");

        assertThat(hit("result", shared), matcher);
        shared[99] = 0;
        assertThat(failure(hit("result", shared), matcher), containsString("result[99]: stored 99, now 0"));
    }

    @Test
    public void ignoringOnePathToASharedObjectLeavesTheOthersPinned() {
        int[] shared = new int[100];
        SnapshotMatcher matcher = pinned(hit("a", shared, "b", shared));
        shared[5] = 1;

        assertThat(failure(hit("a", shared, "b", shared), matcher.ignoring("a[*]")), containsString("b[5]"));
        assertThat(hit("a", shared, "b", shared), matcher.ignoring("a[5]", "b[5]"));
    }

    @Test
    public void aCycleMustCloseAtTheSamePlace() {
        Box one = new Box(null);
        one.content = one;
        Box two = new Box(null);
        two.content = new Box(two);
        assertThat(failure(two, pinned(one)), containsString("value.content: stored same as value, now new "));
    }

    @Test
    public void aDenseWebOfEqualObjectsStillGetsItsVerdict() {
        Random random = new Random(1);
        List<Pair> web = Stream.generate(() -> new Pair(0, null)).limit(2000).toList();
        web.forEach(pair ->
                pair.right = random.ints(3, 0, web.size()).mapToObj(web::get).collect(Collectors.toSet()));
        SnapshotMatcher matcher = pinned(new HashSet<>(web));
        assertThat(new LinkedHashSet<>(web), matcher);

        web.get(5).left = 1;

        assertThat(failure(new HashSet<>(web), matcher), containsString(" differ"));
    }

    @DataProvider
    Object[][] patterns() {
        return new Object[][] {
            {"o.lines[0].price", true},
            {"o.lines[*].price", true},
            {"*.price", true},
            {"o.l*", true},
            {"o", true},
            {"o.lines[1].price", false},
            {"o.created", false},
            {"*.customer", false}
        };
    }

    @Test(dataProvider = "patterns")
    public void ignoringLeavesOutOnlyWhatItsPatternCovers(String pattern, boolean covered) {
        SnapshotMatcher matcher = pinned(hit("o", new Order("Ada", "1.00", "2.00")));
        assertThat(matcher.ignoring(pattern).matches(hit("o", new Order("Ada", "9.00", "2.00"))), is(covered));
    }

    @Test
    public void aStarInBracketsStaysWithinThem() {
        SnapshotMatcher matcher =
                pinned(List.of(new Pair(1, List.of(new Pair(2, 0))))).ignoring("[*].left");
        assertThat(List.of(new Pair(9, List.of(new Pair(2, 0)))), matcher);
        assertThat(List.of(new Pair(1, List.of(new Pair(9, 0)))), not(matcher));
    }

    @Test
    public void keysCanBeIgnoredByPatternOrWithALiteralStar() {
        SnapshotMatcher matcher = pinned(Map.of("tmp1", 1, "*", 2, "keep", 3));
        assertThat(Map.of("tmp2", 1, "*", 2, "keep", 3), matcher.ignoring("value[\"tmp*\"]"));
        assertThat(Map.of("tmp1", 1, "*", 9, "keep", 3), matcher.ignoring("[\"\\*\"]"));
        assertThat(Map.of("tmp1", 1, "*", 2, "keep", 9), not(matcher.ignoring("[\"\\*\"]")));
    }

    @Test
    public void anIgnoredFieldMayDecideTheOrderOfASet() {
        SnapshotMatcher matcher =
                pinned(Set.of(new Pair(1, "a"), new Pair(2, "b"))).ignoring("[*].left");
        assertThat(Set.of(new Pair(8, "b"), new Pair(9, "a")), matcher);
        assertThat(Set.of(new Pair(8, "b"), new Pair(9, "b")), not(matcher));
    }

    @Test
    public void aPathThatMatchesNothingIsRefusedAndRecordsNothing() {
        Capture capture = hit("order", new Order("Ada"), "n", 1);
        assertThat(
                refusal(() -> snapshot("new").ignoring("order.craeted").matches(capture)),
                startsWith("ignoring(\"order.craeted\") matches no path in the snapshot \"new\", stored or new."
                        + " Nearest: order.created,"));
        assertThat(Files.exists(file("new")), is(false));
        assertThat(
                refusal(() -> pinned(capture).unordered("n").matches(capture)),
                allOf(
                        startsWith("unordered(\"n\") matches no list or array"),
                        containsString("Nearest: order.lines.")));
    }

    @Test
    public void senselessOptionsAreRefusedAtOnce() {
        assertThat(refusal(() -> snapshot("a").within(-1)), containsString("0 or more"));
        assertThat(refusal(() -> snapshot("a").within(Double.NaN)), containsString("finite"));
        assertThat(refusal(() -> snapshot("a").ignoring()), containsString("needs a path"));
        assertThat(refusal(() -> snapshot("a").unordered(" ")), containsString("needs a path"));
        assertThat(refusal(() -> snapshot(" ")), containsString("needs a name"));
    }

    @DataProvider
    Object[][] drift() {
        return new Object[][] {
            {1.0, 1.05, true}, {1.0f, 0.95f, true}, {0.0, -0.0, true}, {Double.NaN, Double.NaN, true},
            {1.0, 1.2, false}, {1.0, 1.0f, false}, {1.0, Double.NaN, false}, {"1.0d", "1.01d", false},
            {Double.POSITIVE_INFINITY, Double.MAX_VALUE, false}, {new BigDecimal("1.00"), new BigDecimal("1.01"), false}
        };
    }

    @Test(dataProvider = "drift")
    public void withinCoversFloatingPointNumbersOnly(Object stored, Object now, boolean matches) {
        assertThat(pinned(stored).within(0.1).matches(now), is(matches));
    }

    @Test
    public void unorderedCountsDuplicatesAndLeavesInnerListsOrdered() {
        SnapshotMatcher matcher = pinned(hit("x", List.of(List.of(1, 2), 3, 3, 4)));
        assertThat(hit("x", List.of(3, 4, List.of(1, 2), 3)), allOf(not(matcher), matcher.unordered("x")));
        assertThat(hit("x", List.of(3, 4, List.of(1, 2), 4)), not(matcher.unordered("x")));
        assertThat(hit("x", List.of(3, 4, List.of(2, 1), 3)), not(matcher.unordered("x")));
        assertThat(hit("x", List.of(3, 4, List.of(2, 1), 3)), matcher.unordered("x", "x[*]"));
    }

    @Test
    public void driftAndDisorderTogetherFindTheRightPartners() {
        Random random = new Random(7);
        for (int round = 0; round < 30; round++) {
            List<Spot> before = new ArrayList<>();
            List<Spot> after = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                Spot spot = new Spot(random.nextInt(8) * 0.1, random.nextInt(8) * 0.1);
                before.add(spot);
                after.add(
                        new Spot(spot.x() + random.nextDouble(-0.09, 0.09), spot.y() + random.nextDouble(-0.09, 0.09)));
            }
            Collections.shuffle(after, random);
            SnapshotMatcher matcher = pinned(before).within(0.1).unordered("value");
            assertThat(after, matcher);
            after.set(0, new Spot(0.5, 2));
            assertThat(after, not(matcher));
        }
    }

    @Test
    public void dataThatCannotBeReadIsRefusedUntilItIsIgnored() {
        Capture capture = hit("box", new Box(new SplittableRandom(1)), "n", 1);
        assertThat(
                refusal(() -> snapshot("a").matches(capture)),
                allOf(
                        containsString("box.content is a java.util.SplittableRandom whose data Seamline cannot read"),
                        containsString("ignoring(\"box.content\")")));
        printed(() -> assertThat(capture, snapshot("a").ignoring("box.content")));
        assertThat(refusal(() -> snapshot("b").matches(List.of(hit("n", 1)))), containsString("cannot read"));
    }
}
