package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.seamline.internal.syntax.JumpTargets;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The order in which one body uses its variables. It is built from the end to the start: each method takes the step
 * that follows, and returns the first. The indexer's flow has whole expressions as its steps, which is too coarse here.
 */
final class Flow {
    final Source source;

    /** Where every normal return leads. */
    final Use exit;

    private final Evaluation evaluation = new Evaluation(this);
    private final Map<Integer, List<Use>> gaps = new HashMap<>();
    private final IdentityHashMap<Node, Use> breaks = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Use> continues = new IdentityHashMap<>();

    /** For each try that is being built, what leads through its finally block to a step. */
    private final IdentityHashMap<Node, UnaryOperator<Use>> cleanUps = new IdentityHashMap<>();

    private List<Use> handlers = Collections.emptyList();

    Flow(Source source, Node body) {
        this.source = source;
        this.exit = new Use(Use.Kind.PASS, body, source.syntax.end(body), null, handlers);
        breaks.put(body, exit);
        body.getChildNodes().stream()
                .filter(Statement.class::isInstance)
                .forEach(code -> statement((Statement) code, exit));
    }

    /** Returns the steps of the gap before an offset: one for each copy, if it lies in a finally block. */
    List<Use> gapAt(int offset) {
        return gaps.getOrDefault(offset, Collections.emptyList());
    }



    Use step(Use.Kind kind, Node node, @Nullable DeclaredVariable variable, Use... next) {
        Use use = new Use(kind, node, source.syntax.start(node), variable, handlers);
        use.next.addAll(Arrays.asList(next));
        return use;
    }

    Use fork(Node node, Use... next) {
        return step(Use.Kind.PASS, node, null, next);
    }

    Use choice(Node choice, Use next) {
        SwitchNode cases = (SwitchNode) choice;
        breaks.put(choice, next);
        Use fork = fork(choice);
        Use below = next;
        boolean exhaustive = choice instanceof SwitchExpr;
        for (int i = cases.getEntries().size() - 1; i >= 0; i--) {
            SwitchEntry entry = cases.getEntry(i);
            boolean falls = entry.getType() == SwitchEntry.Type.STATEMENT_GROUP;
            below = statements(
                    entry.getStatements(),
                    falls ? gap(entry, source.syntax.text.tokenAtOrAfter(source.syntax.end(entry)), below) : next);
            Use first = entry.getGuard().isPresent()
                    ? evaluation.of(entry.getGuard().get(), below)
                    : below;
            for (Expression label : entry.getLabels()) {
                first = label.isPatternExpr() ? evaluation.of(label, first) : first;
                exhaustive |= label.isPatternExpr();
            }
            fork.next.add(first);
            exhaustive |= entry.isDefault() || entry.getLabels().isEmpty();
        }
        if (!exhaustive) {
            fork.next.add(next);
        }
        return evaluation.of(cases.getSelector(), fork);
    }

    private Use gap(Node owner, int offset, Use next) {
        Use gap = new Use(Use.Kind.PASS, owner, offset, null, handlers);
        gap.next.add(next);
        gaps.computeIfAbsent(offset, key -> new ArrayList<>()).add(gap);
        return gap;
    }

    private Use statements(List<Statement> statements, Use next) {
        Use first = next;
        for (int i = statements.size() - 1; i >= 0; i--) {
            first = statement(statements.get(i), first);
        }
        return first;
    }

    private Use statement(Statement statement, Use next) {
        breaks.put(statement, next);
        return gap(statement, source.syntax.start(statement), code(statement, next));
    }

    private Use code(Statement statement, Use next) {
        if (statement.isBlockStmt()) {
            return statements(
                    statement.asBlockStmt().getStatements(), gap(statement, source.syntax.end(statement) - 1, next));
        } else if (statement.isIfStmt()) {
            IfStmt choice = statement.asIfStmt();
            return evaluation.condition(
                    choice.getCondition(),
                    statement(choice.getThenStmt(), next),
                    choice.getElseStmt().map(other -> statement(other, next)).orElse(next));
        } else if (statement.isLabeledStmt()) {
            return statement(statement.asLabeledStmt().getStatement(), next);
        } else if (statement instanceof NodeWithBody) {
            return loop(statement, next);
        } else if (statement.isSwitchStmt()) {
            return choice(statement.asSwitchStmt(), next);
        } else if (statement.isTryStmt()) {
            return attempt(statement.asTryStmt(), next);
        } else if (statement.isSynchronizedStmt()) {
            return evaluation.of(
                    statement.asSynchronizedStmt().getExpression(),
                    statement(statement.asSynchronizedStmt().getBody(), next));
        } else if (statement.isThrowStmt()) {
            return evaluation.parts(statement, step(Use.Kind.JUMP, statement, null));
        } else if (statement.isReturnStmt()
                || statement.isBreakStmt()
                || statement.isContinueStmt()
                || (statement.isYieldStmt() && JumpTargets.of(statement) instanceof SwitchExpr)) {
            return evaluation.parts(statement, step(Use.Kind.JUMP, statement, null, wayOut(statement)));
        } else if (statement.isLocalClassDeclarationStmt() || statement.isLocalRecordDeclarationStmt()) {
            return evaluation.deferred(statement, next);
        }
        return statement.isAssertStmt()
                ? fork(statement, evaluation.parts(statement, next), next)
                : evaluation.parts(statement, next);
    }

    private Use wayOut(Statement jump) {
        Node target = JumpTargets.of(jump);
        Deque<UnaryOperator<Use>> passed = new ArrayDeque<>();
        for (Node at = jump; !Nodes.isSame(at, target); at = Nodes.parent(at)) {
            if (cleanUps.containsKey(at)) {
                passed.push(cleanUps.get(at));
            }
        }
        Use way = (jump.isContinueStmt() ? continues : breaks).getOrDefault(target, exit);
        for (UnaryOperator<Use> cleanUp : passed) {
            way = cleanUp.apply(way);
        }
        return way;
    }

    private Use loop(Statement loop, Use next) {
        Use head = fork(loop);
        Use repeat = loop.isForStmt() ? evaluation.all(loop.asForStmt().getUpdate(), head) : head;
        continues.put(loop, repeat);
        Use body = statement(((NodeWithBody<?>) loop).getBody(), repeat);
        if (loop.isForEachStmt()) {
            VariableDeclarator element = loop.asForEachStmt().getVariableDeclarator();
            head.next.addAll(
                    Arrays.asList(step(Use.Kind.WRITE, element, source.variables.declaredBy(element), body), next));
            return evaluation.of(loop.asForEachStmt().getIterable(), head);
        }
        Expression condition = Nodes.conditionOf(loop);
        head.next.add(
                condition == null ? body : evaluation.condition(condition, body, next));
        return loop.isForStmt()
                ? evaluation.all(loop.asForStmt().getInitialization(), head)
                : loop.isDoStmt() ? body : head;
    }

    private Use attempt(TryStmt attempt, Use next) {
        List<Use> outer = handlers;
        Use after = next;
        if (attempt.getFinallyBlock().isPresent()) {
            UnaryOperator<Use> cleanUp =
                    cleanUp(attempt, attempt.getFinallyBlock().get());
            after = cleanUp.apply(next);
            handlers = Collections.singletonList(
                    cleanUp.apply(fork(attempt.getFinallyBlock().get())));
            cleanUps.put(attempt, cleanUp);
        }
        List<Use> inner = new ArrayList<>(handlers);
        for (CatchClause clause : attempt.getCatchClauses()) {
            inner.add(step(
                    Use.Kind.WRITE,
                    clause.getParameter(),
                    source.variables.declaredBy(clause.getParameter()),
                    statement(clause.getBody(), after)));
        }
        handlers = inner;
        Use first = evaluation.all(attempt.getResources(), statement(attempt.getTryBlock(), after));
        handlers = outer;
        cleanUps.remove(attempt);
        return first;
    }

    /** Copies a finally block for each step that it leads to, so that the ways through it do not mix. */
    private UnaryOperator<Use> cleanUp(TryStmt attempt, BlockStmt block) {
        List<Use> outer = handlers;
        Map<Use, Use> copies = new HashMap<>();
        return after -> {
            Use copy = copies.get(after);
            if (copy == null) {
                List<Use> current = handlers;
                UnaryOperator<Use> own = cleanUps.remove(attempt);
                handlers = outer;
                copy = statement(block, after);
                handlers = current;
                if (own != null) {
                    cleanUps.put(attempt, own);
                }
                copies.put(after, copy);
            }
            return copy;
        };
    }
}
