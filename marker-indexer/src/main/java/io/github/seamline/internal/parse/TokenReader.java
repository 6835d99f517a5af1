package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.AssertStmt;
import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.RequiredToken;
import io.github.seamline.internal.syntax.LiteralValues;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the operators and literals of a piece that must show in its bytecode. With them the matcher notices a source in
 * which only {@code +} has become {@code -}, or 10 has become 11.
 *
 * <p>Compilers fold constant expressions, and the text does not tell whether a field is a constant. So reading an
 * expression gives its <em>witnesses</em>: the variables that the code must read for the expression to be no constant.
 * {@code price()} needs none, {@code rate * 2} needs {@code rate}, and for {@code 2 * 3} there can be none, which is null.
 */
final class TokenReader {
    private static final Set<String> NONE_NEEDED = Collections.emptySet();

    private final Content content;
    private final LocalScope scope;

    TokenReader(Content content, LocalScope scope) {
        this.content = content;
        this.scope = scope;
    }

    /** Returns the value of a literal, with its sign, as a Double or a String; or null. */
    static @Nullable Object valueOf(Expression written) {
        Expression literal = Nodes.unwrap(written);
        if (literal.isUnaryExpr() && literal.asUnaryExpr().getOperator() == UnaryExpr.Operator.MINUS) {
            Object value = valueOf(literal.asUnaryExpr().getExpression());
            // The least int and the least long are their own negations.
            boolean overflows =
                    Objects.equals(value, (double) Integer.MIN_VALUE) || Objects.equals(value, (double) Long.MIN_VALUE);
            return value instanceof Double && !overflows ? (Object) (-(Double) value) : null;
        } else if (literal.isBooleanLiteralExpr()) {
            return literal.asBooleanLiteralExpr().getValue() ? 1.0 : 0.0;
        } else if (literal.isDoubleLiteralExpr()) {
            return literal.asDoubleLiteralExpr().asDouble();
        }
        // Other characters depend on the file's encoding, which may have been guessed.
        boolean isAscii = literal.isLiteralStringValueExpr()
                && literal.asLiteralStringValueExpr().getValue().chars().allMatch(c -> c >= ' ' && c < 0x7f);
        Object value = isAscii ? LiteralValues.of(literal) : null;
        return value instanceof Number ? (Object) ((Number) value).doubleValue() : value;
    }

    /** Reads a node whose value, if it has one, is used as it is. */
    void readWhole(Node node) {
        requireLiteral(node, NONE_NEEDED, false);
        read(node);
    }

    /** Reads a node, and returns its witnesses. */
    private @Nullable Set<String> read(Node node) {
        if (node instanceof EnclosedExpr) {
            return read(((EnclosedExpr) node).getInner());
        } else if (node instanceof CastExpr) {
            return read(((CastExpr) node).getExpression());
        } else if (node instanceof LiteralExpr) {
            return null;
        } else if (node instanceof BinaryExpr) {
            return binary((BinaryExpr) node);
        } else if (node instanceof UnaryExpr) {
            return unary((UnaryExpr) node);
        } else if (node instanceof ConditionalExpr) {
            return choice((ConditionalExpr) node);
        } else if (node instanceof AssignExpr && ((AssignExpr) node).getOperator() != AssignExpr.Operator.ASSIGN) {
            compoundAssignment((AssignExpr) node);
        } else if (!(node instanceof LambdaExpr
                || node instanceof SwitchExpr
                || node instanceof BodyDeclaration
                || node instanceof AnnotationExpr)) {
            parts(node);
        }
        if (node instanceof NameExpr || node instanceof FieldAccessExpr) {
            return Constants.mayBeConstant((Expression) node, scope)
                    ? Collections.singleton(((NodeWithSimpleName<?>) node).getNameAsString())
                    : NONE_NEEDED;
        }
        return NONE_NEEDED;
    }

    private void parts(Node node) {
        int[] mark = mark();
        List<Node> children = new ArrayList<>(node.getChildNodes());
        children.removeIf(child -> !child.getBegin().isPresent());
        children.sort(Comparator.comparing(child -> child.getBegin().get()));
        for (Node child : children) {
            // ECJ does not store the zeros with which a new array is filled anyway.
            if (!(node instanceof ArrayInitializerExpr && child instanceof Expression && isZero((Expression) child))) {
                readWhole(child);
            }
        }
        if (node instanceof AssertStmt) {
            restrict(mark, null);
        }
    }

    private @Nullable Set<String> binary(BinaryExpr binary) {
        String operator = binary.getOperator().asString();
        int[] mark = mark();
        Set<String> left = read(binary.getLeft());
        Set<String> right = read(binary.getRight());
        Set<String> witnesses = either(left, right);
        boolean isLogical = "&&||^".contains(operator);
        if (isLogical && !isNonZeroNumber(binary.getLeft()) && !isNonZeroNumber(binary.getRight())) {
            // One constant operand is enough for these to be folded, and for ECJ to drop the other.
            witnesses = both(left, right);
            restrict(mark, witnesses);
        }
        content.possibleOperators.add(operator);
        if (witnesses != null) {
            for (Expression operand : Arrays.asList(binary.getLeft(), binary.getRight())) {
                if (!Nodes.unwrap(operand).isBooleanLiteralExpr()) {
                    requireLiteral(operand, witnesses, operator.equals("+"));
                }
            }
            if (!Arrays.asList("&&", "||", "==", "!=").contains(operator)) {
                // Only a constant on the left can be the zero with which a compiler swaps the sides.
                boolean maySwap = Nodes.isComparison(binary)
                        && (left == null || !left.isEmpty())
                        && valueOf(binary.getRight()) == null;
                content.operators.add(new RequiredToken(
                        operator, witnesses, Nodes.isComparison(binary) ? maySwap : !isPositiveInt(binary.getRight())));
            }
        }
        return witnesses;
    }

    private @Nullable Set<String> unary(UnaryExpr unary) {
        String operator = unary.getOperator().asString();
        Set<String> witnesses = read(unary.getExpression());
        if (operator.length() == 2) {
            content.possibleOperators.addAll(Arrays.asList("+", "-"));
            content.operators.add(new RequiredToken(operator.substring(1), NONE_NEEDED, false));
            return NONE_NEEDED;
        }
        if (operator.equals("-") || operator.equals("~")) {
            content.possibleOperators.add(operator + "x");
            if (witnesses != null) {
                content.operators.add(new RequiredToken(operator + "x", witnesses, false));
            }
        }
        return witnesses;
    }

    private @Nullable Set<String> choice(ConditionalExpr choice) {
        int[] mark = mark();
        Set<String> condition = read(choice.getCondition());
        Set<String> witnesses = condition;
        for (Expression arm : Arrays.asList(choice.getThenExpr(), choice.getElseExpr())) {
            boolean isBoolean = Nodes.unwrap(arm).isBooleanLiteralExpr();
            if (!isBoolean) {
                requireLiteral(arm, NONE_NEEDED, false);
            }
            Set<String> own = read(arm);
            // ECJ folds a choice between two equal boolean constants, whatever its condition.
            witnesses = isBoolean || valueOf(arm) == null ? both(witnesses, own) : witnesses;
        }
        restrict(mark, condition);
        return witnesses;
    }

    private void compoundAssignment(AssignExpr assignment) {
        String operator = assignment.getOperator().asString().replace("=", "");
        read(assignment.getTarget());
        requireLiteral(assignment.getValue(), NONE_NEEDED, operator.equals("+"));
        read(assignment.getValue());
        content.possibleOperators.add(operator);
        content.operators.add(new RequiredToken(operator, NONE_NEEDED, !isPositiveInt(assignment.getValue())));
    }

    private static boolean isPositiveInt(Expression written) {
        Expression operand = Nodes.unwrap(written);
        return operand.isIntegerLiteralExpr()
                && !operand.asIntegerLiteralExpr().getValue().startsWith("0");
    }

    private void requireLiteral(Node node, Set<String> witnesses, boolean mayBeConcatenated) {
        Object value = node instanceof Expression ? valueOf((Expression) node) : null;
        if (value != null) {
            content.literals.add(new RequiredToken(value, witnesses, mayBeConcatenated));
        }
    }

    /** Returns how many literals and operators are required so far. */
    private int[] mark() {
        return new int[] {content.literals.size(), content.operators.size()};
    }

    /** Makes what was required since a mark depend on further witnesses, or withdraws it if there can be none. */
    private void restrict(int[] mark, @Nullable Set<String> witnesses) {
        for (List<RequiredToken> tokens : Arrays.asList(
                content.literals.subList(mark[0], content.literals.size()),
                content.operators.subList(mark[1], content.operators.size()))) {
            if (witnesses == null) {
                tokens.clear();
            } else if (!witnesses.isEmpty()) {
                tokens.forEach(token -> token.onlyIfRead.addAll(witnesses));
            }
        }
    }

    /** One operand that is no constant suffices. A name in capitals is the one less likely to be read. */
    private static @Nullable Set<String> either(@Nullable Set<String> left, @Nullable Set<String> right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        return right.isEmpty() || left.stream().anyMatch(name -> Character.isUpperCase(name.charAt(0))) ? right : left;
    }

    private static @Nullable Set<String> both(@Nullable Set<String> left, @Nullable Set<String> right) {
        // The bound keeps a long chain of conditions from taking quadratic time.
        if (left == null || right == null || left.size() + right.size() > 8) {
            return null;
        }
        Set<String> union = new HashSet<>(left);
        union.addAll(right);
        return union;
    }

    private static boolean isZero(Expression expression) {
        Object value = valueOf(expression);
        return value instanceof Double && (Double) value == 0;
    }

    private static boolean isNonZeroNumber(Expression expression) {
        return valueOf(expression) instanceof Double
                && !isZero(expression)
                && !Nodes.unwrap(expression).isBooleanLiteralExpr();
    }
}
