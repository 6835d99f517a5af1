package io.github.seamline.internal.capture;

import io.github.seamline.internal.Nearest;
import io.github.seamline.internal.spi.Variable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why a capture has no value for a name. */
final class AbsentNames {
    private AbsentNames() {}

    /** Returns why a variable has no value at a hit, or null if it has one. The hit is -1 if there was none. */
    static @Nullable String why(CapturedHits capture, int hit, String name) {
        if (hit < 0) {
            return capture.place() + " was never hit, so '" + name + "' has no value. Run the code under test first.";
        }
        List<String> names = Arrays.asList(capture.names(hit));
        if (names.contains(name)) {
            return null;
        }
        String absent = "'" + name + "' was not captured at " + capture.place()
                + (capture.hits() > 1 ? " on hit " + (hit + 1) : "");
        if (name.equals(Variable.RESULT) && names.contains(Variable.THROWN)) {
            return absent + ": the call threw and has no result. Use $thrown.";
        }
        return absent
                + (names.isEmpty()
                        ? ". No variable was."
                        : ". Nearest: " + String.join(", ", Nearest.to(name, names)) + ".");
    }
}
