package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.KnownType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One simulated run. It holds the run's static fields and counts, and an interpreter for each part of the language. */
public final class Simulation {
    /** More than this in one part of a run is taken for an endless loop. */
    private static final int MOST_STATEMENTS = 2000;

    final Simulator simulator;
    final SimulationObserver observer;
    final StatementInterpreter statements = new StatementInterpreter(this);
    final ExpressionInterpreter expressions = new ExpressionInterpreter(this);
    final CallInterpreter calls = new CallInterpreter(this);
    final SimulatedHeap heap = new SimulatedHeap(this);

    /** How often the run has had to choose a branch without knowing the condition. */
    int guesses;

    /** Whether the run has been stopped for its length, or has left a loop without knowing that it ends. */
    boolean mayNotEnd;

    private final Map<String, SimulatedScope> declaringScopes = new HashMap<>();
    private int executed;
    private int limit = MOST_STATEMENTS;

    public Simulation(Simulator simulator, SimulationObserver observer) {
        this.simulator = simulator;
        this.observer = observer;
    }

    public int guesses() {
        return guesses;
    }

    public boolean mayNotEnd() {
        return mayNotEnd;
    }

    /** Returns how many statements have been run, which is what the simulation has cost. */
    public int executed() {
        return executed;
    }

    /**
     * Evaluates the code of a sample value.
     *
     * @throws AbruptCompletion if that throws
     */
    public @Nullable Object evaluate(String sample) {
        Optional<Expression> parsed = simulator.parse(sample);
        return parsed.isPresent() ? evaluate(parsed.get(), new SimulatedScope(null)) : Unknown.VALUE;
    }

    /** Evaluates an expression that is no part of the region, and whose guesses therefore do not count. */
    public @Nullable Object evaluate(Expression expression, SimulatedScope scope) {
        int guessesBefore = guesses;
        boolean mayNotEndBefore = mayNotEnd;
        int limitBefore = limit;
        int executedBefore = executed;
        limit = executed + MOST_STATEMENTS;
        try {
            return expressions.evaluate(expression, scope);
        } catch (AbruptCompletion e) {
            if (e.reason == AbruptCompletion.Reason.THROW) {
                throw e;
            }
            return Unknown.VALUE;
        } finally {
            guesses = guessesBefore;
            mayNotEnd = mayNotEndBefore;
            limit = limitBefore + executed - executedBefore;
        }
    }

    /**
     * Runs a body from a place within it, as after a jump.
     *
     * @param start the first statement to run, or the block or case at whose end to start
     * @param atEnd whether to start at the end of {@code start}
     * @throws AbruptCompletion unless the body runs to its closing brace
     */
    public void runFrom(Statement body, Node start, boolean atEnd, SimulatedScope scope) {
        statements.runFrom(body, start, atEnd, scope);
    }

    /** Returns the local of a name that the body itself, not a method that it calls, has declared last; or null. */
    public @Nullable SimulatedVariable lastDeclared(String name) {
        SimulatedScope scope = declaringScopes.get(name);
        return scope == null ? null : scope.find(name);
    }

    void noteDeclared(String name, SimulatedScope scope) {
        if (calls.depth == 0) {
            declaringScopes.put(name, scope);
        }
    }

    void countStatement() {
        if (++executed > limit) {
            mayNotEnd = true;
            throw AbruptCompletion.stop();
        }
    }

    KnownType typeOf(ClassOrInterfaceType type) {
        return simulator.typeNamed(type);
    }

    /** Returns whether a value that is not null is of a type: true, false or Unknown. */
    Object isInstance(Object value, Type type) {
        if (value == Unknown.VALUE
                || value instanceof SimulatedLambda
                || !(type.isArrayType() || type.isClassOrInterfaceType())) {
            return Unknown.VALUE;
        } else if (type.isArrayType()) {
            return ArrayValues.classOf(type, this).isInstance(value)
                    ? (Object) true
                    : value.getClass() == Object[].class
                                    && !type.getElementType().isPrimitiveType()
                            ? Unknown.VALUE
                            : (Object) false;
        }
        KnownType wanted = typeOf(type.asClassOrInterfaceType());
        if (!(value instanceof SimulatedObject) || wanted.jdk == Object.class) {
            return wanted.jdk != null && wanted.jdk.isInstance(value);
        }
        KnownType actual = ((SimulatedObject) value).type;
        if (actual == null) {
            return Unknown.VALUE;
        }
        List<KnownType> hierarchy = simulator.members.hierarchyOf(actual);
        if (hierarchy.stream()
                .anyMatch(each -> each.binaryName().equals(wanted.binaryName())
                        || (each.jdk != null && wanted.jdk != null && wanted.jdk.isAssignableFrom(each.jdk)))) {
            return true;
        }
        return hierarchy.stream().allMatch(KnownType::isFound) && ((SimulatedObject) value).constant == null
                ? (Object) false
                : Unknown.VALUE;
    }
}
