package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Local;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One copy of a gap's join point in a method. There are several if the gap lies on several edges, as in a {@code finally} block. */
final class JoinPointCopy {
    final MethodAnalysis.Passage passage;
    final JoinPointPlan plan;

    /** The slot of each variable that it carries. */
    final Map<Local, Integer> slots;

    /** The gaps that its jumps land on, in the order of the targets of its switch. */
    final List<Integer> landings;

    /** Where a jump enters: past the check of the switch, with the landing's hit factory in the scratch slot. */
    @Nullable
    CodeNode pastSwitch;

    JoinPointCopy(
            MethodAnalysis.Passage passage, JoinPointPlan plan, Map<Local, Integer> slots, List<Integer> landings) {
        this.passage = passage;
        this.plan = plan;
        this.slots = slots;
        this.landings = landings;
    }

    LexicalContext setting() {
        return passage.step.setting;
    }

    int[] stack() {
        return passage.edge.to.stack;
    }
}
