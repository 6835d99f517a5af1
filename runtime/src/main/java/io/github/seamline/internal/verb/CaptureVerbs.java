package io.github.seamline.internal.verb;

import static io.github.seamline.internal.verb.Misuse.given;

import io.github.seamline.Capture;
import io.github.seamline.Point;
import io.github.seamline.internal.capture.CapturedHits;
import io.github.seamline.internal.inject.Injection;
import io.github.seamline.internal.inject.TakeCapture;
import io.github.seamline.internal.names.Wording;
import io.github.seamline.internal.scope.TestScope;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The verbs that make and find captures. */
public final class CaptureVerbs {
    private CaptureVerbs() {}

    public static Capture captureAt(Point point, String[] names) {
        Target target = new Target("captureAt", point);
        Set<String> distinct = new LinkedHashSet<>();
        for (String name : given(names, "list of names")) {
            if (distinct.add(given(name, "variable's name")) && !isAssignedAt(target, name)) {
                Checks.readable(target.place, name);
                if (name.startsWith("$")) {
                    Checks.forEachOverload(
                            target, inScope -> inScope.find(name, target.place).checkReadable(target.place));
                }
            }
        }
        Injection injection = target.inject(new TakeCapture(target.place, distinct.toArray(new String[0])));
        if (target.scope.purpose() == TestScope.Purpose.CLASS_SET_UP) {
            return new PerTestCapture(injection.verbCall, Wording.of(target.place));
        }
        CapturedHits capturedHits = hitsOf(injection);
        if (!injection.trigger.optional) {
            capturedHits.needHit();
        }
        return capturedHits;
    }

    /** Finds the latest capture at a place, preferring one that was made with the same conditions. */
    public static Capture captured(Point point) {
        Target target = new Target("captured", point);
        Injection latest = null;
        Injection alike = null;
        Set<String> elsewhere = new LinkedHashSet<>();
        for (Injection capture : visibleFrom(target.scope)) {
            if (capture.isAt(target.place)) {
                latest = capture;
                alike = capture.trigger.picksLike(target.trigger) ? capture : alike;
            } else {
                elsewhere.add(capture.place.name());
            }
        }
        if (latest == null) {
            throw Misuse.nothingCaptured(target.place, elsewhere);
        }
        return hitsOf(alike != null ? alike : latest);
    }

    /** Returns the captures of a scope and those around it, oldest first. */
    static List<Injection> visibleFrom(@Nullable TestScope scope) {
        if (scope == null) {
            return new ArrayList<>();
        }
        List<Injection> captures = visibleFrom(scope.parent());
        for (Injection injection : Injection.allOf(scope)) {
            if (injection.action instanceof TakeCapture) {
                captures.add(injection);
            }
        }
        return captures;
    }

    static CapturedHits hitsOf(Injection capture) {
        return ((TakeCapture) capture.action).capturedHits;
    }

    /** An assignment acts first, so it gives a value to a local that the source has not assigned yet. */
    private static boolean isAssignedAt(Target target, String name) {
        for (Injection injection : Injection.allOf(target.scope)) {
            if (name.equals(injection.action.assignedName()) && injection.isAt(target.place)) {
                return true;
            }
        }
        return false;
    }
}
