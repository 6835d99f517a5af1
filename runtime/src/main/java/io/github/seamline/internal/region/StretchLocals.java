package io.github.seamline.internal.region;

import io.github.seamline.Frame;
import io.github.seamline.internal.Jdk;
import io.github.seamline.internal.graph.LiteralCodec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The locals of one pass through a stretch. */
final class StretchLocals {
    private final Stretch stretch;
    private final Map<String, @Nullable Object> atStart = new HashMap<>();
    private final Set<String> inputs = new HashSet<>();

    StretchLocals(Stretch stretch) {
        this.stretch = stretch;
    }

    /**
     * Returns the locals that the stretch reads. A literal that is used later is an input too, so that it is an output
     * with the right value whether or not the stretch assigns it.
     */
    Map<String, @Nullable Object> inputs(Frame frame) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (String name : frame.names()) {
            Object value = frame.get(name);
            if (stretch.read.contains(name)
                    || (stretch.usedLater.contains(name) && (value == null || LiteralCodec.isLiteral(value)))) {
                values.put(name, value);
            }
        }
        begin(frame, values.keySet());
        return values;
    }

    /** Notes the values at the first point. */
    void begin(Frame frame, Set<String> inputNames) {
        frame.names().forEach(name -> atStart.put(name, frame.get(name)));
        inputs.addAll(inputNames);
    }

    /** Returns the locals that are used later, without those that the stretch has neither been given nor assigned. */
    @SuppressWarnings("ReferenceEquality")
    Map<String, @Nullable Object> outputs(Frame frame, Set<String> wanted) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (String name : frame.names()) {
            Object value = frame.get(name);
            Object before = atStart.get(name);
            boolean same = atStart.containsKey(name)
                    && (value == before
                            || (value != null
                                    && Jdk.isJdkClass(value.getClass())
                                    && LiteralCodec.isLiteral(value)
                                    && value.equals(before)));
            if (stretch.usedLater.contains(name)
                    && (!same || inputs.contains(name) || (wanted.contains(name) && value == null))) {
                values.put(name, value);
            }
        }
        return values;
    }

    /**
     * Pairs today's names with recorded ones: the same name if there is one, and else those that are left in the order of
     * their declarations. So renaming a local changes nothing.
     */
    static Map<String, String> pair(
            Collection<String> today, Collection<String> recorded, BiPredicate<String, String> fits) {
        Map<String, String> pairs = new LinkedHashMap<>();
        List<String> left = new ArrayList<>(recorded);
        left.removeAll(today);
        for (String name : today) {
            Optional<String> partner = recorded.contains(name)
                    ? Optional.of(name)
                    : left.stream().filter(other -> fits.test(name, other)).findFirst();
            partner.ifPresent(left::remove);
            partner.ifPresent(other -> pairs.put(name, other));
        }
        return pairs;
    }
}
