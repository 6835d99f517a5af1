package io.github.seamline.internal.replay;

import io.github.seamline.internal.boundary.Boundary;
import io.github.seamline.internal.graph.ObjectId;
import io.github.seamline.internal.recording.Handover;
import io.github.seamline.internal.recording.MethodName;
import io.github.seamline.internal.recording.RecordedCall;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the recorded calls that only compute: those of a formatter or comparator that came in and could not be stored. A
 * replay answers them, but does not ask for them in any order or number, so the code may come to make its own formatter.
 */
final class UnpinnedCalls {
    private static final Set<String> HELPERS = new HashSet<>(
            Arrays.asList("java.text.Format", "java.time.format.DateTimeFormatter", "java.util.Comparator"));
    private static final Pattern COMPUTES = Pattern.compile("format|parse|parseObject|compare");

    private final ReplayedValues values;
    private final Set<MethodName> computing = new HashSet<>();

    /** The targets that have had any other call, such as a setter's. What they compute depends on the order. */
    private final Set<@Nullable Object> setUp = new HashSet<>();

    UnpinnedCalls(ReplayedValues values) {
        this.values = values;
        for (MethodName callee : values.recording.callees) {
            if (COMPUTES.matcher(callee.name).matches()) {
                computing.add(callee);
            }
        }
        if (!computing.isEmpty()) {
            values.recording.pass.forEachHandover((call, handover) -> {
                if (!computing.contains(call.callee)) {
                    setUp.add(call.start.values.get(Handover.TARGET));
                }
            });
        }
    }

    boolean contains(RecordedCall call) {
        if (!computing.contains(call.callee) || !call.nested.isEmpty()) {
            return false;
        }
        // A date is given its formatter as an argument.
        return call.callee.owner.startsWith("java.time.")
                ? call.start.values.values().stream().anyMatch(this::isHelper)
                : isHelper(call.start.values.get(Handover.TARGET));
    }

    private boolean isHelper(@Nullable Object stored) {
        return values.isCollaborator(stored)
                && !setUp.contains(stored)
                && values.recording.graph.first((ObjectId) Objects.requireNonNull(stored)).types().stream()
                        .map(values.classes::find)
                        .anyMatch(type -> type != null && Boundary.isAny(type, HELPERS));
    }
}
