package io.github.seamline.internal.weave;

import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.match.ClassMatch;
import io.github.seamline.internal.report.Anchor;
import io.github.seamline.internal.report.AnchorKind;
import io.github.seamline.internal.report.RequestKind;
import io.github.seamline.internal.report.WeaveReport;
import io.github.seamline.internal.report.WeaveRequest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plans the requests whose anchors are found through the source: gaps, exits, and jumps between gaps. */
final class SourcePlanner {
    private static final String OWN_LINES =
            " Put each statement, lambda and class there on lines of its own, and compile again.";

    private final SourceModel source;
    private final List<ClassMatch> matches;
    private final SourceLayouts layouts;
    final List<MethodAnalysis> analyses = new ArrayList<>();
    private final Map<Integer, List<Routine>> routinesOfGap = new HashMap<>();
    private final Map<Integer, JoinPointPlan> laidOut = new HashMap<>();

    /** There is more than one match only if the class fits several anonymous classes of one line. */
    SourcePlanner(SourceModel source, List<ClassMatch> matches, SourceLayouts layouts) {
        this.source = source;
        this.matches = matches;
        this.layouts = layouts;
        for (ClassMatch match : matches) {
            match.methods.forEach(method -> analyses.add(new MethodAnalysis(method)));
            Deque<Routine> open = new ArrayDeque<>(match.type.routines);
            while (!open.isEmpty()) {
                Routine routine = open.pop();
                open.addAll(routine.lambdas);
                routine.gaps.stream()
                        .map(step -> step.gap)
                        .distinct()
                        .forEach(gap -> routinesOfGap
                                .computeIfAbsent(gap, key -> new ArrayList<>(1))
                                .add(routine));
            }
        }
    }

    /** Returns whether the source puts a request in this class. */
    boolean concerns(WeaveRequest request) {
        return routinesOfGap.containsKey(gapOf(request));
    }

    /** Works out what a request takes, or throws a {@link Refusal}. */
    RequestPlan plan(WeaveRequest request) {
        List<MethodAnalysis> methods = analysesOf(gapOf(request));
        RequestPlan plan = new RequestPlan();
        plan.methods.addAll(methods);
        plan.joinPoints.put(
                request.anchor,
                request.anchor.kind == AnchorKind.EXIT
                        ? layouts.ofExit(methods.get(0))
                        : Collections.singletonList(planOf(request.anchor.index, methods)));
        if (request.kind != RequestKind.JOIN_POINTS) {
            planJump(request, methods, plan);
        }
        return plan;
    }

    private void planJump(WeaveRequest request, List<MethodAnalysis> methods, RequestPlan plan) {
        boolean skips = request.kind == RequestKind.SKIP;
        plan.landing = skips ? JumpRules.landingOfSkip(methods.get(0), request.to) : request.to;
        if (plan.landing != WeaveReport.END) {
            try {
                plan.joinPoints.put(Anchor.gap(plan.landing), Collections.singletonList(planOf(plan.landing, methods)));
            } catch (Refusal e) {
                throw new Refusal("would land at line " + source.outline.gaps.get(plan.landing).line
                        + ", on a place that " + e.getMessage());
            }
            JumpRules.check(
                    passagesOf(request.anchor.index, methods).get(0),
                    passagesOf(plan.landing, methods).get(0),
                    skips);
        } else if (JumpRules.isBeforeSuper(
                passagesOf(request.anchor.index, methods).get(0).step.setting)) {
            throw new Refusal("would bypass super(...) or this(...), which the JVM does not allow.");
        }
    }

    private int gapOf(WeaveRequest request) {
        Anchor anchor = request.anchor;
        return anchor.kind == AnchorKind.EXIT ? source.outline.bodies.get(anchor.index).entryGap : anchor.index;
    }

    private List<MethodAnalysis> analysesOf(int gap) {
        List<Routine> routines = routinesOfGap.getOrDefault(gap, Collections.emptyList());
        if (matches.size() > 1) {
            throw new Refusal("is in one of several classes on the same line, which the class files do not tell apart."
                    + OWN_LINES);
        }
        ClassMatch match = matches.get(0);
        for (Routine routine : routines) {
            Routine at = routine;
            while (at != null && !match.mismatches.containsKey(at) && !match.confusable.contains(at)) {
                at = hostOf(at);
            }
            if (at != null && match.confusable.contains(at)) {
                throw new Refusal(
                        "is in one of several lambdas on the same line, which the class file does not tell apart."
                                + OWN_LINES);
            } else if (at != null && match.lacksInitialiser(at)) {
                throw new Refusal(
                        "is in a static block that the class file does not have: ECJ left it out as it has no code, and it could not be put back, or the source is out of step with the class."
                                + " Put a statement in the block, and compile again.");
            } else if (at != null && match.rewritingTools.containsKey(at)) {
                throw new Refusal("is in a method that " + match.rewritingTools.get(at)
                        + " has replaced, or changed beyond recognition. The source is current."
                        + " Leave the method out of that tool's work, or use a place in its caller.");
            } else if (at != null) {
                throw new Refusal(
                        "cannot be placed: " + ClassWeaver.outOfStep(source, String.valueOf(match.mismatches.get(at)))
                                + " If it is current, a tool has rewritten the class file in a way that Seamline does not know; leave the class out of that tool's work.");
            }
        }
        List<MethodAnalysis> found = analyses.stream()
                .filter(analysis -> routines.contains(analysis.match().routine))
                .collect(Collectors.toList());
        if (found.isEmpty()) {
            throw new Refusal(
                    "is in a lambda that the class file does not have: it is in dead code, or the source is out of step with the class. Compile again, or use another place.");
        }
        return found;
    }

    /** Returns the routine that contains a lambda if the lambda was not matched, since the cause may lie there; else null. */
    private @Nullable Routine hostOf(Routine lambda) {
        if (!lambda.name.equals("lambda")
                || analyses.stream().anyMatch(analysis -> analysis.match().routine == lambda)) {
            return null;
        }
        return source.routines.stream()
                .filter(routine -> routine.lambdas.contains(lambda))
                .findFirst()
                .orElse(null);
    }

    private JoinPointPlan planOf(int gap, List<MethodAnalysis> holders) {
        JoinPointPlan known = laidOut.get(gap);
        if (known != null) {
            return known;
        }
        if (holders.stream().anyMatch(analysis -> analysis.match().doubtful.get(gap))) {
            throw new Refusal(
                    "cannot be told from another place: the class file has the same code for both, or none. Put the statements around it on lines of their own,"
                            + " or move it next to a statement that has code, and compile again.");
        }
        if (holders.stream()
                .anyMatch(analysis -> analysis.guards().bypassedByExceptions().get(gap))) {
            throw new Refusal(
                    "is in a finally block that the compiler left out because it is empty, so an exception would pass it by. Move it after the try statement, or put a statement in the block.");
        }
        List<MethodAnalysis.Passage> passages = passagesOf(gap, holders);
        if (passages.isEmpty()) {
            throw new Refusal(
                    "is in dead code: the compiler left that part out, as under a constant condition or in the catch block of an empty try. Move it to code that can run.");
        }
        JoinPointPlan plan = layouts.ofGap(gap, passages);
        laidOut.put(gap, plan);
        return plan;
    }

    private static List<MethodAnalysis.Passage> passagesOf(int gap, List<MethodAnalysis> holders) {
        return holders.stream()
                .flatMap(analysis -> analysis.passagesOf(gap).stream())
                .collect(Collectors.toList());
    }
}
