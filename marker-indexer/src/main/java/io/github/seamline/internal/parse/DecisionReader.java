package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.Decision;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@link Decision}s of a piece that has one condition within its expression. */
final class DecisionReader {
    /** A longer condition is not worth the work. */
    private static final int MOST_DECISIONS = 16;

    private final Content content;
    private final LocalScope scope;
    private final List<Expression> conditions = new ArrayList<>();
    private boolean hasOtherBranches;

    DecisionReader(Content content, LocalScope scope) {
        this.content = content;
        this.scope = scope;
    }

    void read(List<? extends Node> nodes) {
        nodes.forEach(this::findConditions);
        if (conditions.size() == 1 && !hasOtherBranches && countOf(conditions.get(0)) <= MOST_DECISIONS) {
            add(conditions.get(0), Decision.TRUE, Decision.FALSE);
        }
    }

    private void findConditions(Node node) {
        if (node instanceof ConditionalExpr) {
            ConditionalExpr choice = (ConditionalExpr) node;
            content.decisionsChoose = true;
            found(choice.getCondition());
            findConditions(choice.getThenExpr());
            findConditions(choice.getElseExpr());
        } else if (Nodes.isShortCircuit(node) || isNegation(node) || isComparison(node)) {
            found((Expression) node);
        } else if (node instanceof PatternExpr || node instanceof SwitchExpr || node instanceof AssertStmt) {
            hasOtherBranches = true;
        } else if (!(node instanceof LambdaExpr || node instanceof BodyDeclaration)) {
            node.getChildNodes().forEach(this::findConditions);
        }
    }

    private void found(Expression condition) {
        conditions.add(condition);
        searchOperands(condition);
    }

    private void searchOperands(Node node) {
        if (node instanceof EnclosedExpr || Nodes.isShortCircuit(node) || isNegation(node)) {
            node.getChildNodes().forEach(this::searchOperands);
        } else if (isComparison(node)) {
            node.getChildNodes().forEach(this::findConditions);
        } else {
            findConditions(node);
        }
    }

    private void add(Expression written, int whenTrue, int whenFalse) {
        Expression condition = Nodes.unwrap(written);
        if (isNegation(condition)) {
            add(condition.asUnaryExpr().getExpression(), whenFalse, whenTrue);
        } else if (Nodes.isShortCircuit(condition)) {
            BinaryExpr binary = condition.asBinaryExpr();
            boolean and = binary.getOperator() == BinaryExpr.Operator.AND;
            int right = content.decisions.size() + countOf(binary.getLeft());
            add(binary.getLeft(), and ? right : whenTrue, and ? whenFalse : right);
            add(binary.getRight(), whenTrue, whenFalse);
        } else {
            content.decisions.add(new Decision(ExpressionFlow.comparisonOf(condition, scope), whenTrue, whenFalse));
        }
    }

    private static int countOf(Expression written) {
        Expression condition = Nodes.unwrap(written);
        if (isNegation(condition)) {
            return countOf(condition.asUnaryExpr().getExpression());
        }
        return Nodes.isShortCircuit(condition)
                ? countOf(condition.asBinaryExpr().getLeft())
                        + countOf(condition.asBinaryExpr().getRight())
                : 1;
    }

    private static boolean isNegation(Node node) {
        return node instanceof UnaryExpr && ((UnaryExpr) node).getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT;
    }

    private static boolean isComparison(Node node) {
        return node instanceof BinaryExpr && Nodes.isComparison((BinaryExpr) node);
    }
}
