package io.github.seamline.internal.verb;

import io.github.seamline.SeamlineException;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.spi.Place;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The refusals of a verb that is called in the wrong way or at the wrong time. */
public final class Misuse {
    private Misuse() {}

    public static <T> T given(@Nullable T argument, String what) {
        if (argument == null) {
            throw new SeamlineException("The " + what + " is null. Pass one, and check that it is initialised by now.");
        }
        return argument;
    }

    public static SeamlineException noScope(String verb) {
        return new SeamlineException(verb + " was called outside any scope, on thread \""
                + Thread.currentThread().getName()
                + "\". Call it from a test that is still running, from its set-up or tear-down, or from the set-up of its"
                + " class. TestNG needs seamline-testng-listener on the class path, JUnit 4 a SeamlineRule, and Jupiter"
                + " the SeamlineExtension. Elsewhere, put it inside try (Scope scope = open()) { ... }.");
    }

    static SeamlineException conditionalLanding(Place to) {
        return new SeamlineException(
                "The target of gotoAt(from, to), " + Wording.of(to)
                        + ", has a when(...) or onHit(...), but a jump always lands. Put it on the point that the jump leaves.");
    }

    static SeamlineException endlessJump(Place place) {
        return new SeamlineException("The jump from " + Wording.of(place)
                + " to itself would never end. Choose another target, or limit the jump with when(...) or onHit(...).");
    }

    static SeamlineException declaredByNextStatement(String name, Place place, SeamlineException cause) {
        return new SeamlineException(
                "There is no variable '" + name + "' at " + Wording.of(place) + " yet: the next statement declares it."
                        + " To leave that statement out and supply the value, write skipAt(point).with(\"" + name
                        + "\", value). To overwrite the value, assign it at a later point.",
                cause);
    }

    static SeamlineException nothingCaptured(Place place, Collection<String> others) {
        return new SeamlineException("This test has no capture at " + Wording.of(place) + ". "
                + (others.isEmpty() ? "" : "It captures at " + String.join(", ", others) + ". ")
                + "Call captureAt there before running the code; captures do not outlast a test or clearAt.");
    }

    static SeamlineException ambiguousOverload(
            Place place, Collection<String> fit, Collection<String> unfit, SeamlineException cause) {
        return new SeamlineException(
                "The " + Wording.of(place) + " is ambiguous: the injection fits " + String.join(", ", fit) + " but not "
                        + String.join(", ", unfit)
                        + ". Pick one overload by passing its parameter types, or narrow the point with when(...). "
                        + cause.getMessage(),
                cause);
    }

    static SeamlineException captureOutsideItsTests(String place) {
        return new SeamlineException("The capture at " + place + " was made in the set-up of a class, so each test of"
                + " that class has its own values. Read it during one of those tests, before any clearAt.");
    }

    static SeamlineException pauseOutsideItsTests(String place) {
        return new SeamlineException("The pause at " + place + " was made in the set-up of a class, so each test of"
                + " that class has its own. Use it during one of those tests, before any clearAt.");
    }
}
