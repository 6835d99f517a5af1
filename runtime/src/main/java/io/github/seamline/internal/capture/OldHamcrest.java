package io.github.seamline.internal.capture;

import io.github.seamline.internal.Jdk;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hamcrest.Description;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.jspecify.annotations.Nullable;

/**
 * Lets one matcher show its mismatch under Hamcrest 1.1, which old versions of {@code junit} and {@code mockito-all} put
 * on the class path. Under any later version it does nothing.
 *
 * <p>Hamcrest 1.1 has no {@code describeMismatch}, so the mismatch is added to the matcher's description. That is not
 * enough for the {@code MatcherAssert} of a later version, which may be further down the class path: having asked for
 * the description, it would call the missing method. So the failure that it was about to throw is thrown here.
 */
public final class OldHamcrest {
    private static final boolean IN_USE = lacksDescribeMismatch();

    /** For each thread, why the last value did not match; empty if it did. */
    private final Map<Thread, String> lastMismatch = Collections.synchronizedMap(new WeakHashMap<>());

    /** Has a matcher that the user gave say why a value does not match it, as far as it can. */
    static void describeMismatch(Matcher<?> matcher, @Nullable Object actual, Description description) {
        if (matcher instanceof SameValue) {
            ((SameValue) matcher).describeMismatch(actual, description);
        } else if (IN_USE) {
            description.appendText("was ").appendValue(actual);
        } else {
            matcher.describeMismatch(actual, description);
        }
    }

    /** Called once a value has been tested. A match is noted too, since under {@code not} it is what fails the test. */
    public void noteResult(boolean matched, Consumer<Description> mismatch) {
        if (IN_USE) {
            Description text = new StringDescription();
            if (!matched) {
                mismatch.accept(text);
            }
            lastMismatch.put(Thread.currentThread(), matched ? "" : text.toString());
        }
    }

    /** Called at the end of {@code describeTo}. */
    public void finishDescription(Description description) {
        String mismatch = IN_USE ? lastMismatch.remove(Thread.currentThread()) : null;
        if (mismatch == null) {
            return;
        }
        List<String> callers = Jdk.callers().stream().map(Class::getName).collect(Collectors.toList());
        if (mismatch.isEmpty() && !callers.contains("org.hamcrest.core.IsNot")) {
            // This is one part of a combination, and another is at fault.
            return;
        }
        description.appendText("\n     but: " + (mismatch.isEmpty() ? "it matched" : mismatch));
        if (callers.contains("org.hamcrest.MatcherAssert")) {
            throw new AssertionError(description.toString());
        }
    }

    private static boolean lacksDescribeMismatch() {
        try {
            Matcher.class.getMethod("describeMismatch", Object.class, Description.class);
            return false;
        } catch (NoSuchMethodException absent) {
            return true;
        }
    }
}
