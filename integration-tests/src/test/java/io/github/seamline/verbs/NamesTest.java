package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.failure;
import static io.github.seamline.verbs.Failures.refusal;
import static io.github.seamline.verbs.Failures.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.testng.Assert.expectThrows;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.fixtures.Scoping;
import io.github.seamline.fixtures.Sums;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A name means what it would in the source. */
public class NamesTest {
    private static final Point PLAIN = at("PLAIN");

    @DataProvider
    Object[][] visible() {
        return new Object[][] {
            {"shadowed", 0}, {"this.shadowed", 3}, {"Scoping.this.shadowed", 3}, {"total", 2}, {"inherited", 10},
            {"counter", 1}, {"RATE", 19}, {"CURRENCY", "EUR"}, {"ceiling", 99}, {"PI", Math.PI},
        };
    }

    @Test(dataProvider = "visible")
    public void readsWhatTheSourceCouldName(String name, Object value) {
        Capture plain = captureAt(PLAIN, name);

        new Scoping().plain(0);

        assertThat(plain.get(name), is(value));
    }

    @Test
    public void readsAFieldInheritedFromTheJdk() {
        Capture listing = captureAt(at("JDK"), "modCount");
        Scoping.Listing list = new Scoping.Listing();
        list.add("one");

        list.read();

        assertThat(listing.get("modCount"), is(1));
    }

    @Test
    public void readsThis() {
        Scoping scoping = new Scoping();
        Capture plain = captureAt(PLAIN, "this");

        scoping.plain(0);

        assertThat(plain.live("this"), is(sameInstance(scoping)));
    }

    @Test
    public void assignsFieldsEvenFinalOnes() {
        assignAt(PLAIN, "total", 20);
        assignAt(PLAIN, "shadowed", 21);
        assignAt(PLAIN, "this.shadowed", 22);
        assignAt(PLAIN, "inherited", 23);
        assignAt(PLAIN, "notes", new StringBuilder("other"));

        assertThat(new Scoping().plain(0), is("20 21 22 23 other 99"));
    }

    @Test
    public void assignsAStaticFieldOfAnOuterClass() {
        assignAt(at("NESTED"), "counter", 5);
        try {
            assertThat(new Scoping.Nested().read(), is(5));
        } finally {
            Scoping.counter = 1;
        }
    }

    @Test
    public void reachesTheOuterInstance() {
        assignAt(at("INNER"), "total", 100);
        Capture inner = captureAt(at("INNER"), "shadowed", "Scoping.this.shadowed");

        assertThat(new Scoping().new Inner().read(), is(130));
        assertThat(inner, allOf(hasVariable("shadowed", 30), hasVariable("Scoping.this.shadowed", 3)));
    }

    @Test
    public void readsWhatAnAnonymousClassCaptured() {
        Capture all = captureAt(at("ANONYMOUS"));
        Capture field = captureAt(at("ANONYMOUS"), "shadowed");

        new Scoping().anonymous(7, 8);

        assertThat(all, allOf(hasVariable("used", 7), hasVariable("own", 1)));
        assertThat(field, hasVariable("shadowed", 3));
    }

    @Test
    public void readsWhatALambdaCaptured() {
        Capture lambda = captureAt(at("LAMBDA"), "outer", "total");

        new Scoping().lambda(7);

        assertThat(lambda, allOf(hasVariable("outer", 7), hasVariable("total", 2)));
    }

    @Test
    public void checkingANameInitialisesNoClass() {
        assignAt(at("LAZY").optional(), "value", 1);

        Throwable firstUse = expectThrows(LinkageError.class, () -> Class.forName(Scoping.Lazy.class.getName()));
        assertThat(firstUse, is(instanceOf(ExceptionInInitializerError.class)));
    }

    @Test
    public void aMistypedNameGetsTheNearest() {
        assertThat(
                refusal(() -> captureAt(END, "sun")),
                is("There is no variable 'sun' at <END> (Sums.java:N). Nearest names: sum, n, log, offset."
                        + " Correct the name, or use a point where it is in scope."));
    }

    @DataProvider
    Object[][] unreadable() {
        return new Object[][] {
            {"PLAIN", "secret", "There is no variable 'secret'"},
            {"PLAIN", "neighbourly", "There is no variable 'neighbourly'"},
            {"PLAIN", "this.totl", "Nearest names: this.total, "},
            {"PLAIN", "notes.length", "which has no field 'length'"},
            {"HIDING", "total", "Cannot read 'total' at <HIDING> (Scoping.java:N): it "},
            {"STATIC", "total", "Cannot use 'total' at <STATIC> (Scoping.java:N): it needs an instance, and "},
            {"STATIC", "this", "Use a point where there is a 'this'."},
            {"NESTED", "total", "Scoping$Nested keeps no reference to one. Use a point in the outer class."},
            {"ANONYMOUS", "total", "it is a local of the enclosing method, and the compiler kept no copy of it"},
        };
    }

    @Test(dataProvider = "unreadable")
    public void refusesToReadWithTheReason(String label, String name, String reason) {
        assertThat(refusal(() -> captureAt(at(label), name)), containsString(reason));
    }

    @DataProvider
    Object[][] unassignable() {
        return new Object[][] {
            {"PLAIN", "RATE", "it is a compile-time constant, which the compiler has copied to its uses. Assign the"},
            {"PLAIN", "LOCK", "it is static and final, and the JVM lets nothing change it. Leave out the statement"},
            {"PLAIN", "this", "it is not a variable. Assign its fields instead."},
            {"RECORD", "left", "it is a record's component, and the JVM lets nothing change it."},
            {"ANONYMOUS", "used", "it is captured from the enclosing method. Assign it at a point in that method"},
            {"LAMBDA", "outer", "Assign a variable that it is computed from"},
        };
    }

    @Test(dataProvider = "unassignable")
    public void refusesToAssignWithTheReason(String label, String name, String reason) {
        assertThat(
                refusal(() -> assignAt(at(label), name, 1)),
                allOf(
                        startsWith("Cannot assign '" + name + "' at <" + label + "> (Scoping.java:N): "),
                        containsString(reason)));
    }

    @Test
    public void aNameInScopeAtOneReturnFailsTheTestAtAnother() {
        Throwable failure = failure(() -> {
            Capture exit = captureAt(exit(Sums.class, "sign"), "negated");
            Sums.sign(-2);
            assertThat(exit, hasVariable("negated", 2));
            Sums.sign(2);
        });

        assertThat(text(failure), startsWith("There is no variable 'negated' at exit of Sums.sign"));
    }

    private static Point at(String label) {
        return label(Scoping.class, label);
    }
}
