package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.match.ClassFiles;
import io.github.seamline.internal.match.ClassMatch;
import io.github.seamline.internal.match.StaleSourceCheck;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.Opcodes;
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
    private final SourceModel source;
    private final ClassFiles classes;
    private final WeaveReport report = new WeaveReport();
    private final Map<WeaveRequest, ClassPlan.Need> needs = new LinkedHashMap<>();

    /**
     * Reads a class.
     *
     * @param resources gives the bytes of another class by its internal name, or null
     */
    public ClassWeaver(byte[] bytes, SourceModel source, Function<String, byte @Nullable []> resources) {
        this.bytes = bytes;
        this.source = source;
        new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
        this.classes = new ClassFiles(node, resources);
    }

    static String outOfStep(SourceModel source, String sign) {
        return source.text.fileName() + " is out of step with its class file: " + sign
                + ". Compile it again, or point seamline.sources at the source that was compiled.";
    }

    /**
     * Weaves the class.
     *
     * @param sourceId tells the source from any other
     * @param wanted what is woven where there is room
     * @param urgent what is kept of that where there is not
     */
    public WeaveReport weave(String sourceId, Collection<WeaveRequest> wanted, Set<WeaveRequest> urgent) {
        List<ClassMatch> matches = match();
        if (matches.isEmpty()) {
            return report;
        }
        ClassPlan plan = new ClassPlan(
                source, matches, new JoinPointPlanner(node, source, matches.get(0).type, classes, sourceId));
        for (WeaveRequest request : wanted) {
            try {
                if (plan.concerns(request)) {
                    needs.put(request, plan.plan(request));
                }
            } catch (Refusal e) {
                report.refusals.put(request.toString(), String.valueOf(e.getMessage()));
            }
        }
        try {
            assemble(urgent);
        } catch (ClassTooLargeException e) {
            crowdOut(new ArrayList<>(needs.keySet()), urgent);
            assemble(urgent);
        }
        if (report.problem == null) {
            needs.forEach(this::record);
        }
        return report;
    }

    private List<ClassMatch> match() {
        String name = node.name.replace('/', '.');
        if ((node.version & 0xFFFF) < Opcodes.V1_5) {
            report.problem = name + " is compiled for a Java older than 5. Compile it with a later target.";
        } else if (!StaleSourceCheck.hasDebugInformation(node)) {
            report.problem = name
                    + " was compiled without -g, so its class file lacks the line numbers or the names of variables. Compile it with -g, as Maven and Gradle do by default.";
        } else {
            List<ClassMatch> matches = ClassMatch.of(node, source, classes);
            String moved =
                    StaleSourceCheck.movedLines(node, source.text, matches.size() == 1 ? matches.get(0).type : null);
            if (moved == null) {
                return matches;
            }
            report.problem = outOfStep(source, moved);
        }
        return Collections.emptyList();
    }

    private void assemble(Set<WeaveRequest> urgent) {
        Map<MethodAnalysis, List<WeaveRequest>> bySubject = new LinkedHashMap<>();
        needs.forEach((request, need) -> need.subjects.forEach(subject ->
                bySubject.computeIfAbsent(subject, key -> new ArrayList<>()).add(request)));
        Map<MethodNode, MethodNode> rewritten = new LinkedHashMap<>();
        report.flow.clear();
        bySubject.forEach((subject, requests) -> {
            MethodNode method = rewriteWhatFits(subject, requests, urgent);
            if (method != null) {
                rewritten.put(subject.method, method);
            }
        });
        if (rewritten.isEmpty()) {
            return;
        }
        try {
            report.bytes = new ClassAssembler(bytes, node, classes).assemble(rewritten);
        } catch (Refusal e) {
            report.problem = node.name.replace('/', '.') + " is not woven: " + e.getMessage();
        }
    }

    /** Rewrites a method with all its requests, else with the urgent ones, else not at all. */
    private @Nullable MethodNode rewriteWhatFits(
            MethodAnalysis subject, List<WeaveRequest> requests, Set<WeaveRequest> urgent) {
        String title = source.outline.bodies.get(subject.match.routine.body).title;
        while (true) {
            requests.retainAll(needs.keySet());
            if (requests.isEmpty()) {
                return null;
            }
            String refusal = "would take " + title
                    + " past the JVM's limit of 64 KB of code. Use fewer points there at a time, or extract a part of the method.";
            try {
                for (boolean compact : new boolean[] {false, true}) {
                    MethodRewriter rewriter = rewriter(subject, requests, compact);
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
                    needs.remove(request);
                    report.refusals.put(request.toString(), refusal);
                }
            }
        }
    }

    /** Leaves out the requests that are not urgent, and returns whether there were any. */
    private boolean crowdOut(List<WeaveRequest> requests, Set<WeaveRequest> urgent) {
        List<WeaveRequest> idle =
                requests.stream().filter(request -> !urgent.contains(request)).collect(Collectors.toList());
        idle.forEach(needs::remove);
        return !idle.isEmpty();
    }

    private MethodRewriter rewriter(MethodAnalysis subject, List<WeaveRequest> requests, boolean compact) {
        Map<Integer, JoinPointPlan> sites = new HashMap<>();
        Map<Integer, SortedSet<Integer>> jumps = new HashMap<>();
        List<JoinPointPlan> exits = new ArrayList<>();
        for (WeaveRequest request : requests) {
            ClassPlan.Need need = Objects.requireNonNull(needs.get(request));
            sites.putAll(need.sites);
            exits.addAll(need.exits);
            if (need.landing >= 0) {
                jumps.computeIfAbsent(request.from, key -> new TreeSet<>()).add(need.landing);
            }
        }
        return new MethodRewriter(node, subject, sites, jumps, exits, compact);
    }

    private void record(WeaveRequest request, ClassPlan.Need need) {
        need.sites.forEach((gap, site) ->
                report.joinPoints.put(WeaveRequest.gap(gap).toString(), Collections.singletonList(site.layout)));
        if (request.kind == WeaveRequest.Kind.EXIT) {
            report.joinPoints.put(
                    request.toString(),
                    need.exits.stream().map(site -> site.layout).collect(Collectors.toList()));
        } else if (need.landing >= 0) {
            report.landings.put(request.toString(), need.landing);
        }
    }
}
