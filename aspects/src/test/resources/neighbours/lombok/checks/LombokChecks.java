package checks;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.neighbours.Journal;
import java.io.IOException;
import java.util.concurrent.Callable;
import shop.Account;
import shop.Vault;

/** What Lombok adds to a method goes on doing its job under an injection. They run in the order of their names. */
public class LombokChecks {
    private static Point at(String name) {
        return label(Account.class, name);
    }

    public static void aStaticBlockIsFoundBesideTheLogger() {
        Capture kinds = captureAt(at("KINDS"), "KINDS");
        new Account("Ann");
        assertThat(kinds, allOf(wasHit(1), hasVariable("KINDS", contains("giro"))));
    }

    public static void constructorsAreFoundAmongGeneratedOnes() {
        Capture opened = captureAt(at("OPENED"), "owner");
        Account.builder().owner("Bob").build();
        new Account("Ann");
        assertThat(opened.<String>all("owner"), contains("Ann"));
    }

    public static void dataAndLoggerClassesTakeInjections() {
        assignAt(at("DEPOSIT"), "amount", 5);
        Capture deposit = captureAt(at("DEPOSIT"), "this", "before", "log");
        assertThat(new Account("Ann").deposit(1), is(5));
        assertThat(deposit, allOf(hasVariable("before", 0), hasVariable("this", new Account("Ann"))));
        assertThat(deposit.live("log"), is(instanceOf(org.slf4j.Logger.class)));
    }

    public static void sneakyThrowsLetsAJumpInAndAReturnOut() {
        gotoAt(at("LOAD"));
        Capture loaded = captureAt(at("LOADED"), "text");
        returnAt(at("LOADED"), "early");
        assertThat(new Account("Ann").load(""), is("early"));
        assertThat(loaded, hasVariable("text", "text of "));
    }

    public static void sneakyThrowsPassesAnInjectedExceptionOn() {
        IOException error = new IOException();
        throwAt(at("LOAD"), error);
        assertThat(thrownBy(() -> new Account("Ann").load("file")), is(sameInstance(error)));
    }

    public static void nonNullIsCheckedAheadOfAJump() {
        gotoAt(at("GREET"));
        assertThat(new Account("Ann").greet("Hello"), is("Hello Ann"));
        assertThat(thrownBy(() -> new Account("Ann").greet(null)), is(instanceOf(NullPointerException.class)));
        assertThat(Journal.take(), is(empty()));
    }

    public static void synchronizedIsHeldAfterAJumpAndReleasedByAReturn() {
        Account account = new Account("Ann");
        gotoAt(at("WITHDRAW"));
        evalAt(at("WITHDRAW"), frame -> assertThat(account.isLocked(), is(true)));
        returnAt(at("WITHDRAWN"), 7);
        assertThat(account.withdraw(5), is(7));
        assertThat(account.getBalance(), is(-5));
        assertThat(account.isLocked(), is(false));
        assertThat(Journal.take(), is(empty()));
    }

    public static void cleanupClosesOnAReturn() throws IOException {
        returnAt(at("EXPORT"), 7);
        assertThat(new Account("Ann").export(), is(7));
        assertThat(Journal.take(), contains("closed"));
    }

    public static void cleanupClosesOnAThrow() {
        throwAt(at("EXPORT"), new IOException());
        assertThat(thrownBy(new Account("Ann")::export), is(instanceOf(IOException.class)));
        assertThat(Journal.take(), contains("closed"));
    }

    public static void cleanupClosesAfterASkip() throws IOException {
        skipAt(at("EXPORT"));
        Capture exported = captureAt(at("EXPORTED"));
        assertThat(new Account("Ann").export(), is(1));
        assertThat(exported, wasHit(1));
        assertThat(Journal.take(), contains("closed"));
    }

    public static void lockedHoldsItsLockAtALabelAndReleasesItOnAReturn() {
        Vault vault = new Vault();
        evalAt(label(Vault.class, "OPEN"), frame -> assertThat(vault.door.isLocked(), is(true)));
        returnAt(label(Vault.class, "OPEN"), 7);
        assertThat(vault.open(1), is(7));
        assertThat(vault.door.isLocked(), is(false));
    }

    public static void labelsAroundAndInAHelperClassAreReached() {
        Capture above = captureAt(label(Vault.class, "ABOVE_HELPER"));
        Capture inside = captureAt(label(Vault.class, "IN_HELPER"), "value");
        assignAt(label(Vault.class, "BELOW_HELPER"), "amount", 7);
        assertThat(new Vault().interest(1), is(14));
        assertThat(above, wasHit(1));
        assertThat(inside, allOf(wasHit(1), hasVariable("value", 7)));
    }

    private static Exception thrownBy(Callable<?> code) {
        try {
            code.call();
        } catch (Exception e) {
            return e;
        }
        throw new AssertionError("Nothing was thrown.");
    }
}
