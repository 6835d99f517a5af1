package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.report.JoinPointLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** A join point that is to be woven: its layout, and what the weaver needs beside that. */
class JoinPointPlan {
    final JoinPointLayout layout;

    /** The source's variable behind each of the layout's first variables. The rest are not locals of the source. */
    final List<Local> locals;

    /** The line that its code is ascribed to. */
    int line;

    /** Whether the class may cast to the type of every variable, which shared code does even for read-only ones. */
    boolean isRestorable = true;

    JoinPointPlan(JoinPointLayout layout, List<Local> locals) {
        this.layout = layout;
        this.locals = locals;
    }

    /** Picks, from the slots of the locals that have a value at some place, those that the join point carries. */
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

    /** Returns the locals of the source that the join point carries. */
    List<Local> carried() {
        return Arrays.stream(layout.carried())
                .filter(index -> index < locals.size())
                .mapToObj(locals::get)
                .collect(Collectors.toList());
    }

    Type typeOf(int index) {
        return Type.getType(layout.variables.get(index).descriptor);
    }
}
