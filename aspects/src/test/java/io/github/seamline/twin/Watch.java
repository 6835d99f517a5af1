package io.github.seamline.twin;

import static io.github.seamline.Seamline.evalAt;
import static io.github.seamline.Seamline.label;

import io.github.seamline.Frame;
import io.github.seamline.SeamlineException;
import io.github.seamline.harness.Subject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** Makes each planted label do, through the public API, what the twin's probe does in its place. */
public final class Watch {
    private Watch() {}

    /**
     * Injects at every label, in the open scope.
     *
     * @return Seamline's message for each gap whose label it refuses; the refusal of a variable joins them at its hit
     */
    public static Map<Integer, String> labels(List<Gap> gaps, ClassLoader loader, Probe.Listener listener) {
        Map<Integer, String> refusals = new ConcurrentSkipListMap<>();
        for (Gap gap : gaps) {
            try {
                evalAt(label(Subject.load(loader, gap.className()), gap.label()).optional(), frame -> {
                    listener.hit(gap.id(), read(gap, frame, refusals));
                });
            } catch (SeamlineException refusal) {
                refusals.put(gap.id(), refusal.getMessage());
            }
        }
        return refusals;
    }

    private static Object[] read(Gap gap, Frame frame, Map<Integer, String> refusals) {
        Object[] values = new Object[gap.variables().size()];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = frame.get(gap.variables().get(i));
            }
        } catch (SeamlineException refusal) {
            refusals.putIfAbsent(gap.id(), refusal.getMessage());
        }
        return values;
    }
}
