package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.match.Code;
import io.github.seamline.internal.match.Edge;
import io.github.seamline.internal.match.Guards;
import io.github.seamline.internal.match.Instruction;
import io.github.seamline.internal.match.LocalFlow;
import io.github.seamline.internal.match.MethodMatch;
import io.github.seamline.internal.match.SinglePassLoops;
import io.github.seamline.internal.operation.MemberUse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** A method that is to be woven, with what is known of it. Only gaps and exits need it to be matched to its source. */
final class MethodAnalysis {
    final Code code;
    final MethodNode method;
    private final @Nullable MethodMatch match;
    private @Nullable LocalFlow locals;
    private @Nullable Guards guards;
    private @Nullable SinglePassLoops loops;
    private @Nullable Map<Integer, List<Passage>> passages;

    /** One edge of the code that passes through a gap. */
    static final class Passage {
        final MethodAnalysis analysis;
        final Edge edge;
        final GapStep step;

        Passage(MethodAnalysis analysis, Edge edge, GapStep step) {
            this.analysis = analysis;
            this.edge = edge;
            this.step = step;
        }
    }

    MethodAnalysis(MethodMatch match) {
        this.match = match;
        this.code = match.code;
        this.method = code.method;
    }

    /** Describes a method whose source is not known. */
    MethodAnalysis(String owner, MethodNode method, ClassFiles classes) {
        try {
            this.match = null;
            this.code = new Code(owner, method, classes);
            this.method = method;
        } catch (AnalyzerException e) {
            throw new Refusal("is in " + method.name + "(), whose code is not valid (" + e.getMessage() + ").");
        }
    }

    MethodMatch match() {
        return Objects.requireNonNull(match);
    }

    /** Returns what surrounds an instruction in the source, or null if that is not known. */
    @Nullable
    LexicalContext contextOf(Instruction instruction) {
        Set<Piece> owners = match == null ? Collections.emptySet() : match.ownersOf(instruction);
        if (owners.isEmpty()) {
            return null;
        }

        return owners.stream().allMatch(piece -> piece.kind == PieceKind.CLOSE_HANDLER)
                ? match().innermostOwnerOf(instruction).setting
                : owners.iterator().next().setting;
    }

    /** Returns the method's name for a message. */
    String title(String owner) {
        return MemberUse.simpleName(owner) + "." + method.name;
    }

    LocalFlow locals() {
        if (locals == null) {
            locals = new LocalFlow(match());
        }
        return locals;
    }

    Guards guards() {
        if (guards == null) {
            guards = new Guards(match());
        }
        return guards;
    }

    SinglePassLoops loops() {
        if (loops == null) {
            loops = new SinglePassLoops(match(), this::locals);
        }
        return loops;
    }

    List<Passage> passagesOf(int gap) {
        if (passages == null) {
            passages = new HashMap<>();
            loops();
            for (Edge edge : code.edges) {
                for (GapStep step : edge.gaps) {
                    passages.computeIfAbsent(step.gap, key -> new ArrayList<>(1))
                            .add(new Passage(this, edge, step));
                }
            }
        }
        return passages.getOrDefault(gap, Collections.emptyList());
    }

    /** Returns the instructions at which the method's exit lies. */
    List<Instruction> returns() {
        if (endsAheadOfEpilogue()) {
            return match().bodyEnds;
        }
        return code.instructions.stream().filter(Instruction::isReturn).collect(Collectors.toList());
    }

    /** Returns whether the exit lies ahead of the code that another tool has put behind the body. */
    boolean endsAheadOfEpilogue() {
        return match != null && !match.bodyEnds.isEmpty();
    }
}
