package io.github.seamline.internal.explain;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Builds the uses within expressions, in Java's order of evaluation. */
final class ExpressionUses {
    /** Methods that by convention leave their object and their arguments as they are. */
    private static final Pattern QUERY = Pattern.compile(
            "(get(?!And)|is|has|contains|to|as|compare|equals|index|lastIndex)([A-Z].*)?|size|length|hashCode|stream|charAt|keySet|values|entrySet|valueOf|format|print(ln|f)?|name|ordinal|\\w+Value");

    private final UseFlow flow;

    ExpressionUses(UseFlow flow) {
        this.flow = flow;
    }

    Use all(List<? extends Expression> expressions, Use next) {
        Use first = next;
        for (int i = expressions.size() - 1; i >= 0; i--) {
            first = of(expressions.get(i), first);
        }
        return first;
    }

    /** Evaluates the expressions directly within a node, from left to right. */
    Use parts(Node node, Use next) {
        List<Expression> parts = new ArrayList<>();
        for (Node child : node.getChildNodes()) {
            if (child instanceof ArrayCreationLevel) {
                ((ArrayCreationLevel) child).getDimension().ifPresent(parts::add);
            } else if (child instanceof Expression && !(child instanceof AnnotationExpr)) {
                parts.add((Expression) child);
            }
        }
        parts.sort(Comparator.comparingInt(flow.source.syntax::start));
        return all(parts, next);
    }

    Use condition(Expression test, Use yes, Use no) {
        if (test.isEnclosedExpr()) {
            return condition(test.asEnclosedExpr().getInner(), yes, no);
        } else if (test.isBooleanLiteralExpr()) {
            return test.asBooleanLiteralExpr().getValue() ? yes : no;
        } else if (test.isUnaryExpr() && test.asUnaryExpr().getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return condition(test.asUnaryExpr().getExpression(), no, yes);
        } else if (Nodes.isShortCircuit(test)) {
            BinaryExpr both = test.asBinaryExpr();
            Use right = condition(both.getRight(), yes, no);
            return both.getOperator() == BinaryExpr.Operator.AND
                    ? condition(both.getLeft(), right, no)
                    : condition(both.getLeft(), yes, right);
        }
        return of(test, flow.fork(test, yes, no));
    }

    Use of(Expression value, Use next) {
        DeclaredVariable named = variables().namedBy(value);
        if (named != null) {
            return flow.use(Use.Access.READ, value, named, next);
        } else if (value.isAssignExpr()) {
            AssignExpr assignment = value.asAssignExpr();
            Use stored = of(assignment.getValue(), store(assignment.getTarget(), next));
            boolean plain = assignment.getOperator() == AssignExpr.Operator.ASSIGN
                    && variables().namedBy(assignment.getTarget()) != null;
            return plain ? stored : of(assignment.getTarget(), stored);
        } else if (value.isUnaryExpr()
                && value.asUnaryExpr().getOperator().name().endsWith("CREMENT")) {
            return parts(value, store(value.asUnaryExpr().getExpression(), next));
        } else if (Nodes.isShortCircuit(value)) {
            return condition(value, next, next);
        } else if (value.isConditionalExpr()) {
            ConditionalExpr choice = value.asConditionalExpr();
            return condition(choice.getCondition(), of(choice.getThenExpr(), next), of(choice.getElseExpr(), next));
        } else if (value.isSwitchExpr()) {
            return flow.switchCases(value.asSwitchExpr(), next);
        } else if (value.isVariableDeclarationExpr()) {
            return declare(value.asVariableDeclarationExpr().getVariables(), next);
        } else if (value.isTypePatternExpr()) {
            return flow.use(Use.Access.WRITE, value, variables().declaredBy(value), next);
        } else if (value.isLambdaExpr()) {
            return deferred(value, next);
        } else if (value.isMethodReferenceExpr()) {
            return reference(value.asMethodReferenceExpr(), next);
        } else if (value.isMethodCallExpr()) {
            return parts(value, call(value.asMethodCallExpr(), next));
        } else if (value.isObjectCreationExpr()) {
            Use created = flow.use(Use.Access.CALL, value, null, next);
            for (Node member :
                    value.asObjectCreationExpr().getAnonymousClassBody().orElseGet(NodeList::new)) {
                created = deferred(member, created);
            }
            return parts(value, created);
        }
        return parts(value, next);
    }

    /**
     * Builds the uses that a lambda or a local class makes of variables outside it, and its calls. Its code may run
     * now, later or never, so each use is an optional branch at the place where it is declared.
     */
    Use deferred(Node code, Use next) {
        Use fork = flow.fork(code, next);
        Use nowhere = flow.fork(code);
        List<Use> starts = new ArrayList<>();
        if (code instanceof LambdaExpr
                || code instanceof CallableDeclaration
                || code instanceof InitializerDeclaration) {
            UseFlow inner = new UseFlow(flow.source, code);
            code.getChildNodes().stream()
                    .filter(Statement.class::isInstance)
                    .forEach(body -> starts.addAll(inner.gapAt(flow.source.syntax.start(body))));
        } else {
            code.getChildNodes()
                    .forEach(part -> starts.add(
                            part instanceof Expression ? of((Expression) part, nowhere) : deferred(part, nowhere)));
        }
        Node whole = code instanceof BodyDeclaration ? Nodes.parent(code) : code;
        for (Use each : Use.reach(starts, any -> true, any -> true)) {
            DeclaredVariable variable = each.variable;
            boolean outside =
                    variable != null && (variable.declaration == null || !Nodes.isWithin(variable.declaration, whole));
            if (outside || each.access == Use.Access.CALL) {
                fork.next.add(flow.use(each.access, each.node, variable, next));
            }
        }
        return fork;
    }

    private Use declare(List<VariableDeclarator> declarators, Use next) {
        Use first = next;
        for (int i = declarators.size() - 1; i >= 0; i--) {
            VariableDeclarator declarator = declarators.get(i);
            first = parts(
                    declarator,
                    flow.use(
                            declarator.getInitializer().isPresent() ? Use.Access.WRITE : Use.Access.DECLARE,
                            declarator,
                            variables().declaredBy(declarator),
                            first));
        }
        return first;
    }

    private Use call(MethodCallExpr call, Use next) {
        Use first = flow.use(Use.Access.CALL, call, null, next);
        String name = call.getNameAsString();
        if (QUERY.matcher(name).matches()) {
            return first;
        }
        for (Expression argument : call.getArguments()) {
            Type type = flow.source.expressionTypes.of(argument);
            boolean isPart =
                    type != null && flow.source.expressionTypes.isMutable(type) && !argument.isObjectCreationExpr();
            first = isPart || variables().namedBy(argument) != null ? change(argument, first) : first;
        }
        // A stream changes its source only through the code that it is given. A lambda's changes are seen by
        // themselves.
        Expression receiver = call.getScope().orElse(null);
        boolean isOnStream = receiver != null
                && receiver.findFirst(
                                MethodCallExpr.class,
                                each -> each.getNameAsString().matches("(parallelS|s)tream"))
                        .isPresent();
        boolean callsElements = name.matches("forEach\\w*|peek")
                && call.getArguments().stream()
                        .anyMatch(each -> each.isMethodReferenceExpr()
                                && variables()
                                                .namedBy(each.asMethodReferenceExpr()
                                                        .getScope())
                                        == null);
        return receiver == null || (isOnStream && !callsElements) ? first : change(receiver, first);
    }

    private Use reference(MethodReferenceExpr reference, Use next) {
        Use call = flow.use(Use.Access.CALL, reference, null, next);
        Expression scope = reference.getScope();
        DeclaredVariable target = scope.isTypeExpr()
                ? variables().namedBy(scope.asTypeExpr())
                : variables().namedBy(scope);
        if (target == null) {
            return of(scope, call);
        }
        return flow.use(
                Use.Access.READ,
                scope,
                target,
                QUERY.matcher(reference.getIdentifier()).matches() ? call : change(scope, call));
    }

    private Use store(Expression target, Use next) {
        DeclaredVariable variable = variables().namedBy(target);
        return variable != null ? flow.use(Use.Access.WRITE, target, variable, next) : change(target, next);
    }

    /** Adds a change of each variable through which an expression's object may be reached. */
    private Use change(Expression changed, Use next) {
        Use first = next;
        List<DeclaredVariable> variables = new ArrayList<>(flow.source.aliases.changedThrough(changed));
        Collections.reverse(variables);
        for (DeclaredVariable variable : variables) {
            first = flow.use(Use.Access.CHANGE, changed, variable, first);
        }
        return first;
    }

    private VariableResolver variables() {
        return flow.source.variables;
    }
}
