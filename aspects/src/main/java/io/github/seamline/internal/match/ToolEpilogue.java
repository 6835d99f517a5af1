package io.github.seamline.internal.match;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;

/**
 * Marks the code that a tool runs on the way out of a method, such as Byte Buddy's exit advice. An injected return must run
 * it too. The method's exit lies ahead of it, where the body's locals are still there.
 */
final class ToolEpilogue {
    private final MethodMatch match;
    private final MethodMatch compiled;
    private final Code code;

    ToolEpilogue(MethodMatch match, MethodMatch compiled) {
        this.match = match;
        this.compiled = compiled;
        this.code = match.code;
    }

    /**
     * Marks the epilogue if every return leads through added code. Code that discards the result is a mutation instead.
     *
     * @param endings the edges on which the body ends, each with the compiled return that it stands for
     */
    void mark(Map<Edge, Instruction> endings) {
        code.epilogue.clear();
        Set<Edge> edges = endings.keySet();
        if (edges.isEmpty() || edges.stream().anyMatch(edge -> edge.to.isReturn() || edge.to.isPop())) {
            return;
        }
        code.epilogue.addAll(new AddedStretch(Collections.min(edges, Comparator.comparingInt(edge -> edge.to.index)))
                .withoutHandlers());
        if (edges.stream().allMatch(edge -> edge.from != null)) {
            Guards guards = new Guards(match);
            endings.forEach((edge, compiledReturn) -> {
                Instruction end = new CodeEdits(code).insertNop(edge);
                end.line = compiledReturn.line;
                end.handlers = guards.around(null, edge);
                match.owners.add(compiled.ownersOf(compiledReturn));
                match.bodyEnds.add(end);
            });
        }
    }
}
