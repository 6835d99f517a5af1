package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/**
 * Chooses the inputs of each test method. It starts from the plainest samples, and changes one input at a time while
 * the simulation gets further. Where that is stuck it tries random changes of several, from a fixed seed.
 *
 * <p>The first choice should lead to the region's end through as many statements as it can. Each further one reaches
 * calls that the earlier ones do not.
 */
final class InputSearch {
    private static final int MOST_TESTS = 6;

    /** The limit of one search, in simulated statements, of which each run counts as ten more. */
    private static final int BUDGET = 60_000;

    final List<Prediction> chosen = new ArrayList<>();

    /** The calls that some test should reach, and none does: those of collaborators, and those made for their effect. */
    final List<CallSite> unreached = new ArrayList<>();

    private final RegionAnalysis region;
    private final RegionInputs inputs;
    private final List<SampleInput> open;
    private final List<Statement> statements;
    private final Predicate<Statement> canEndAt;
    private final Random random = new Random(1);
    private int spent;

    /** Searches. A further test may end at an escaping statement, if that passes {@code canEndAt}. */
    InputSearch(RegionAnalysis region, RegionCalls calls, RegionInputs inputs, Predicate<Statement> canEndAt) {
        this.canEndAt = canEndAt;
        this.region = region;
        this.inputs = inputs;
        this.open = inputs.withAChoice();
        this.statements = region.body.findAll(
                Statement.class, each -> region.holds(each) && isSimulated(each) && !each.isBlockStmt());
        calls.own.stream()
                .filter(call -> isSimulated(call.node) && shouldBeReached(call))
                .forEach(unreached::add);
        Prediction next = search();
        do {
            chosen.add(next);
            Prediction taken = next;
            unreached.removeIf(call -> reaches(taken, call));
            next = unreached.isEmpty() || chosen.size() == MOST_TESTS || chosen.get(0).ending != Prediction.Ending.END
                    ? null
                    : search();
        } while (next != null && isWorthATest(next));
    }

    /** Returns whether the tests would still pass without a statement, going by the outputs and collaborators' calls alone. */
    boolean wouldMiss(Statement statement) {
        return chosen.stream()
                .noneMatch(each -> each.reached.contains(statement)
                        && each.run.guesses() == 0
                        && !each.fingerprint()
                                .equals(new Prediction(region, inputs, each.choice, statement).fingerprint()));
    }

    /** Returns whether some test is seen to reach a statement or a collaborator's call in a call's first argument. */
    boolean runsTheLambdaOf(CallSite call) {
        Node lambda = call.node.asMethodCallExpr().getArgument(0);
        return chosen.stream().flatMap(each -> each.reached.stream()).anyMatch(node -> Nodes.isWithin(node, lambda));
    }

    private boolean isSimulated(Node node) {
        return Nodes.isSame(Nodes.bodyAround(node), region.body);
    }

    /** Returns whether a call is not among the {@link #unreached}, and yet no test is sure to reach it. */
    boolean isInDoubt(CallSite call) {
        return shouldBeReached(call)
                && !unreached.contains(call)
                && chosen.stream().noneMatch(each -> each.surelyReached.contains(nodeToReach(call)));
    }

    private static boolean shouldBeReached(CallSite call) {
        return call.node.isMethodCallExpr()
                && (call.role == CallRole.COLLABORATOR || (call.role == CallRole.PLAIN && call.isStatement()));
    }

    private static Node nodeToReach(CallSite call) {
        return call.role == CallRole.COLLABORATOR ? call.node : Nodes.parent(call.node);
    }

    private static boolean reaches(Prediction prediction, CallSite call) {
        return prediction.reached.contains(nodeToReach(call));
    }

    private boolean isWorthATest(Prediction prediction) {
        return succeeds(prediction)
                && prediction.run.guesses() <= chosen.get(0).run.guesses()
                && unreached.stream().anyMatch(call -> reaches(prediction, call));
    }

    private boolean succeeds(Prediction prediction) {
        return prediction.ending == Prediction.Ending.END
                || (prediction.escape != null && !chosen.isEmpty() && canEndAt.test(prediction.escape));
    }

    private Prediction search() {
        spent = 0;
        Prediction best = improve(predict(Collections.emptyMap()));
        Prediction current = best;
        while (!open.isEmpty()
                && spent < BUDGET / (isGoodEnough(best) ? 20 : 1)
                && !(isGoodEnough(best) && best.reached.containsAll(statements))) {
            Map<SampleInput, Integer> changed = new HashMap<>(current.choice);
            for (int n = 1 + random.nextInt(3); n > 0; n--) {
                SampleInput input = open.get(random.nextInt(open.size()));
                changed.put(input, random.nextInt(2 + random.nextInt(input.candidates.size() - 1)));
            }
            Prediction tried = predict(changed);
            // Moving on to a choice that is as good, but less plain, lets changes add up that help only together.
            current = progress(tried) >= progress(current) ? tried : current;
            if (progress(tried) > progress(best)) {
                best = improve(tried);
                current = best;
            }
        }
        return best;
    }

    private boolean isGoodEnough(Prediction prediction) {
        return chosen.isEmpty() ? succeeds(prediction) && !usesNull(prediction) : isWorthATest(prediction);
    }

    /** Changes one input at a time, for as long as that gets further or gets as far with plainer values. */
    private Prediction improve(Prediction start) {
        Prediction best = start;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (SampleInput input : open) {
                for (int index = 0; index < input.candidates.size() && (spent < BUDGET || index == 0); index++) {
                    int present = best.choice.getOrDefault(input, 0);
                    if (index == present
                            || (index > present
                                    && succeeds(best)
                                    && best.reached.containsAll(statements)
                                    && !usesNull(best))) {
                        continue;
                    }
                    Map<SampleInput, Integer> changed = new HashMap<>(best.choice);
                    changed.put(input, index);
                    Prediction tried = predict(changed);
                    if (progress(tried) > progress(best) || (progress(tried) == progress(best) && index < present)) {
                        best = tried;
                        improved = true;
                    }
                }
            }
        }
        return best;
    }

    private Prediction predict(Map<SampleInput, Integer> choice) {
        Prediction prediction = new Prediction(region, inputs, choice, null);
        spent += 10 + prediction.run.executed();
        return prediction;
    }

    private boolean usesNull(Prediction prediction) {
        return nulls(prediction) > 0;
    }

    private long nulls(Prediction prediction) {
        return open.stream()
                .filter(input -> input.codeIn(prediction.choice).equals("null"))
                .count();
    }

    /** Ranks by success; then by the calls that are newly reached; then by having no null; then by statements. */
    private long progress(Prediction prediction) {
        long covered = statements.stream().filter(prediction.reached::contains).count();
        if (!succeeds(prediction)) {
            // Statements in called methods count too, so that passing the first of two checks in one is progress.
            return prediction.ending == Prediction.Ending.NO_START
                    ? -1_000_000
                    : 100 * covered + Math.min(99, prediction.reached.size()) - 1000 * nulls(prediction);
        }
        long calls =
                unreached.stream().filter(call -> reaches(prediction, call)).count();
        // Only a further test is worth a null for the sake of a call.
        return 1_000_000_000
                + 10_000 * calls
                - (chosen.isEmpty() ? 1_000_000 : 1000) * nulls(prediction)
                + 10 * covered
                - Math.min(9, prediction.run.guesses());
    }
}
