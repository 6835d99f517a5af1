package io.github.seamline.internal.weave;

import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.operation.ClassOperations;
import io.github.seamline.internal.operation.MethodFrames;
import io.github.seamline.internal.operation.Operation;
import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.source.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** Plans the requests whose anchors are calls or field accesses. It needs no source. */
final class OperationPlanner {
    private final ClassOperations scanned;
    private final ClassFiles classes;
    private final OperationLayouts layouts;
    private final Map<String, List<Operation>> byMember;
    private final Map<MethodNode, MethodAnalysis> analyses = new HashMap<>();

    /**
     * Prepares to plan.
     *
     * @param matched the methods that have been matched to their source, whose gaps share a graph with their operations
     */
    OperationPlanner(
            ClassOperations scanned, @Nullable SourceText source, ClassFiles classes, List<MethodAnalysis> matched) {
        this.scanned = scanned;
        this.classes = classes;
        this.layouts = new OperationLayouts(scanned, source, classes);
        this.byMember =
                scanned.operations.stream().collect(Collectors.groupingBy(operation -> operation.use.identity()));
        matched.forEach(analysis -> analyses.putIfAbsent(analysis.method, analysis));
    }

    RequestPlan plan(Anchor anchor) {
        RequestPlan request = new RequestPlan();
        List<JoinPointPlan> plans = new ArrayList<>();
        for (Operation operation : byMember.getOrDefault(anchor.member, Collections.emptyList())) {
            request.methods.add(analysisOf(operation.method));
            if (operation.isReference()) {
                ReferenceForwarder forwarder = new ReferenceForwarder(scanned, operation);
                forwarder.holdingField.readers().forEach(reader -> request.methods.add(analysisOf(reader)));
                plans.add(layouts.ofReference(forwarder));
            } else {
                plans.add(layouts.of(operation));
            }
        }
        request.joinPoints.put(anchor, plans);
        return request;
    }

    private MethodAnalysis analysisOf(MethodFrames method) {
        return analyses.computeIfAbsent(method.node, node -> new MethodAnalysis(scanned.node.name, node, classes));
    }
}
