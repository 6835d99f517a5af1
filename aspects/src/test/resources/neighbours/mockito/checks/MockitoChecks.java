package checks;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.mockito.Mockito.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import java.util.List;
import org.mockito.MockedConstruction;
import org.mockito.MockedStatic;
import shop.Ledger;
import shop.Unlabelled;

/** Inline mocks of woven classes, made before and after the injection. */
public class MockitoChecks {
    private static Point at(String name) {
        return label(Ledger.class, name);
    }

    public static void aMockRunsNoLabel() {
        Capture balance = captureAt(at("BALANCE").optional());
        Ledger ledger = mock(Ledger.class);
        when(ledger.balance(50)).thenReturn(7);
        assertThat(ledger.balance(50), is(7));
        assertThat(balance, wasHit(0));
    }

    public static void aLabelFiresOnceInASpy() {
        Ledger ledger = spy(new Ledger(100));
        doReturn(3).when(ledger).fee();
        Capture balance = captureAt(at("BALANCE"), "fee");
        assignAt(at("BALANCE"), "credit", 20);
        assertThat(ledger.balance(50), is(115));
        assertThat(balance, allOf(wasHit(1), hasVariable("fee", 3)));
        verify(ledger).balance(50);
    }

    public static void aJumpKeepsTheSpysStubsAndRecords() {
        Ledger ledger = spy(new Ledger(100));
        doReturn(-1).when(ledger).balance(0);
        gotoAt(at("BALANCE")).with("fee", 45);
        assertThat(ledger.balance(50), is(100));
        assertThat(ledger.balance(0), is(-1));
        verify(ledger).balance(50);
        verify(ledger, never()).fee();
    }

    public static void aStaticMockHidesALabelUntilItIsClosed() {
        Capture tax = captureAt(at("TAX"));
        try (MockedStatic<Ledger> statics = mockStatic(Ledger.class)) {
            statics.when(() -> Ledger.tax(50)).thenReturn(49);
            returnAt(at("BALANCED").when(frame -> frame.<Integer>get("balance") == 100), 1);
            assertThat(new Ledger(100).balance(50), is(1));
            assertThat(tax, wasHit(0));
        }
        assertThat(Ledger.tax(50), is(5));
        assertThat(tax, wasHit(1));
    }

    public static void aLabelFiresOnceInAStaticMockThatCallsTheRealMethod() {
        try (MockedStatic<Ledger> statics = mockStatic(Ledger.class, CALLS_REAL_METHODS)) {
            assignAt(at("TAX"), "rate", 2);
            Capture tax = captureAt(at("TAX"));
            assertThat(Ledger.tax(50), is(25));
            assertThat(tax, wasHit(1));
        }
    }

    public static void aMockedConstructionRunsNoLabel() {
        Capture create = captureAt(at("CREATE"), "opening");
        try (MockedConstruction<Ledger> made = mockConstruction(Ledger.class)) {
            assertThat(new Ledger(1).fee(), is(0));
        }
        new Ledger(2);
        assertThat(create.<Integer>all("opening"), contains(2));
    }

    public static void aMethodThatReassignsAnInterfaceParameterCanBeSpiedOn() {
        Ledger ledger = spy(new Ledger(0));
        doReturn("stubbed").when(ledger).first(null, null, false);
        assignAt(at("COPIED"), "names", List.of("z", "y"));
        Capture sorted = captureAt(at("SORTED"));
        assertThat(ledger.first(List.of("b", "a"), " ! ", true), is("y!"));
        assertThat(sorted, wasHit(1));
        gotoAt(at("CHOSEN"));
        assertThat(ledger.first(List.of("b", "a"), " !", true), is("b !"));
        assertThat(ledger.first(null, null, false), is("stubbed"));
    }

    public static void aMethodThatSetsAParameterToNullCanBeMocked() {
        assignAt(at("FORGOTTEN"), "names", List.of("a", "b"));
        try (MockedStatic<Ledger> statics = mockStatic(Ledger.class)) {
            assertThat(Ledger.size(List.of()), is(0));
        }
        assertThat(Ledger.size(List.of()), is(2));
    }

    public static void aPointWithoutALabelIsWovenIntoAClassThatIsAlreadySpiedOn() {
        Unlabelled spied = spy(new Unlabelled());
        doReturn(5).when(spied).base();
        Capture last = captureAt(statement(Unlabelled.class, "return 2 * base"), "base");
        assertThat(spied.twice(), is(10));
        assertThat(last, allOf(wasHit(1), hasVariable("base", 5)));
        clearAt();
        assertThat(spied.twice(), is(10));
    }
}
