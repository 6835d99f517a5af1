package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.syntax.JumpTargets;
import io.github.seamline.internal.syntax.Nodes;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simulates statements. */
final class StatementInterpreter {
    private final Simulation run;

    /** While the place where a run starts is being sought, that place; else null. */
    private @Nullable Node sought;

    private boolean seeksEnd;

    StatementInterpreter(Simulation run) {
        this.run = run;
    }

    void runFrom(Statement body, Node start, boolean atEnd, SimulatedScope scope) {
        sought = start;
        seeksEnd = atEnd;
        execute(body, scope);
    }

    void execute(Statement statement, SimulatedScope scope) {
        if (Nodes.isSame(sought, statement) && !seeksEnd) {
            sought = null;
        }
        if (sought == null) {
            run.countStatement();
        }
        if (sought == null ? !run.observer.enters(statement) : !holdsSought(statement)) {
            return;
        }
        try {
            dispatch(statement, scope);
        } catch (AbruptCompletion e) {
            if (!e.is(AbruptCompletion.Reason.LEAVE, statement)) {
                throw e;
            }
        }
    }

    private boolean holdsSought(Node node) {
        return sought != null && (Nodes.isSame(sought, node) || Nodes.isWithin(sought, node));
    }

    private void dispatch(Statement statement, SimulatedScope scope) {
        if (statement.isBlockStmt()) {
            sequence(statement, statement.asBlockStmt().getStatements(), scope.inner());
        } else if (statement.isIfStmt()) {
            ifStatement(statement.asIfStmt(), scope);
        } else if (statement.isForEachStmt()) {
            forEach(statement.asForEachStmt(), scope.inner());
        } else if (statement instanceof NodeWithBody) {
            loop(statement, scope.inner());
        } else if (statement.isSwitchStmt()) {
            switchCases(statement.asSwitchStmt(), scope.inner());
        } else if (statement.isTryStmt()) {
            tryStatement(statement.asTryStmt(), scope.inner());
        } else if (statement.isLabeledStmt()) {
            execute(statement.asLabeledStmt().getStatement(), scope);
        } else if (statement.isSynchronizedStmt()) {
            execute(statement.asSynchronizedStmt().getBody(), scope);
        } else if (sought != null) {
            // The start lies in a switch expression.
            run.guesses++;
            throw AbruptCompletion.stop();
        } else if (statement.isExpressionStmt()) {
            run.expressions.evaluate(statement.asExpressionStmt().getExpression(), scope);
        } else if (statement.isThrowStmt()) {
            throw new AbruptCompletion(
                    AbruptCompletion.Reason.THROW,
                    null,
                    run.expressions.evaluate(statement.asThrowStmt().getExpression(), scope));
        } else if (statement.isContinueStmt()) {
            throw new AbruptCompletion(AbruptCompletion.Reason.CONTINUE, JumpTargets.of(statement), null);
        } else if (statement.isBreakStmt() || statement.isReturnStmt() || statement.isYieldStmt()) {
            Expression result = statement.isYieldStmt()
                    ? statement.asYieldStmt().getExpression()
                    : statement.isReturnStmt()
                            ? statement.asReturnStmt().getExpression().orElse(null)
                            : null;
            throw new AbruptCompletion(
                    AbruptCompletion.Reason.LEAVE,
                    JumpTargets.of(statement),
                    result == null ? null : run.expressions.evaluate(result, scope));
        }
    }

    private void sequence(Node owner, List<Statement> statements, SimulatedScope scope) {
        statements.forEach(statement -> execute(statement, scope));
        if (Nodes.isSame(sought, owner)) {
            sought = null;
        }
        run.observer.completes(owner);
    }

    private void ifStatement(IfStmt statement, SimulatedScope scope) {
        Statement then = statement.getThenStmt();
        Object condition =
                sought != null ? (Object) holdsSought(then) : run.expressions.evaluate(statement.getCondition(), scope);
        if (!(condition instanceof Boolean)) {
            // Guess the branch that goes on. That a check which throws is passed is too likely to count as a guess.
            Statement last = then.isBlockStmt()
                    ? then.asBlockStmt().getStatements().getLast().orElse(then)
                    : then;
            condition = !(last.isThrowStmt() || last.isReturnStmt() || last.isBreakStmt() || last.isContinueStmt());
            run.guesses += last.isThrowStmt() ? 0 : 1;
        }
        if ((Boolean) condition) {
            execute(then, scope);
        } else {
            statement.getElseStmt().ifPresent(otherwise -> execute(otherwise, scope));
        }
    }

    private void forEach(ForEachStmt loop, SimulatedScope scope) {
        if (sought != null) {
            pass(loop, loop.getBody(), scope);
            return;
        }
        List<@Nullable Object> elements = ArrayValues.elementsOf(run.expressions.nonNull(loop.getIterable(), scope));
        if (elements == null) {
            run.guesses++;
            elements = Collections.singletonList(Unknown.VALUE);
        }
        VariableDeclarator variable = loop.getVariableDeclarator();
        for (Object element : elements) {
            scope.declare(variable.getNameAsString(), variable.getType().asString(), element);
            pass(loop, loop.getBody(), scope);
        }
    }

    private void loop(Statement loop, SimulatedScope scope) {
        List<Expression> updates = loop.isForStmt() ? loop.asForStmt().getUpdate() : Collections.emptyList();
        if (loop.isForStmt() && sought == null) {
            loop.asForStmt().getInitialization().forEach(each -> run.expressions.evaluate(each, scope));
        }
        Expression condition = Nodes.conditionOf(loop);
        int guessesBefore = run.guesses;
        for (int passes = 0; ; passes++) {
            boolean isTested = condition != null && sought == null && !(passes == 0 && loop.isDoStmt());
            Object goesOn = condition != null && isTested ? run.expressions.evaluate(condition, scope) : (Object) true;
            // A loop that depends on a guess might never end in the simulation, so it is given a single pass.
            run.guesses += goesOn instanceof Boolean ? 0 : 1;
            if (Boolean.FALSE.equals(goesOn)) {
                return;
            } else if (passes > 0 && run.guesses > guessesBefore) {
                // A loop that counts, or that is in a called method and so gets no samples directly, is trusted to end.
                run.mayNotEnd |= updates.isEmpty() && run.calls.depth == 0;
                return;
            }
            pass(loop, ((NodeWithBody<?>) loop).getBody(), scope);
            updates.forEach(each -> run.expressions.evaluate(each, scope));
        }
    }

    private void pass(Statement loop, Statement body, SimulatedScope scope) {
        try {
            execute(body, scope);
        } catch (AbruptCompletion e) {
            if (!e.is(AbruptCompletion.Reason.CONTINUE, loop)) {
                throw e;
            }
        }
    }

    /** Runs a switch, and returns the value of a case that is an expression. */
    @Nullable
    Object switchCases(SwitchNode cases, SimulatedScope scope) {
        List<SwitchEntry> entries = cases.getEntries();
        for (int i = firstCase(cases, scope); i < entries.size(); i++) {
            SwitchEntry entry = entries.get(i);
            if (cases instanceof SwitchExpr && entry.getType() == SwitchEntry.Type.EXPRESSION) {
                return run.expressions.evaluate(
                        entry.getStatement(0).asExpressionStmt().getExpression(), scope);
            }
            sequence(entry, entry.getStatements(), scope);
            if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP) {
                break;
            }
        }
        return Unknown.VALUE;
    }

    private int firstCase(SwitchNode cases, SimulatedScope scope) {
        List<SwitchEntry> entries = cases.getEntries();
        Object selector = sought != null ? null : run.expressions.nonNull(cases.getSelector(), scope);
        int fallback = entries.size();
        for (int i = 0; i < entries.size(); i++) {
            SwitchEntry entry = entries.get(i);
            if (selector == null
                    ? holdsSought(entry)
                    : entry.getLabels().stream().anyMatch(label -> selects(label, selector, scope))) {
                return i;
            }
            fallback = entry.isDefault() || entry.getLabels().isEmpty() ? i : fallback;
        }
        return fallback;
    }

    private boolean selects(Expression label, Object selector, SimulatedScope scope) {
        if ((selector instanceof Enum || selector instanceof SimulatedObject)
                && label instanceof NodeWithSimpleName
                && !label.isPatternExpr()
                && selector != Unknown.VALUE
                && !selector.toString().equals("object")) {
            return ((NodeWithSimpleName<?>) label).getNameAsString().equals(selector.toString());
        }
        Object isEqual = label.isPatternExpr() || selector instanceof SimulatedObject
                ? Unknown.VALUE
                : Arithmetic.apply("==", selector, run.expressions.evaluate(label, scope));
        run.guesses += isEqual instanceof Boolean ? 0 : 1;
        return !Boolean.FALSE.equals(isEqual);
    }

    private void tryStatement(TryStmt statement, SimulatedScope scope) {
        AbruptCompletion pending = null;
        try {
            tryAndCatch(statement, scope);
        } catch (AbruptCompletion e) {
            if (e.reason == AbruptCompletion.Reason.STOP) {
                throw e;
            }
            pending = e;
        }
        statement.getFinallyBlock().ifPresent(block -> execute(block, scope));
        if (pending != null) {
            throw pending;
        }
    }

    private void tryAndCatch(TryStmt statement, SimulatedScope scope) {
        try {
            if (sought == null) {
                statement.getResources().forEach(resource -> run.expressions.evaluate(resource, scope));
            }
            execute(statement.getTryBlock(), scope);
        } catch (AbruptCompletion e) {
            CatchClause clause = statement.getCatchClauses().stream()
                    .filter(each -> e.reason == AbruptCompletion.Reason.THROW && catches(each, e.value))
                    .findFirst()
                    .orElseThrow(() -> e);
            scope.declare(clause.getParameter().getNameAsString(), "", e.value);
            execute(clause.getBody(), scope);
        }
        statement.getCatchClauses().stream()
                .filter(this::holdsSought)
                .findFirst()
                .ifPresent(clause -> execute(clause.getBody(), scope));
    }

    private boolean catches(CatchClause clause, @Nullable Object exception) {
        Type caught = clause.getParameter().getType();
        List<? extends Type> types =
                caught.isUnionType() ? caught.asUnionType().getElements() : Collections.singletonList(caught);
        return exception != null
                && types.stream()
                        .anyMatch(type -> run.isInstance(exception, type).equals(true));
    }
}
