package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.simulate.AbruptCompletion;
import io.github.seamline.internal.simulate.SimulatedObject;
import io.github.seamline.internal.simulate.SimulatedScope;
import io.github.seamline.internal.simulate.SimulatedVariable;
import io.github.seamline.internal.simulate.Simulation;
import io.github.seamline.internal.simulate.SimulationObserver;
import io.github.seamline.internal.simulate.Unknown;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a simulation says will happen if the test runs the region with one choice of inputs. */
final class Prediction implements SimulationObserver {
    /** How far the test comes, from worst to best. */
    enum Ending {
        /** Making an input throws. */
        NO_START,
        /** The region throws, does not end, or misses its end. */
        FAILURE,
        /** It comes to one of its escaping statements. */
        ESCAPE,
        END
    }

    final Map<SampleInput, Integer> choice;
    Ending ending = Ending.NO_START;

    /** The escaping statement, if that is the ending. */
    @Nullable
    Statement escape;

    /** The statements and collaborators' calls that were reached, also in called methods. */
    final Set<Node> reached = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Those of them that were reached before the simulation had to guess a branch. */
    final Set<Node> surelyReached = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The calls of the clock and chance that were met, in any class. */
    final List<Map.Entry<Expression, KnownType>> unrepeatable = new ArrayList<>();

    /** What the test would pin: the calls of collaborators, the outputs and the result. */
    final StringBuilder pinned = new StringBuilder();

    final Simulation run;

    private final RegionAnalysis region;
    private final RegionInputs inputs;
    private final @Nullable Statement deleted;
    private final SimulatedScope scope;
    private boolean hasBegun;

    /**
     * Simulates the region.
     *
     * @param deleted a statement to leave out, to see whether the test would notice
     */
    Prediction(
            RegionAnalysis region, RegionInputs inputs, Map<SampleInput, Integer> choice, @Nullable Statement deleted) {
        this.region = region;
        this.inputs = inputs;
        this.choice = choice;
        this.deleted = deleted;
        this.run = new Simulation(inputs.simulator, this);
        SimulatedScope supplied = new SimulatedScope(null);
        try {
            supplied = supply();
            ending = Ending.FAILURE;
        } catch (AbruptCompletion expected) {
            // The ending stays NO_START.
        }
        this.scope = supplied;
        if (ending != Ending.NO_START) {
            runRegion();
        }
    }

    @Override
    public boolean enters(Statement statement) {
        if (isInBody(statement)) {
            int offset = region.source.syntax.start(statement);
            if (hasBegun
                    && offset <= region.source.syntax.start(bodyStatement())
                    && !(Nodes.parent(statement) instanceof LambdaExpr)) {
                // The method has called itself, and the test's jump would be taken again.
                throw AbruptCompletion.stop();
            }
            hasBegun = true;
            arriveAt(offset);
            if (!(region.to.isExit && statement.isReturnStmt())
                    && region.escapes.stream().anyMatch(each -> Nodes.isSame(each, statement))) {
                ending = Ending.ESCAPE;
                escape = statement;
                throw AbruptCompletion.stop();
            }
        }
        noteReached(statement);
        return !Nodes.isSame(statement, deleted);
    }

    @Override
    public void completes(Node blockOrCase) {
        if (isInBody(blockOrCase) && !region.to.isExit) {
            int end = region.source.syntax.end(blockOrCase);
            arriveAt(blockOrCase instanceof BlockStmt ? end - 1 : region.source.syntax.text.tokenAtOrAfter(end));
        }
    }

    @Override
    public @Nullable String answer(Expression call, @Nullable KnownType owner, List<@Nullable Object> arguments) {
        for (Map.Entry<CallAnswer, SampleInput> answer : inputs.answers.entrySet()) {
            if (answer.getKey().sites.stream().anyMatch(site -> Nodes.isSame(site.node, call))) {
                noteReached(call);
                pinned.append(answer.getKey().title()).append(SimulatedObject.describe(arguments));
                String code = answer.getValue().codeIn(choice);
                return code.equals(SampleInput.KEEP) ? "unknown" : code;
            }
        }
        UnrepeatableCall known = UnrepeatableCall.find(owner, CallSite.methodOf(call), arguments.size());
        if (owner == null || known == null || !call.findCompilationUnit().isPresent()) {
            return null;
        }
        unrepeatable.add(new java.util.AbstractMap.SimpleEntry<>(call, owner));
        return known.answer.isEmpty() ? "null" : known.answer.replace("@", owner.binaryName());
    }

    private void noteReached(Node node) {
        reached.add(node);
        if (run.guesses() == 0) {
            surelyReached.add(node);
        }
    }

    private SimulatedScope supply() {
        Object subject = inputs.subject == null ? null : run.evaluate(inputs.subject.codeIn(choice));
        SimulatedObject self = subject instanceof SimulatedObject
                ? (SimulatedObject) subject
                : new SimulatedObject(
                        KnownType.of(ClassMembers.classesAround(region.body).get(0)));
        SimulatedScope supplied = new SimulatedScope(self);
        for (Use use : region.uses) {
            DeclaredVariable local = use.variable;
            if (local != null && local.isLocal() && region.source.variables.isInScopeAt(local, region.from.offset)) {
                supplied.declare(local.name, String.valueOf(local.type()), Unknown.VALUE);
            }
        }
        inputs.variables.forEach((variable, input) -> {
            String code = input.codeIn(choice);
            String type = String.valueOf(variable.type());
            if (!code.equals(SampleInput.KEEP) && variable.isLocal()) {
                supplied.declare(variable.name, type, run.evaluate(code));
            } else if (!code.equals(SampleInput.KEEP)) {
                self.fields.put(variable.name, new SimulatedVariable(type, run.evaluate(code)));
            } else if (variable.isLocal()
                    && variable.initialiser().isPresent()
                    && region.source.variables.mayBeConstant(variable)) {
                supplied.declare(
                        variable.name, type, run.evaluate(variable.initialiser().get(), supplied));
            }
        });
        reached.clear();
        surelyReached.clear();
        return supplied;
    }

    private void runRegion() {
        Node start = region.start();
        try {
            run.runFrom(bodyStatement(), start, region.source.syntax.start(start) != region.from.offset, scope);
            ending = region.to.isExit ? Ending.END : ending;
        } catch (AbruptCompletion e) {
            if (e.reason == AbruptCompletion.Reason.LEAVE && region.to.isExit) {
                ending = Ending.END;
                pinned.append(SimulatedObject.describe(e.value));
            }
        }
    }

    /** Returns a text that differs between two predictions if the test would tell them apart. */
    String fingerprint() {
        StringBuilder text = new StringBuilder(ending + " " + pinned);
        for (DeclaredVariable output : region.outputsAt(escape)) {
            SimulatedVariable variable = output.isLocal() ? run.lastDeclared(output.name) : null;
            variable = variable != null
                    ? variable
                    : output.isLocal() || scope.self == null
                            ? scope.find(output.name)
                            : scope.self.fields.get(output.name);
            text.append(variable == null ? "" : SimulatedObject.describe(variable.get()));
        }
        return text.toString();
    }

    private void arriveAt(int offset) {
        if (offset >= region.to.offset) {
            ending = offset == region.to.offset ? Ending.END : Ending.FAILURE;
            throw AbruptCompletion.stop();
        }
    }

    private boolean isInBody(Node node) {
        return ending != Ending.NO_START && Nodes.isSame(Nodes.bodyAround(node), region.body);
    }

    private Statement bodyStatement() {
        return (Statement) region.body.getChildNodes().stream()
                .filter(Statement.class::isInstance)
                .findFirst()
                .get();
    }
}
