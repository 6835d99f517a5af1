package io.github.seamline.verbs;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.fixtures.Points.*;
import static io.github.seamline.verbs.Failures.refusal;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.fixtures.Types;
import java.util.Collections;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Values convert as in a Java assignment. */
public class ValuesTest {
    private static final Point ALL = label(Types.class, "ALL");
    private static final List<String> NAMES =
            List.of("z", "b", "s", "c", "i", "j", "f", "d", "text", "array", "boxed", "small", "any");

    @DataProvider
    Object[][] fitting() {
        int[] array = {1};
        return new Object[][] {
            {"z", true, true},
            {"b", (byte) -5, (byte) -5},
            {"b", 127, (byte) 127},
            {"b", 'a', (byte) 97},
            {"s", (byte) -5, (short) -5},
            {"s", 300, (short) 300},
            {"c", 'x', 'x'},
            {"c", 65535, '\uffff'},
            {"i", '\uffff', 65535},
            {"i", (short) -1, -1},
            {"j", 15, 15L},
            {"j", Long.MIN_VALUE, Long.MIN_VALUE},
            {"f", 15L, 15f},
            {"f", Float.NaN, Float.NaN},
            {"d", 0.1f, (double) 0.1f},
            {"d", -0.0, -0.0},
            {"d", Long.MAX_VALUE, (double) Long.MAX_VALUE},
            {"text", "new", "new"},
            {"text", null, null},
            {"array", array, array},
            {"boxed", 15L, 15L},
            {"boxed", null, null},
            {"small", 15, (byte) 15},
            {"any", 15, 15},
        };
    }

    @Test(dataProvider = "fitting")
    public void assignsAndCapturesAValueThatFits(String name, Object value, Object converted) {
        assignAt(ALL, name, value);
        Capture all = captureAt(ALL, name);

        assertThat(Types.all().get(NAMES.indexOf(name)), is(converted));
        assertThat(all.get(name), is(converted));
    }

    /** After its first few hits, a capture of one primitive takes a shorter way. */
    @Test(dataProvider = "fitting")
    public void capturesAValueAlikeOnEveryHit(String name, Object value, Object converted) {
        assignAt(ALL, name, value);
        Capture all = captureAt(ALL, name);

        for (int hit = 0; hit < 20; hit++) {
            Types.all();
        }

        assertThat(all.all(name), contains(Collections.nCopies(20, converted).toArray()));
        assertThat(all.live(name), is(converted));
    }

    @Test
    public void aLiveBoxIsTheObjectItself() {
        Long box = Long.MAX_VALUE;
        assignAt(ALL, "boxed", box);
        Capture all = captureAt(ALL, "boxed");

        for (int hit = 0; hit < 20; hit++) {
            Types.all();
        }

        assertThat(all.live("boxed"), is(sameInstance(box)));
    }

    @DataProvider
    Object[][] unfitting() {
        return new Object[][] {
            {"z", 1},
            {"b", 128},
            {"b", 1L},
            {"s", 40000},
            {"s", '\uffff'},
            {"c", -1},
            {"c", "x"},
            {"i", 1L},
            {"i", true},
            {"i", null},
            {"j", 1f},
            {"f", 1.5},
            {"text", 'x'},
            {"array", new long[0]},
            {"boxed", 15},
        };
    }

    @Test(dataProvider = "unfitting")
    public void refusesAValueThatDoesNotFit(String name, Object value) {
        assertThat(
                refusal(() -> assignAt(ALL, name, value)),
                containsString(" to '" + name + "' at <ALL> (Types.java:N): its type is "));
    }

    @Test
    public void aWrongTypeNamesBothTypes() {
        assertThat(
                refusal(() -> assignAt(ALL, "i", 1.5)),
                is("Cannot assign 1.5 (java.lang.Double) to 'i' at <ALL> (Types.java:N): its type is int."
                        + " Values convert as in a Java assignment, so write a literal or a cast of that type."));
        assertThat(
                refusal(() -> gotoAt(ALL.optional()).with("array", new Object())),
                is(
                        "Cannot assign an instance of java.lang.Object to 'array' at <ALL> (Types.java:N): its type is int[]."
                                + " Pass a value of that type."));
    }

    @DataProvider
    Object[][] returning() {
        return new Object[][] {
            {"aBoolean", false, true, true},
            {"aByte", (byte) 0, 9, (byte) 9},
            {"aShort", (short) 0, 9, (short) 9},
            {"aChar", '\0', 97, 'a'},
            {"anInt", 0, 'a', 97},
            {"aLong", 0L, 9, 9L},
            {"aFloat", 0f, 9, 9f},
            {"aDouble", 0d, 9, 9d},
            {"aString", null, "nine", "nine"},
        };
    }

    @Test(dataProvider = "returning")
    public void returnsTheDefaultOrAConvertedValue(String method, Object fallback, Object value, Object converted)
            throws ReflectiveOperationException {
        returnAt(entry(Types.class, method));
        assertThat(Types.class.getMethod(method).invoke(null), is(fallback));

        returnAt(entry(Types.class, method), value);
        assertThat(Types.class.getMethod(method).invoke(null), is(converted));
    }

    @Test
    public void refusesToReturnWhatTheMethodCannot() {
        assertThat(
                refusal(() -> returnAt(ECHO, null)),
                is("Cannot return null at <ECHO> (Sums.java:N): the method returns int. Pass a value of that type."));
        assertThat(
                refusal(() -> returnAt(FIRST, "x")),
                is("Cannot return \"x\" (java.lang.String) at <FIRST> (Sums.java:N): the method returns nothing."
                        + " Use returnAt(point) without a value."));
    }
}
