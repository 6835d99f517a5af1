package io.github.seamline.internal.capture;

import io.github.seamline.Capture;
import io.github.seamline.SeamlineException;
import io.github.seamline.internal.snapshot.Callers;
import java.util.Objects;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Matches a capture by the value that one variable had at the last hit. */
public final class HasVariable extends CaptureMatcher {
    private final String name;
    private final Matcher<?> expected;

    public HasVariable(String name, Matcher<?> expected) {
        this.name = name;
        this.expected = expected;
    }

    @Override
    boolean matchesCapture(Capture capture) {
        String absent = whyAbsent(capture);
        if (absent != null
                && !Objects.requireNonNull(CapturedHits.behind(capture)).expects(name)
                && Callers.isNegated()) {
            throw new SeamlineException(absent
                    + " So not(hasVariable(...)) would pass whatever the code did. Correct the name, or capture it.");
        }
        return absent == null && expected.matches(subject(capture));
    }

    @Override
    void describeExpected(Description description) {
        description.appendText("a capture in which '" + name + "' is ").appendDescriptionOf(expected);
    }

    @Override
    void describeActual(Capture capture, Description description) {
        String absent = whyAbsent(capture);
        if (absent != null) {
            description.appendText(absent);
            return;
        }
        int hits = capture.hits();
        description.appendText("at " + CapturedHits.placeOf(capture));
        description.appendText(hits > 1 ? ", on the last of " + hits + " hits, '" : ", '");
        description.appendText(name + "' ");
        OldHamcrest.describeMismatch(expected, subject(capture), description);
    }

    /** A plain value is held against the frozen state, which is exact even where no copy can be made. */
    private @Nullable Object subject(Capture capture) {
        CapturedHits captured = CapturedHits.behind(capture);
        return expected instanceof SameValue && captured != null
                ? captured.frozen(captured.hits() - 1, name)
                : capture.<@Nullable Object>get(name);
    }

    private @Nullable String whyAbsent(Capture capture) {
        CapturedHits captured = CapturedHits.behind(capture);
        return captured == null ? null : AbsentNames.why(captured, captured.hits() - 1, name);
    }
}
