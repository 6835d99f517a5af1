package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.match.ClassMatch;
import io.github.seamline.internal.match.ClassVersions;
import io.github.seamline.internal.match.StaleSourceCheck;
import io.github.seamline.internal.operation.ClassHierarchy;
import io.github.seamline.internal.operation.ClassOperations;
import io.github.seamline.internal.parse.SourceFile;
import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import io.github.seamline.internal.source.SourceText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/** Weaves one class: the labels of its source, and what tests have asked for. A fault costs only its own request. */
public final class ClassWeaver {
    private static final int MAX_CODE_BYTES = 65_535;

    private final byte[] bytes;
    private final ClassNode node = new ClassNode();
    private final @Nullable SourceFile source;
    private final Function<String, byte @Nullable []> resources;
    private final ClassFiles classes;
    private final WeaveReport report = new WeaveReport();
    private final Map<WeaveRequest, RequestPlan> plans = new LinkedHashMap<>();

    /**
     * Reads a class.
     *
     * @param source its source, or null if there is none, which is enough for calls and field accesses
     * @param resources gives the bytes of another class by its internal name, or null
     */
    public ClassWeaver(byte[] bytes, @Nullable SourceFile source, Function<String, byte @Nullable []> resources) {
        this.resources = resources;
        this.bytes = bytes;
        this.source = source;
        if (ClassVersions.whyUnsupported(bytes) == null) {
            new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
        }
        EarlierJoinPoints.switchOff(node);
        this.classes = new ClassFiles(node, resources);
    }

    static String outOfStep(SourceModel source, String sign) {
        return source.text.fileName() + " is out of step with its class file: " + sign
                + ". Compile it again, or point seamline.sources at the source that was compiled.";
    }

    /**
     * Weaves the class.
     *
     * @param wanted what is woven where there is room
     * @param urgent what is kept of that where there is not
     */
    public WeaveReport weave(Collection<WeaveRequest> wanted, Set<WeaveRequest> urgent) {
        String unsupported = ClassVersions.whyUnsupported(bytes);
        if (unsupported != null) {
            report.problem = "Its class" + unsupported;
            return report;
        }
        Map<Boolean, List<WeaveRequest>> needingSource =
                wanted.stream().collect(Collectors.partitioningBy(request -> request.anchor.kind.needsSource));
        planAll(
                needingSource.getOrDefault(true, Collections.emptyList()),
                needingSource.getOrDefault(false, Collections.emptyList()));
        try {
            assemble(urgent);
        } catch (ClassTooLargeException e) {
            crowdOut(new ArrayList<>(plans.keySet()), urgent);
            assemble(urgent);
        }
        plans.forEach(this::record);
        return report;
    }

    private void planAll(List<WeaveRequest> inSource, List<WeaveRequest> operations) {
        // Operations are read first, because matching the source adds names to the methods' debug information.
        SourceText text = source == null ? null : source.text();
        ClassOperations scanned =
                operations.isEmpty() ? null : new ClassOperations(node, text, new ClassHierarchy(resources));
        SourcePlanner sourcePlanner = source == null || inSource.isEmpty() ? null : match(source);
        for (WeaveRequest request : inSource) {
            if (sourcePlanner != null && sourcePlanner.concerns(request)) {
                plan(request, () -> sourcePlanner.plan(request));
            }
        }
        if (scanned != null) {
            OperationPlanner planner = new OperationPlanner(
                    scanned, text, classes, sourcePlanner == null ? Collections.emptyList() : sourcePlanner.analyses);
            operations.forEach(request -> plan(request, () -> planner.plan(request.anchor)));
        }
    }

    private void plan(WeaveRequest request, Supplier<RequestPlan> planner) {
        try {
            plans.put(request, planner.get());
        } catch (Refusal e) {
            report.refusals.put(request.toString(), String.valueOf(e.getMessage()));
        }
    }

    /** Matches the class to its source. Returns null if the source has no such class, or reports why they do not match. */
    private @Nullable SourcePlanner match(SourceFile file) {
        if (!StaleSourceCheck.hasDebugInformation(classes.asCompiled())) {
            report.problem = className()
                    + " was compiled without -g, so its class file lacks the line numbers or the names of variables. Compile it with -g, as Maven and Gradle do by default.";
            return null;
        }
        SourceModel model = file.model();
        List<ClassMatch> matches = ClassMatch.of(node, model, classes);
        String moved =
                StaleSourceCheck.inClass(node, classes, model.text, matches.size() == 1 ? matches.get(0).type : null);
        if (moved != null) {
            report.problem = outOfStep(model, moved);
        }
        return moved != null || matches.isEmpty()
                ? null
                : new SourcePlanner(
                        model, matches, new SourceLayouts(node, model, matches.get(0).type, classes, file.id));
    }

    private String className() {
        return node.name.replace('/', '.');
    }

    private void assemble(Set<WeaveRequest> urgent) {
        Map<MethodAnalysis, List<WeaveRequest>> byMethod = new LinkedHashMap<>();
        plans.forEach((request, plan) -> plan.methods.forEach(analysis ->
                byMethod.computeIfAbsent(analysis, key -> new ArrayList<>()).add(request)));
        Map<MethodNode, MethodNode> rewritten = new LinkedHashMap<>();
        report.flow.clear();
        SwitchRead switchRead = SwitchRead.of(node, plans.size());
        byMethod.forEach((analysis, requests) -> {
            MethodNode method = rewriteWhatFits(analysis, requests, urgent, switchRead);
            if (method != null) {
                rewritten.put(analysis.method, method);
            }
        });
        if (rewritten.isEmpty()) {
            return;
        }
        try {
            report.bytes = new ClassAssembler(bytes, node, classes).assemble(rewritten);
            for (RequestPlan plan : plans.values()) {
                plan.joinPoints.values().stream().flatMap(List::stream).forEach(this::addCompanion);
            }
        } catch (Refusal e) {
            plans.clear();
            report.bytes = new byte[0];
            report.problem = className() + " is not woven: " + e.getMessage();
            report.dependsOnJvm = true;
        }
    }

    private void addCompanion(JoinPointPlan plan) {
        ReferenceForwarder forwarder = plan instanceof OperationPlan ? ((OperationPlan) plan).forwarder : null;
        if (forwarder != null) {
            report.companions.put(forwarder.node.name, forwarder.weave((OperationPlan) plan, classes));
        }
    }

    /** Rewrites a method with all its requests, else with the urgent ones, else not at all. */
    private @Nullable MethodNode rewriteWhatFits(
            MethodAnalysis analysis, List<WeaveRequest> requests, Set<WeaveRequest> urgent, SwitchRead switchRead) {
        String title = analysis.title(node.name);
        while (true) {
            requests.retainAll(plans.keySet());
            if (requests.isEmpty()) {
                return null;
            }
            String refusal = "would take " + title
                    + " past the JVM's limit of 64 KB of code. Use fewer points there at a time, or extract a part of the method.";
            try {
                for (boolean compact : new boolean[] {false, true}) {
                    MethodRewriter rewriter = rewriter(analysis, requests, switchRead, compact);
                    MethodNode method = rewriter.rewrite();
                    if (rewriter.size() <= MAX_CODE_BYTES) {
                        new Analyzer<>(new BasicVerifier()).analyzeAndComputeMaxs(node.name, method);
                        rewriter.describe(report.flow);
                        return method;
                    }
                }
            } catch (Refusal e) {
                refusal = String.valueOf(e.getMessage());
            } catch (AnalyzerException e) {
                refusal = "cannot be woven into " + title + ": the result would not pass the JVM's verifier ("
                        + e.getMessage() + "). Use another place.";
            }
            if (!crowdOut(requests, urgent)) {
                for (WeaveRequest request : requests) {
                    plans.remove(request);
                    report.refusals.put(request.toString(), refusal);
                }
            }
        }
    }

    /** Leaves out the requests that are not urgent, and returns whether there were any. */
    private boolean crowdOut(List<WeaveRequest> requests, Set<WeaveRequest> urgent) {
        List<WeaveRequest> idle =
                requests.stream().filter(request -> !urgent.contains(request)).collect(Collectors.toList());
        idle.forEach(plans::remove);
        return !idle.isEmpty();
    }

    private MethodRewriter rewriter(
            MethodAnalysis analysis, List<WeaveRequest> requests, SwitchRead switchRead, boolean compact) {
        Map<Anchor, List<JoinPointPlan>> joinPoints = new LinkedHashMap<>();
        Map<Integer, SortedSet<Integer>> jumps = new HashMap<>();
        for (WeaveRequest request : requests) {
            RequestPlan plan = Objects.requireNonNull(plans.get(request));
            joinPoints.putAll(plan.joinPoints);
            if (plan.landing >= 0) {
                jumps.computeIfAbsent(request.anchor.index, key -> new TreeSet<>())
                        .add(plan.landing);
            }
        }
        return new MethodRewriter(node, node.name, analysis, joinPoints, jumps, switchRead, compact);
    }

    private void record(WeaveRequest request, RequestPlan plan) {
        plan.joinPoints.forEach((anchor, joinPoints) -> report.joinPoints.put(
                anchor.toString(),
                joinPoints.stream().map(joinPoint -> joinPoint.layout).collect(Collectors.toList())));
        if (plan.landing >= 0) {
            report.landings.put(request.toString(), plan.landing);
        }
    }
}
