package io.github.seamline.internal.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.type.Type;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Which expressions can be compile-time constants, by the language specification (15.29). */
public final class ConstantRules {
    private ConstantRules() {}

    /**
     * Returns false if an expression is certainly no constant.
     *
     * @param nameMayBeConstant decides that for each simple or qualified name in the expression
     */
    public static boolean mayBeConstant(Expression expression, Predicate<Expression> nameMayBeConstant) {
        if (expression.isNameExpr() || expression.isFieldAccessExpr()) {
            return nameMayBeConstant.test(expression);
        }
        boolean isOperator = expression.isEnclosedExpr()
                || expression.isUnaryExpr()
                || expression.isBinaryExpr()
                || expression.isCastExpr()
                || expression.isConditionalExpr();
        if (!isOperator) {
            return expression.isLiteralExpr() && !expression.isNullLiteralExpr();
        }
        List<Node> operands = expression.getChildNodes();
        // A long chain such as a + b + c nests to the left, so starting on the right often ends the search early.
        for (int i = operands.size() - 1; i >= 0; i--) {
            if (operands.get(i) instanceof Expression
                    && !mayBeConstant((Expression) operands.get(i), nameMayBeConstant)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a final variable of a type can be a constant: a primitive, a string, or {@code var}. */
    public static boolean isConstantType(Type type) {
        return type.isPrimitiveType()
                || Arrays.asList("String", "java.lang.String", "var").contains(type.asString());
    }
}
