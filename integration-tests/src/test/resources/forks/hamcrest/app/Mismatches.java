package app;

import static io.github.seamline.Seamline.*;
import static io.github.seamline.SeamlineMatchers.*;
import static org.hamcrest.CoreMatchers.*;

import io.github.seamline.Capture;
import io.github.seamline.Scope;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import org.hamcrest.Matcher;

/** Prints what the assertThat of the class that the argument names makes of each of Seamline's matchers. */
public class Mismatches {
    private static Class<?> asserts;

    public static void main(String[] arguments) throws Exception {
        asserts = Class.forName(arguments[0]);
        try (Scope scope = open()) {
            Capture capture = captureAt(label(Mismatches.class, "HERE"), "count");
            subject(3);
            check(capture, hasVariable("count", 3));
            check(capture, hasVariable("count", 4));
            check(capture, hasVariable("count", equalTo(5)));
            check(capture, allOf(Arrays.<Matcher<? super Capture>>asList(hasVariable("count", 3), wasHit(2))));
            check(capture, not(wasHit(1)));
            matchesSnapshot("list").matches(Arrays.asList("stored"));
            check(Arrays.asList("changed"), matchesSnapshot("list"));
        }
    }

    private static void subject(int count) {
        // <HERE>
    }

    private static void check(Object actual, Matcher<?> matcher) throws Exception {
        try {
            asserts.getMethod("assertThat", Object.class, Matcher.class).invoke(null, actual, matcher);
            System.out.println("RESULT passes");
        } catch (InvocationTargetException e) {
            System.out.println("RESULT " + e.getCause().toString().replaceAll("\\s+", " "));
        }
    }
}
