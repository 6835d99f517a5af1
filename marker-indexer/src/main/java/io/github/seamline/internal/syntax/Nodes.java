package io.github.seamline.internal.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.Statement;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the nodes around a node, and tells what kind of expression it is. */
public final class Nodes {
    private Nodes() {}

    /** Returns the nearest node around another that passes a test, or null. */
    public static @Nullable Node around(Node node, Predicate<Node> test) {
        Node at = node.getParentNode().orElse(null);
        while (at != null && !test.test(at)) {
            at = at.getParentNode().orElse(null);
        }
        return at;
    }

    /**
     * Returns whether a node lies within another. JavaParser's own test compares positions, and so confuses nodes of
     * different files.
     */
    public static boolean isWithin(Node node, Node outer) {
        return around(node, at -> isSame(at, outer)) != null;
    }

    @SuppressWarnings("ReferenceEquality") // Node.equals is true for any two nodes with the same text.
    public static boolean isSame(@Nullable Node one, @Nullable Node other) {
        return one == other;
    }

    public static Node parent(Node node) {
        return node.getParentNode().get();
    }

    /** Returns the method, constructor, lambda, initialiser, field or enum constant whose code holds a node. */
    public static Node bodyAround(Node node) {
        return Objects.requireNonNull(around(node, at -> at instanceof LambdaExpr || at instanceof BodyDeclaration));
    }

    /** Returns an expression without the parentheses around it. */
    public static Expression unwrap(Expression expression) {
        return expression.isEnclosedExpr() ? unwrap(expression.asEnclosedExpr().getInner()) : expression;
    }

    public static boolean isComparison(BinaryExpr binary) {
        return Arrays.asList("==", "!=", "<", ">", "<=", ">=")
                .contains(binary.getOperator().asString());
    }

    /** Returns whether a node is an {@code &&} or {@code ||}, whose right operand may stay unevaluated. */
    public static boolean isShortCircuit(Node node) {
        BinaryExpr.Operator operator = node instanceof BinaryExpr ? ((BinaryExpr) node).getOperator() : null;
        return operator == BinaryExpr.Operator.AND || operator == BinaryExpr.Operator.OR;
    }

    /** Returns the condition of a loop, or null if it has none. */
    public static @Nullable Expression conditionOf(Statement loop) {
        if (loop.isForStmt()) {
            return loop.asForStmt().getCompare().orElse(null);
        }
        return loop instanceof NodeWithCondition ? ((NodeWithCondition<?>) loop).getCondition() : null;
    }
}
