package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calls of a region, and of the methods of its file that it calls. */
final class RegionCalls {
    /** The calls in the region's own text, in source order. */
    final List<CallSite> own;

    /** Those, and then the calls of collaborators, the clock and chance in the methods that it calls. */
    final List<CallSite> all;

    private final ExplainedFile source;

    RegionCalls(RegionAnalysis region) {
        this.source = region.source;
        this.own = sitesOf(region.uses.stream()
                .filter(use -> use.access == Use.Access.CALL)
                .map(use -> use.node));
        this.all = new ArrayList<>(own);
        sitesOf(region.called.calls.stream()).stream()
                .filter(call -> call.role != CallRole.PLAIN && call.role != CallRole.LOGGER)
                .forEach(all::add);
    }

    List<CallSite> withRole(CallRole role) {
        return all.stream().filter(call -> call.role == role).collect(Collectors.toList());
    }

    List<Finding> findings() {
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (CallSite call : all) {
            Finding finding = call.finding(source);
            findings.computeIfAbsent(finding.name + " " + finding.role, key -> finding)
                    .lines
                    .add(source.syntax.firstLine(call.name()));
        }
        return new ArrayList<>(findings.values());
    }

    /** A call in a finally block occurs once for each copy of the block. */
    private List<CallSite> sitesOf(Stream<Node> calls) {
        Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return calls.filter(seen::add)
                .map(call -> new CallSite(source, (Expression) call))
                .sorted(Comparator.comparingInt(call -> source.syntax.start(call.name())))
                .collect(Collectors.toList());
    }
}
