package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Builds the pieces of expressions and conditions. */
final class ExpressionFlow {
    private final RoutineFlow flow;

    ExpressionFlow(RoutineFlow flow) {
        this.flow = flow;
    }

    /** Builds an expression statement, or a part of a for loop's header. Each initialised variable is one piece. */
    Step statement(Expression expression, Lines lines, FlowContext context, Step next) {
        if (!expression.isVariableDeclarationExpr()) {
            Expression target = expression.isAssignExpr()
                    ? Nodes.unwrap(expression.asAssignExpr().getTarget())
                    : null;
            Local assigned = target != null && target.isNameExpr()
                    ? context.scope().find(target.asNameExpr().getNameAsString())
                    : null;
            return piece(PieceKind.PLAIN, Collections.singletonList(expression), lines, context, piece -> {
                piece.next = next;
                piece.assigns = assigned;
            });
        }
        FlowContext inner = context.with(flow.declarations.after(expression, context.lexical));
        NodeList<VariableDeclarator> variables =
                expression.asVariableDeclarationExpr().getVariables();
        Step first = next;
        for (int i = variables.size() - 1; i >= 0; i--) {
            VariableDeclarator variable = variables.get(i);
            Step following = first;
            if (variable.getInitializer().isPresent()) {
                first = piece(PieceKind.PLAIN, Collections.singletonList(variable), lines, inner, piece -> {
                    piece.next = following;
                    piece.assigns = inner.scope().find(variable.getNameAsString());
                });
            }
        }
        return first;
    }

    Step statements(List<Expression> expressions, Lines lines, FlowContext context, Step next) {
        Step first = next;
        for (int i = expressions.size() - 1; i >= 0; i--) {
            first = statement(expressions.get(i), lines, context, first);
        }
        return first;
    }

    /** Builds a condition, with a test for each operand of {@code &&}, {@code ||} and {@code ?:}. */
    Step condition(Expression written, Lines lines, FlowContext context, Step whenTrue, Step whenFalse) {
        Expression condition = Nodes.unwrap(written);
        if (condition.isBooleanLiteralExpr()) {
            return condition.asBooleanLiteralExpr().getValue() ? whenTrue : whenFalse;
        }
        if (condition.isUnaryExpr() && condition.asUnaryExpr().getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return condition(condition.asUnaryExpr().getExpression(), lines, context, whenFalse, whenTrue);
        }
        BinaryExpr.Operator operator =
                condition.isBinaryExpr() ? condition.asBinaryExpr().getOperator() : null;
        if (operator == BinaryExpr.Operator.AND || operator == BinaryExpr.Operator.OR) {
            boolean and = operator == BinaryExpr.Operator.AND;
            Expression left = condition.asBinaryExpr().getLeft();
            Step right = condition(
                    condition.asBinaryExpr().getRight(), lines, withBindings(left, and, context), whenTrue, whenFalse);
            return condition(left, lines, context, and ? right : whenTrue, and ? whenFalse : right);
        }
        if (condition.isConditionalExpr() && isPrimitiveBoolean(condition)) {
            ConditionalExpr branching = condition.asConditionalExpr();
            Step then = condition(
                    branching.getThenExpr(),
                    lines,
                    withBindings(branching.getCondition(), true, context),
                    whenTrue,
                    whenFalse);
            Step otherwise = condition(
                    branching.getElseExpr(),
                    lines,
                    withBindings(branching.getCondition(), false, context),
                    whenTrue,
                    whenFalse);
            return condition(branching.getCondition(), lines, context, then, otherwise);
        }
        Piece.Comparison comparison = comparisonOf(condition, context.scope());
        return piece(PieceKind.TEST, Collections.singletonList(condition), lines, context, piece -> {
            piece.next = whenTrue;
            piece.otherwise = whenFalse;
            piece.comparison = comparison;
            piece.formula = FormulaReader.ofTest(condition, context.scope());
            String call =
                    condition.isMethodCallExpr() ? condition.asMethodCallExpr().getNameAsString() : "";
            piece.lastCall = Collections.frequency(piece.content.possibleCalls, call) == 1 && !piece.content.hasParts
                    ? call
                    : "";
            piece.constant =
                    Constants.mayBeConstant(condition, context.scope()) || Constants.comparesLiteralWithNull(condition)
                            ? new Constants(condition, context.scope())
                            : null;
            piece.content.branches |= comparison == Piece.Comparison.UNKNOWN;
        });
    }

    /** Returns the context with the pattern variables that a condition binds when it is true, or false. */
    FlowContext withBindings(Expression condition, boolean outcome, FlowContext context) {
        return context.with(context.scope().plus(flow.declarations.bindings(condition, outcome, context.lexical.body)));
    }

    /**
     * Builds the piece of some nodes. A switch expression within them holds statements and gaps, so it splits the
     * piece: one part leads into its cases, and the cases lead to a further part for the rest of the expression.
     *
     * @param connect sets the steps that follow the piece, and is applied to each part
     */
    Piece piece(PieceKind kind, List<? extends Node> nodes, Lines lines, FlowContext outer, Consumer<Piece> connect) {
        LocalScope scope = outer.scope();
        for (Node node : nodes) {
            for (Node part : node instanceof Expression ? Collections.singletonList(node) : node.getChildNodes()) {
                scope = scope.plus(flow.declarations.allBindings(part, outer.lexical.body));
            }
        }
        FlowContext context = outer.with(scope);
        flow.file.noteScope(nodes, scope);
        ContentReader reader = new ContentReader(flow.syntax, nodes, scope, kind == PieceKind.TEST);
        nested(reader, context);

        int offset = nodes.isEmpty() ? -1 : flow.syntax.start(nodes.get(0));
        List<Cases> later = new ArrayList<>();
        for (int i = reader.switches.size(); ; i--) {
            Piece piece = flow.piece(kind, context.lexical, offset, lines, null);
            piece.content = reader.content;
            piece.resumes = i > 0;
            flow.switches.removeLinesOfCases(piece, reader.switches);
            connect.accept(piece);
            if (reader.switches.subList(i, reader.switches.size()).stream().anyMatch(reader.unavoidable::contains)) {
                piece.next = null;
                piece.otherwise = null;
                piece.switches.clear();
            }
            piece.switches.addAll(later);
            if (i == 0) {
                return piece;
            }
            later.add(0, flow.switches.expression(reader.switches.get(i - 1), context, piece));
        }
    }

    /** Builds the lambdas and anonymous classes that a reader has found in a piece. */
    void nested(ContentReader reader, FlowContext context) {
        TypeFlow types = new TypeFlow(flow.file);
        reader.lambdas.forEach(lambda -> flow.routine.lambdas.add(types.lambda(lambda, flow, context.lexical)));
        reader.classes.forEach(creation ->
                types.anonymous(creation, creation.getAnonymousClassBody().get(), flow.type, context.scope()));
    }

    /**
     * Returns whether a {@code ?:} is certainly of type {@code boolean}. Compilers then emit a test in each of its
     * arms. If both arms are {@code Boolean} objects, they emit one test of the chosen value.
     */
    private static boolean isPrimitiveBoolean(Expression written) {
        Expression value = Nodes.unwrap(written);
        if (value.isConditionalExpr()) {
            return isPrimitiveBoolean(value.asConditionalExpr().getThenExpr())
                    || isPrimitiveBoolean(value.asConditionalExpr().getElseExpr());
        }
        return value.isBinaryExpr() || value.isUnaryExpr() || value.isBooleanLiteralExpr() || value.isInstanceOfExpr();
    }

    static Piece.Comparison comparisonOf(Expression test, LocalScope scope) {
        if (isAlwaysACall(test)
                || test.isNameExpr()
                || test.isFieldAccessExpr()
                || test.isArrayAccessExpr()
                || (test.isInstanceOfExpr()
                        && !test.asInstanceOfExpr().getPattern().isPresent())) {
            return Piece.Comparison.TRUTH;
        }
        if (!test.isBinaryExpr() || !Nodes.isComparison(test.asBinaryExpr())) {
            return Piece.Comparison.UNKNOWN;
        }
        BinaryExpr binary = test.asBinaryExpr();
        String operator = binary.getOperator().asString();
        if (operator.charAt(0) == '<' || operator.charAt(0) == '>') {
            return operator.length() == 1 ? Piece.Comparison.STRICT : Piece.Comparison.WEAK;
        }
        boolean equal = operator.equals("==");
        if (isNoBoolean(binary.getLeft(), scope) || isNoBoolean(binary.getRight(), scope)) {
            return equal ? Piece.Comparison.EQUAL_VALUE : Piece.Comparison.NOT_EQUAL_VALUE;
        }
        return equal ? Piece.Comparison.EQUAL : Piece.Comparison.NOT_EQUAL;
    }

    /** An arm that is no call may be a constant. The jump that chooses that arm would then leave the test too. */
    private static boolean isAlwaysACall(Expression written) {
        Expression test = Nodes.unwrap(written);
        return test.isConditionalExpr()
                ? isAlwaysACall(test.asConditionalExpr().getThenExpr())
                        && isAlwaysACall(test.asConditionalExpr().getElseExpr())
                : test.isMethodCallExpr();
    }

    private static boolean isNoBoolean(Expression written, LocalScope scope) {
        Expression operand = Nodes.unwrap(written);
        Local local = operand.isNameExpr() ? scope.find(operand.asNameExpr().getNameAsString()) : null;
        return local != null
                ? Arrays.asList("int", "char", "byte", "short").contains(local.type)
                : operand.isLiteralExpr() && !operand.isBooleanLiteralExpr();
    }
}
