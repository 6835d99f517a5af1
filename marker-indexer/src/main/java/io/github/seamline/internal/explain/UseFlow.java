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
 * The order in which one body uses its variables, as a graph of {@link Use}s. It is built from the end to the start:
 * each method takes the use that follows, and returns the first. The indexer's flow does not serve here, since it does
 * not show the order of reads and writes within an expression.
 */
final class UseFlow {
    final ExplainedFile source;

    /** Where every normal return leads. */
    final Use exit;

    private final ExpressionUses expressions = new ExpressionUses(this);
    private final Map<Integer, List<Use>> gaps = new HashMap<>();
    private final IdentityHashMap<Node, Use> breaks = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Use> continues = new IdentityHashMap<>();

    /** For each try that is being built, a function that returns the copy of its finally block that leads to a use. */
    private final IdentityHashMap<Node, UnaryOperator<Use>> cleanUps = new IdentityHashMap<>();

    private List<Use> handlers = Collections.emptyList();

    UseFlow(ExplainedFile source, Node body) {
        this.source = source;
        this.exit = new Use(Use.Access.NONE, body, source.syntax.end(body), null, handlers);
        breaks.put(body, exit);
        body.getChildNodes().stream()
                .filter(Statement.class::isInstance)
                .forEach(code -> statement((Statement) code, exit));
    }

    /** Returns the nodes of the gap before an offset: one for each copy, if it lies in a finally block. */
    List<Use> gapAt(int offset) {
        return gaps.getOrDefault(offset, Collections.emptyList());
    }

    Use use(Use.Access access, Node node, @Nullable DeclaredVariable variable, Use... next) {
        Use use = new Use(access, node, source.syntax.start(node), variable, handlers);
        use.next.addAll(Arrays.asList(next));
        return use;
    }

    Use fork(Node node, Use... next) {
        return use(Use.Access.NONE, node, null, next);
    }

    Use switchCases(Node choice, Use next) {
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
                    ? expressions.of(entry.getGuard().get(), below)
                    : below;
            for (Expression label : entry.getLabels()) {
                first = label.isPatternExpr() ? expressions.of(label, first) : first;
                exhaustive |= label.isPatternExpr();
            }
            fork.next.add(first);
            exhaustive |= entry.isDefault() || entry.getLabels().isEmpty();
        }
        if (!exhaustive) {
            fork.next.add(next);
        }
        return expressions.of(cases.getSelector(), fork);
    }

    private Use gap(Node owner, int offset, Use next) {
        Use gap = new Use(Use.Access.NONE, owner, offset, null, handlers);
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
            return expressions.condition(
                    choice.getCondition(),
                    statement(choice.getThenStmt(), next),
                    choice.getElseStmt().map(other -> statement(other, next)).orElse(next));
        } else if (statement.isLabeledStmt()) {
            return statement(statement.asLabeledStmt().getStatement(), next);
        } else if (statement instanceof NodeWithBody) {
            return loop(statement, next);
        } else if (statement.isSwitchStmt()) {
            return switchCases(statement.asSwitchStmt(), next);
        } else if (statement.isTryStmt()) {
            return tryStatement(statement.asTryStmt(), next);
        } else if (statement.isSynchronizedStmt()) {
            return expressions.of(
                    statement.asSynchronizedStmt().getExpression(),
                    statement(statement.asSynchronizedStmt().getBody(), next));
        } else if (statement.isThrowStmt()) {
            return expressions.parts(statement, use(Use.Access.JUMP, statement, null));
        } else if (statement.isReturnStmt()
                || statement.isBreakStmt()
                || statement.isContinueStmt()
                || (statement.isYieldStmt() && JumpTargets.of(statement) instanceof SwitchExpr)) {
            return expressions.parts(statement, use(Use.Access.JUMP, statement, null, destinationOf(statement)));
        } else if (statement.isLocalClassDeclarationStmt() || statement.isLocalRecordDeclarationStmt()) {
            return expressions.deferred(statement, next);
        }
        return statement.isAssertStmt()
                ? fork(statement, expressions.parts(statement, next), next)
                : expressions.parts(statement, next);
    }

    private Use destinationOf(Statement jump) {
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
        Use repeat = loop.isForStmt() ? expressions.all(loop.asForStmt().getUpdate(), head) : head;
        continues.put(loop, repeat);
        Use body = statement(((NodeWithBody<?>) loop).getBody(), repeat);
        if (loop.isForEachStmt()) {
            VariableDeclarator element = loop.asForEachStmt().getVariableDeclarator();
            head.next.addAll(
                    Arrays.asList(use(Use.Access.WRITE, element, source.variables.declaredBy(element), body), next));
            return expressions.of(loop.asForEachStmt().getIterable(), head);
        }
        Expression condition = Nodes.conditionOf(loop);
        head.next.add(condition == null ? body : expressions.condition(condition, body, next));
        return loop.isForStmt()
                ? expressions.all(loop.asForStmt().getInitialization(), head)
                : loop.isDoStmt() ? body : head;
    }

    private Use tryStatement(TryStmt tryStatement, Use next) {
        List<Use> outer = handlers;
        Use after = next;
        if (tryStatement.getFinallyBlock().isPresent()) {
            UnaryOperator<Use> cleanUp =
                    cleanUp(tryStatement, tryStatement.getFinallyBlock().get());
            after = cleanUp.apply(next);
            handlers = Collections.singletonList(
                    cleanUp.apply(fork(tryStatement.getFinallyBlock().get())));
            cleanUps.put(tryStatement, cleanUp);
        }
        List<Use> inner = new ArrayList<>(handlers);
        for (CatchClause clause : tryStatement.getCatchClauses()) {
            inner.add(use(
                    Use.Access.WRITE,
                    clause.getParameter(),
                    source.variables.declaredBy(clause.getParameter()),
                    statement(clause.getBody(), after)));
        }
        handlers = inner;
        Use first = expressions.all(tryStatement.getResources(), statement(tryStatement.getTryBlock(), after));
        handlers = outer;
        cleanUps.remove(tryStatement);
        return first;
    }

    /** Copies a finally block for each use that it leads to, so that a return through it cannot seem to go on below. */
    private UnaryOperator<Use> cleanUp(TryStmt tryStatement, BlockStmt block) {
        List<Use> outer = handlers;
        Map<Use, Use> copies = new HashMap<>();
        return after -> {
            Use copy = copies.get(after);
            if (copy == null) {
                List<Use> current = handlers;
                UnaryOperator<Use> own = cleanUps.remove(tryStatement);
                handlers = outer;
                copy = statement(block, after);
                handlers = current;
                if (own != null) {
                    cleanUps.put(tryStatement, own);
                }
                copies.put(after, copy);
            }
            return copy;
        };
    }
}
