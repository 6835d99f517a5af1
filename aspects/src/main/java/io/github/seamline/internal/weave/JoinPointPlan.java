package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.report.JoinPointLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** A join point's layout, with the source's variable behind each entry. */
final class JoinPointPlan {
    final JoinPointLayout layout;
    final List<Local> locals;

    /** The line that its code is ascribed to. */
    int line;

    /** Whether the class may cast to the type of each variable, as it must to store one that a hit gives back. */
    boolean isRestorable;

    JoinPointPlan(JoinPointLayout layout, List<Local> locals) {
        this.layout = layout;
        this.locals = locals;
    }

    /** Returns the slot of each variable that the join point carries, of those that are held. */
    Map<Local, Integer> slots(Map<Local, Integer> held) {
        Map<Local, Integer> slots = new HashMap<>();
        for (Local local : carried()) {
            Integer slot = held.get(local);
            if (slot != null) {
                slots.put(local, slot);
            }
        }
        return slots;
    }

    List<Local> carried() {
        return Arrays.stream(layout.carried()).mapToObj(locals::get).collect(Collectors.toList());
    }

    Type typeOf(int index) {
        return Type.getType(layout.variables.get(index).descriptor);
    }
}
