package io.github.seamline.internal.parse;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.syntax.LiteralValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the update of a {@code for} loop that only counts, such as {@code i++, j -= 2}. */
final class LoopUpdates {
    private LoopUpdates() {}

    /** Returns what an update adds to each local, or null if it does anything else. */
    static @Nullable Map<Local, Integer> incrementsOf(List<Expression> update, LocalScope scope) {
        Map<Local, Integer> increments = new LinkedHashMap<>();
        for (Expression expression : update) {
            Expression target = expression.isUnaryExpr()
                    ? expression.asUnaryExpr().getExpression()
                    : expression.isAssignExpr() ? expression.asAssignExpr().getTarget() : expression;
            Local local = target.isNameExpr() ? scope.find(target.asNameExpr().getNameAsString()) : null;
            Integer step = local == null ? null : stepOf(expression);
            if (local == null || step == null || increments.put(local, step) != null) {
                return null;
            }
        }
        return increments;
    }

    private static @Nullable Integer stepOf(Expression expression) {
        if (expression.isUnaryExpr()) {
            UnaryExpr.Operator operator = expression.asUnaryExpr().getOperator();
            return operator == UnaryExpr.Operator.PREFIX_INCREMENT || operator == UnaryExpr.Operator.POSTFIX_INCREMENT
                    ? 1
                    : -1;
        }
        if (!expression.isAssignExpr()) {
            return null;
        }
        AssignExpr assignment = expression.asAssignExpr();
        Object value = LiteralValues.of(assignment.getValue());
        boolean adds = assignment.getOperator() == AssignExpr.Operator.PLUS;
        if (!(value instanceof Integer) || (Integer) value > Short.MAX_VALUE || (Integer) value < 0) {
            return null;
        }
        return adds
                ? (Integer) value
                : assignment.getOperator() == AssignExpr.Operator.MINUS ? (Integer) (-(Integer) value) : null;
    }
}
