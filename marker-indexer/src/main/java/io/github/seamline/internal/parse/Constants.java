package io.github.seamline.internal.parse;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import io.github.seamline.internal.flow.ConstantExpression;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.syntax.ConstantRules;
import io.github.seamline.internal.syntax.IntegerOperators;
import io.github.seamline.internal.syntax.LiteralValues;
import io.github.seamline.internal.syntax.Nodes;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out the constant expressions that case labels and constant conditions are made of. */
final class Constants implements ConstantExpression {
    private final Expression expression;
    private final LocalScope scope;

    Constants(Expression expression, LocalScope scope) {
        this.expression = expression;
        this.scope = scope;
    }

    /** Returns false if an expression is certainly no compile-time constant. Any field may be one. */
    static boolean mayBeConstant(Expression expression, LocalScope scope) {
        return ConstantRules.mayBeConstant(expression, name -> {
            Local local = name.isNameExpr() ? scope.find(name.asNameExpr().getNameAsString()) : null;
            return local == null || local.constant != null;
        });
    }

    /**
     * Returns whether a condition is like {@code "" != null}, which JavaCC generates. By the language's rules that is
     * no constant, but javac works it out and emits no test.
     */
    static boolean comparesLiteralWithNull(Expression condition) {
        if (!condition.isBinaryExpr() || !Nodes.isComparison(condition.asBinaryExpr())) {
            return false;
        }
        Expression left = condition.asBinaryExpr().getLeft();
        Expression right = condition.asBinaryExpr().getRight();
        return (mayBe(left, Expression::isNullLiteralExpr) && mayBe(right, Expression::isLiteralExpr))
                || (mayBe(left, Expression::isLiteralExpr) && mayBe(right, Expression::isNullLiteralExpr));
    }

    @Override
    public @Nullable Object value(Function<String, @Nullable Object> fields) {
        return value(expression, fields);
    }

    @Override
    public @Nullable String simpleName() {
        return expression.isNameExpr() || expression.isFieldAccessExpr()
                ? ((NodeWithSimpleName<?>) expression).getNameAsString()
                : null;
    }

    /** Returns whether an operand is of a kind, or is a {@code ?:} of which one side is, as javac may fold that. */
    private static boolean mayBe(Expression operand, Predicate<Expression> kind) {
        Expression inner = Nodes.unwrap(operand);
        return inner.isConditionalExpr()
                ? mayBe(inner.asConditionalExpr().getThenExpr(), kind)
                        || mayBe(inner.asConditionalExpr().getElseExpr(), kind)
                : kind.test(inner);
    }

    private static String nameOf(Expression name) {
        if (name.isFieldAccessExpr()) {
            return nameOf(name.asFieldAccessExpr().getScope()) + "."
                    + name.asFieldAccessExpr().getNameAsString();
        }
        return name.isNameExpr() ? name.asNameExpr().getNameAsString() : "?";
    }

    private @Nullable Object value(Expression part, Function<String, @Nullable Object> fields) {
        if (part.isEnclosedExpr()) {
            return value(part.asEnclosedExpr().getInner(), fields);
        } else if (part.isNameExpr() || part.isFieldAccessExpr()) {
            Local local = scope.find(nameOf(part));
            return local == null
                    ? fields.apply(nameOf(part))
                    : local.constant == null ? null : local.constant.value(fields);
        } else if (part.isConditionalExpr()) {
            Object condition = value(part.asConditionalExpr().getCondition(), fields);
            return condition == null
                    ? null
                    : value(
                            condition.equals(0)
                                    ? part.asConditionalExpr().getElseExpr()
                                    : part.asConditionalExpr().getThenExpr(),
                            fields);
        } else if (part.isCastExpr()) {
            return cast(
                    part.asCastExpr().getType().asString(),
                    value(part.asCastExpr().getExpression(), fields));
        } else if (part.isUnaryExpr()) {
            String operator = part.asUnaryExpr().getOperator().asString();
            Object operand = value(part.asUnaryExpr().getExpression(), fields);
            return operator.equals("!")
                    ? apply("^", 1, operand)
                    : operator.equals("~") ? apply("^", -1, operand) : apply(operator, 0, operand);
        } else if (part.isBinaryExpr()) {
            BinaryExpr binary = part.asBinaryExpr();
            Expression left = Nodes.unwrap(binary.getLeft());
            Expression right = Nodes.unwrap(binary.getRight());
            if (left.isLiteralExpr() && right.isLiteralExpr() && comparesLiteralWithNull(binary)) {
                return apply(
                        binary.getOperator().asString(),
                        left.isNullLiteralExpr() ? 0 : 1,
                        right.isNullLiteralExpr() ? 0 : 1);
            }
            return apply(binary.getOperator().asString(), value(left, fields), value(right, fields));
        }
        return part.isBooleanLiteralExpr()
                ? (Object) (part.asBooleanLiteralExpr().getValue() ? 1 : 0)
                : LiteralValues.of(part);
    }

    private static @Nullable Object cast(String type, @Nullable Object value) {
        if (!(value instanceof Number)) {
            return value;
        }
        int number = ((Number) value).intValue();
        switch (type) {
            case "byte":
                return (int) (byte) number;
            case "short":
                return (int) (short) number;
            case "char":
                return (int) (char) number;
            case "int":
                return number;
            default:
                return null;
        }
    }

    private static @Nullable Object apply(String operator, @Nullable Object left, @Nullable Object right) {
        if (left instanceof String && right instanceof String) {
            return operator.equals("+") ? (String) left + right : null;
        }
        if (!(left instanceof Integer && right instanceof Integer)) {
            return null;
        }
        int a = (Integer) left;
        int b = (Integer) right;
        if (IntegerOperators.isComparison(operator)) {
            return IntegerOperators.holds(operator, Integer.compare(a, b)) ? 1 : 0;
        }
        return IntegerOperators.dividesByZero(operator, b)
                ? null
                : (Object) (int) IntegerOperators.apply(operator, a, b, false);
    }
}
