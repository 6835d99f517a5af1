package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Guards;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.match.LocalFlow;
import io.github.seamline.internal.match.MethodMatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** A matched method, with the analyses that weaving it needs. */
final class MethodAnalysis {
    final MethodMatch match;
    final MethodNode method;
    private @Nullable LocalFlow locals;
    private @Nullable Guards guards;
    private @Nullable Map<Integer, List<Passage>> passages;

    /** A gap on one edge. */
    static final class Passage {
        final MethodAnalysis subject;
        final Edge edge;
        final GapStep step;

        Passage(MethodAnalysis subject, Edge edge, GapStep step) {
            this.subject = subject;
            this.edge = edge;
            this.step = step;
        }
    }

    MethodAnalysis(MethodMatch match) {
        this.match = match;
        this.method = match.code.method;
    }

    LocalFlow locals() {
        if (locals == null) {
            locals = new LocalFlow(match);
        }
        return locals;
    }

    Guards guards() {
        if (guards == null) {
            guards = new Guards(match);
        }
        return guards;
    }

    List<Passage> passagesOf(int gap) {
        if (passages == null) {
            passages = new HashMap<>();
            for (Edge edge : match.code.edges) {
                for (GapStep step : edge.gaps) {
                    passages.computeIfAbsent(step.gap, key -> new ArrayList<>(1))
                            .add(new Passage(this, edge, step));
                }
            }
        }
        return passages.getOrDefault(gap, Collections.emptyList());
    }

    List<Instruction> returns() {
        return match.code.instructions.stream().filter(Instruction::isReturn).collect(Collectors.toList());
    }
}
