package io.github.seamline.internal.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types that the source leaves out, where its text alone shows them. */
public final class EvidentTypes {
    /** The JDK's functional interfaces whose first type arguments are their parameters' types. */
    private static final Pattern FUNCTIONS =
            Pattern.compile("(To(Int|Long|Double))?(Bi)?(Function|Consumer|Predicate)|(Un|Bin)aryOperator|Comparator");

    private EvidentTypes() {}

    /** Returns the type of a literal, cast, {@code new} or comparison; null for other expressions. */
    public static @Nullable Type of(Expression written) {
        Expression value = Nodes.unwrap(written);
        if (value.isObjectCreationExpr()) {
            return value.asObjectCreationExpr().getType();
        } else if (value.isCastExpr()) {
            return value.asCastExpr().getType();
        } else if (value.isUnaryExpr()) {
            return value.asUnaryExpr().getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT
                    ? PrimitiveType.booleanType()
                    : of(value.asUnaryExpr().getExpression());
        } else if (value.isStringLiteralExpr() || value.isTextBlockLiteralExpr()) {
            return new ClassOrInterfaceType(null, "String");
        } else if (value.isDoubleLiteralExpr()) {
            return value.asDoubleLiteralExpr().getValue().matches(".*[fF]")
                    ? PrimitiveType.floatType()
                    : PrimitiveType.doubleType();
        } else if (value.isIntegerLiteralExpr()) {
            return PrimitiveType.intType();
        } else if (value.isLongLiteralExpr()) {
            return PrimitiveType.longType();
        } else if (value.isCharLiteralExpr()) {
            return PrimitiveType.charType();
        }
        boolean isBoolean = value.isBooleanLiteralExpr()
                || value.isInstanceOfExpr()
                || Nodes.isShortCircuit(value)
                || (value.isBinaryExpr() && Nodes.isComparison(value.asBinaryExpr()));
        return isBoolean ? PrimitiveType.booleanType() : null;
    }

    /** Returns an untyped parameter's type if its lambda is stored or returned as, say, a {@code Function<A, B>}. */
    public static @Nullable Type ofLambdaParameter(Parameter parameter) {
        Node lambda = Nodes.parent(parameter);
        Node holder = Nodes.parent(lambda);
        if (holder instanceof ReturnStmt) {
            holder = Nodes.bodyAround(holder);
        }
        Type target = holder instanceof VariableDeclarator || holder instanceof MethodDeclaration
                ? ((NodeWithType<?, ?>) holder).getType()
                : null;
        if (!(lambda instanceof LambdaExpr)
                || target == null
                || !target.isClassOrInterfaceType()
                || !FUNCTIONS
                        .matcher(target.asClassOrInterfaceType().getNameAsString())
                        .matches()) {
            return null;
        }
        int index = ((LambdaExpr) lambda).getParameters().indexOf(parameter);
        return target.asClassOrInterfaceType()
                .getTypeArguments()
                .filter(NodeList::isNonEmpty)
                .map(types -> types.get(Math.min(index, types.size() - 1)))
                .orElse(null);
    }
}
