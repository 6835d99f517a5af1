package checks;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.SeamlineException;
import io.github.seamline.neighbours.Journal;
import java.util.List;
import java.util.function.IntUnaryOperator;
import shop.Till;

/** Each injection must give the result, the steps and the advice of the same edit made in source. */
public class TillChecks {
    private static final Point FIRST = label(Till.class, "FIRST");
    private static final Point SUM = label(Till.class, "SUM");
    private static final Point ITEM = label(Till.class, "ITEM");
    private static final Point SUMMED = label(Till.class, "SUMMED");
    private static final Till TILL = new Till();

    public static void eachLabelFiresOnce() {
        Capture first = captureAt(FIRST);
        Capture item = captureAt(ITEM, "i");
        Capture summed = captureAt(SUMMED);
        assertActsAs(TILL::unchanged);
        assertThat(first, allOf(wasHit(1), hasVariable("count", 3)));
        assertThat(item.<Integer>all("i"), contains(1, 2, 3));
        assertThat(summed, allOf(wasHit(1), hasVariable("sum", 60)));
    }

    public static void onlyTheSourcesVariablesAreInScope() {
        evalAt(SUMMED, frame -> assertThat(frame.names(), containsInAnyOrder("count", "sum")));
        assertActsAs(TILL::unchanged);
    }

    public static void fieldsAndThisAreInReach() {
        Till till = new Till();
        assignAt(SUM, "sales", 41);
        Capture exit = captureAt(exit(Till.class, "total"), "this", "sales");
        till.total(1);
        assertThat(exit, hasVariable("sales", 42));
        assertThat(exit.<Till>live("this"), is(sameInstance(till)));
    }

    public static void pointsWithoutLabelsFireOnce() {
        Capture entry = captureAt(entry(Till.class, "total"), "count");
        Capture exit = captureAt(exit(Till.class, "total"), "sum");
        assertActsAs(TILL::unchanged);
        assertThat(entry, allOf(wasHit(1), hasVariable("count", 3)));
        assertThat(exit, allOf(wasHit(1), hasVariable("sum", 60)));
    }

    public static void aJumpFromTheEntryKeepsTheAdvice() {
        gotoAt(SUM);
        assertActsAs(TILL::startingAtTheSum);
    }

    public static void aJumpBetweenLabelsKeepsTheAdvice() {
        gotoAt(SUM, SUMMED).with("sum", 5);
        assertActsAs(TILL::withoutTheLoop);
    }

    public static void aReturnAtTheFirstLabelKeepsTheAdvice() {
        returnAt(FIRST, 7);
        assertActsAs(TILL::returningAtOnce);
    }

    public static void aReturnAtTheEntryKeepsTheAdvice() {
        returnAt(entry(Till.class, "total"), 7);
        assertActsAs(TILL::returningAtOnce);
    }

    public static void aReturnHalfWayKeepsTheAdvice() {
        returnAt(SUMMED, 7);
        assertActsAs(TILL::returningHalfWay);
    }

    public static void aThrowKeepsTheAdvice() {
        throwAt(SUMMED, new IllegalStateException());
        assertActsAs(TILL::throwingHalfWay);
    }

    public static void aSkippedCallIsNotAdvised() {
        skipAt(SUMMED);
        assertActsAs(TILL::neverClosing);
    }

    public static void aRegionRunsAloneInsideTheAdvice() {
        gotoAt(SUM);
        assignAt(SUM, "count", 4);
        Capture summed = captureAt(SUMMED, "sum");
        returnAt(SUMMED, 7);
        assertActsAs(TILL::summingAlone);
        assertThat(summed, hasVariable("sum", 100));
    }

    public static void onlyTheSourcesCallsAreLoggedEachOnce() {
        Capture prices = captureAt(afterCall(Till.class, Till.class, "price"));
        Capture all = captureAt(calls(Till.class, Till.class), "$callee");

        TILL.total(2);

        assertThat(prices.<Integer>all("$result"), contains(10, 20));
        assertThat(all.<String>all("$callee"), contains("Till.step", "Till.price", "Till.price", "Till.step"));
    }

    public static void anAnswerTakesThePlaceOfACall() {
        answerAt(call(Till.class, Till.class, "price"), 1);

        assertThat(TILL.total(3), is(3));
    }

    public static void aFieldsWriteCanBeChanged() {
        Till till = new Till();
        assignAt(fieldWrite(Till.class, Till.class, "sales"), "$value", 7);
        Capture exit = captureAt(exit(Till.class, "total"), "sales");

        till.total(1);

        assertThat(exit, hasVariable("sales", 7));
    }

    public static void aReturnAtACallKeepsTheAdviceOfTheMethod() {
        Point third = afterCall(Till.class, Till.class, "price").onHit(3);
        if (journalOf(TILL::total).contains("asking")) {
            assertRefusedForAroundAdvice(third);
            return;
        }
        returnAt(third, 7);
        List<String> injected = withoutAdviceOnCalls(journalOf(TILL::total));
        clearAt();

        assertThat(injected, is(withoutAdviceOnCalls(journalOf(TILL::returningHalfWay))));
    }

    private static void assertRefusedForAroundAdvice(Point call) {
        String outcome = "accepted";
        try {
            returnAt(call, 7);
        } catch (SeamlineException refusal) {
            outcome = refusal.getMessage();
        }
        assertThat(outcome, containsString("AspectJ has moved it"));
    }

    /** A call's join points lie within the project's advice on that call. */
    private static List<String> withoutAdviceOnCalls(List<String> journal) {
        List<String> rest = new java.util.ArrayList<>(journal);
        rest.removeIf(entry -> entry.startsWith("called "));
        return rest;
    }

    private static void assertActsAs(IntUnaryOperator edited) {
        assertThat(journalOf(TILL::total), is(journalOf(edited)));
    }

    private static List<String> journalOf(IntUnaryOperator method) {
        // Making the till may have run advice too.
        Journal.take();
        try {
            Journal.note("the caller got " + method.applyAsInt(3));
        } catch (IllegalStateException e) {
            Journal.note("the caller caught it");
        }
        return Journal.take();
    }
}
