package io.github.seamline.internal.snapshot;

import io.github.seamline.internal.state.Budget;
import io.github.seamline.internal.state.Freezer;
import java.util.IdentityHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compares two values by content, as a snapshot would, except that infrastructure must be the very same object. */
public final class Likeness {
    private static final Pattern NOT_PLAIN = Pattern.compile("(?m)^[^\"\n]* = (<|new (?!javax?\\.))");

    private Likeness() {}

    /** Returns the differing paths, one a line and each starting with {@code name}, or "" if there are none. */
    public static String differences(String name, @Nullable Object expected, @Nullable Object frozen) {
        Budget budget = new Budget("The value of '" + name + "'");
        budget.expectFormat1(false);
        IdentityHashMap<Object, Integer> identities = new IdentityHashMap<>();
        ReceivedText was = new SnapshotWriter(SnapshotSyntax.VERSION, 0, budget, identities)
                .value(name, Freezer.freeze(expected, budget));
        ReceivedText now = new SnapshotWriter(SnapshotSyntax.VERSION, 0, budget, identities).value(name, frozen);
        Differences differences = new Differences("expected", "was");
        if (!was.text.sameAs(now.text)) {
            new DocumentComparison(was.document(), now.document(), Leniency.NONE, differences)
                    .run(new PathPatterns(Leniency.NONE, false));
        }
        return differences.toString();
    }

    /**
     * Returns what a snapshot of format 2 shows of a value. Returns null if that is a bare type, or takes in an object of
     * the program. Recordings store this text, so it must not change with a later format.
     */
    public static @Nullable String textOfPlainValue(Object live) {
        Budget budget = new Budget("A " + live.getClass().getName());
        budget.expectFormat1(false);
        Utf8 whole = new SnapshotWriter(2, 0, budget, null).value("", Freezer.freeze(live, budget)).text;
        String lines = whole.text(0, whole.length);
        String text = lines.substring(lines.indexOf(" = "), lines.lastIndexOf("\n" + SnapshotSyntax.END));
        return NOT_PLAIN.matcher(text).find() ? null : text.substring(" = ".length());
    }
}
