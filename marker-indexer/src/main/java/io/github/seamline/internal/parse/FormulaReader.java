package io.github.seamline.internal.parse;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import io.github.seamline.internal.flow.Formula;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.syntax.LiteralValues;
import io.github.seamline.internal.syntax.Nodes;
import org.jspecify.annotations.Nullable;

/** Reads a test as a {@link Formula}, if it is one. */
final class FormulaReader {
    private FormulaReader() {}

    static @Nullable Formula ofTest(Expression test, LocalScope scope) {
        boolean compares = test.isBinaryExpr() && Nodes.isComparison(test.asBinaryExpr());
        return compares ? operation(test.asBinaryExpr(), scope, true) : operand(test, scope, true);
    }

    private static @Nullable Formula operation(BinaryExpr binary, LocalScope scope, boolean isFirst) {
        Formula right = operand(binary.getRight(), scope, false);
        Formula left = right == null ? null : operand(binary.getLeft(), scope, isFirst);
        return left == null
                ? null
                : new Formula(Formula.Form.OPERATION, binary.getOperator().asString(), left, right);
    }

    private static @Nullable Formula operand(Expression written, LocalScope scope, boolean isFirst) {
        Expression operand = Nodes.unwrap(written);
        Object literal = LiteralValues.of(operand);
        if (operand.isNullLiteralExpr() || literal instanceof Number) {
            return leaf(Formula.Form.LITERAL, literal);
        } else if (operand.isNameExpr()) {
            String name = operand.asNameExpr().getNameAsString();
            Local local = scope.find(name);
            return local != null ? leaf(Formula.Form.LOCAL, local) : leaf(Formula.Form.FIELD, name);
        } else if (operand.isFieldAccessExpr()) {
            Expression owner = operand.asFieldAccessExpr().getScope();
            boolean isOwn =
                    owner.isThisExpr() && !owner.asThisExpr().getTypeName().isPresent();
            return isOwn ? leaf(Formula.Form.FIELD, operand.asFieldAccessExpr().getNameAsString()) : null;
        } else if (operand.isMethodCallExpr()) {
            return isFirst ? leaf(Formula.Form.CALL, null) : null;
        }
        return operand.isBinaryExpr() && cannotThrow(operand.asBinaryExpr())
                ? operation(operand.asBinaryExpr(), scope, isFirst)
                : null;
    }

    private static boolean cannotThrow(BinaryExpr binary) {
        Object divisor = LiteralValues.of(Nodes.unwrap(binary.getRight()));
        switch (binary.getOperator()) {
            case PLUS:
            case MINUS:
            case MULTIPLY:
                return true;
            case DIVIDE:
            case REMAINDER:
                return divisor instanceof Number && ((Number) divisor).longValue() != 0;
            default:
                return false;
        }
    }

    private static Formula leaf(Formula.Form form, @Nullable Object value) {
        return new Formula(form, value, null, null);
    }
}
