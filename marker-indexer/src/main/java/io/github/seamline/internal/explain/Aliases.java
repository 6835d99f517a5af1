package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ForEachStmt;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the variables through which one object may be reached. In {@code for (Line line : order.getLines())}, a change
 * of {@code line} is also one of {@code order}. The order of statements is ignored, which can only add variables.
 */
final class Aliases {
    private final VariableResolver variables;
    private final ExpressionTypes types;
    private final CollaboratorRules collaborators;

    /** For each variable, those that its object may have been taken from or put into. */
    private final Map<DeclaredVariable, Set<DeclaredVariable>> holders = new LinkedHashMap<>();

    /** The variables that may hold what a collaborator has handed out, such as an entity that is saved with no call. */
    private final Set<DeclaredVariable> fromCollaborators = new HashSet<>();

    private final Set<Node> scanned = Collections.newSetFromMap(new IdentityHashMap<>());

    Aliases(VariableResolver variables, ExpressionTypes types, CollaboratorRules collaborators) {
        this.variables = variables;
        this.types = types;
        this.collaborators = collaborators;
    }

    /** Returns the variables that a change to the value of an expression may show in. */
    Set<DeclaredVariable> changedThrough(Expression expression) {
        scanMemberAround(expression);
        Set<DeclaredVariable> changed = new LinkedHashSet<>();
        Deque<DeclaredVariable> open = new ArrayDeque<>(originsOf(expression));
        while (!open.isEmpty()) {
            DeclaredVariable variable = open.pop();
            if (types.isMutable(variable) && !collaborators.isCollaborator(variable) && changed.add(variable)) {
                open.addAll(holders.getOrDefault(variable, Collections.emptySet()));
            }
        }
        return changed;
    }

    /** Returns whether a variable's object may be seen through another variable that passes a test. */
    boolean isSeenThrough(DeclaredVariable variable, Predicate<DeclaredVariable> test) {
        return fromCollaborators.contains(variable)
                || holders.entrySet().stream()
                        .anyMatch(each -> each.getKey().equals(variable)
                                ? each.getValue().stream().anyMatch(test)
                                : each.getValue().contains(variable) && test.test(each.getKey()));
    }

    private void scanMemberAround(Node node) {
        Node member =
                Nodes.around(node, at -> at instanceof BodyDeclaration && Nodes.parent(at) instanceof TypeDeclaration);
        if (member != null && scanned.add(member)) {
            member.walk(this::scan);
        }
    }

    private void scan(Node node) {
        if (node instanceof VariableDeclarator && Nodes.parent(node) instanceof VariableDeclarationExpr) {
            Node statement = Nodes.parent(Nodes.parent(node));
            Optional<Expression> value = statement instanceof ForEachStmt
                    ? Optional.of(((ForEachStmt) statement).getIterable())
                    : ((VariableDeclarator) node).getInitializer();
            value.ifPresent(each -> link(variables.declaredBy(node), each));
        } else if (node instanceof AssignExpr) {
            AssignExpr assignment = (AssignExpr) node;
            DeclaredVariable target = variables.namedBy(assignment.getTarget());
            if (target != null && target.isLocal()) {
                link(target, assignment.getValue());
            } else {
                linkStored(assignment.getValue(), assignment.getTarget());
            }
        } else if (node instanceof InstanceOfExpr) {
            node.findAll(TypePatternExpr.class)
                    .forEach(pattern -> link(variables.declaredBy(pattern), ((InstanceOfExpr) node).getExpression()));
        } else if (node instanceof MethodCallExpr
                && ((MethodCallExpr) node).getScope().isPresent()) {
            MethodCallExpr call = (MethodCallExpr) node;
            for (Expression argument : call.getArguments()) {
                if (argument.isLambdaExpr()) {
                    argument.asLambdaExpr()
                            .getParameters()
                            .forEach(each -> link(
                                    variables.declaredBy(each), call.getScope().get()));
                } else if (call.getNameAsString().matches("(add|put|set|push|offer)([A-Z].*)?")) {
                    linkStored(argument, call.getScope().get());
                }
            }
        }
    }

    private void linkStored(Expression value, Expression container) {
        DeclaredVariable stored = variables.namedBy(value);
        if (stored != null && stored.isLocal()) {
            link(stored, container);
        }
    }

    private void link(DeclaredVariable variable, Expression holder) {
        for (DeclaredVariable origin : originsOf(holder)) {
            if (collaborators.isCollaborator(origin)) {
                fromCollaborators.add(variable);
            } else if (types.isMutable(origin) && types.isMutable(variable) && !origin.equals(variable)) {
                holders.computeIfAbsent(variable, key -> new LinkedHashSet<>()).add(origin);
            }
        }
    }

    /** Returns the variables that an expression's object may be, or be a part of: {@code order} for {@code order.lines().get(0)}. */
    private List<DeclaredVariable> originsOf(Expression written) {
        Expression expression = Nodes.unwrap(written);
        DeclaredVariable variable =
                expression.isTypeExpr() ? variables.namedBy(expression.asTypeExpr()) : variables.namedBy(expression);
        if (variable != null) {
            return Collections.singletonList(variable);
        }
        List<Expression> sources = new ArrayList<>();
        if (expression.isArrayAccessExpr()) {
            sources.add(expression.asArrayAccessExpr().getName());
        } else if (expression.isCastExpr()) {
            sources.add(expression.asCastExpr().getExpression());
        } else if (expression.isFieldAccessExpr()) {
            sources.add(expression.asFieldAccessExpr().getScope());
        } else if (expression.isConditionalExpr()) {
            sources.addAll(Arrays.asList(
                    expression.asConditionalExpr().getThenExpr(),
                    expression.asConditionalExpr().getElseExpr()));
        } else if (expression.isObjectCreationExpr()) {
            sources.addAll(expression.asObjectCreationExpr().getArguments());
        } else if (expression.isMethodCallExpr()) {
            // A method of no object, as in find(lines, id) or Arrays.asList(cells), may return a part of an argument.
            MethodCallExpr call = expression.asMethodCallExpr();
            List<DeclaredVariable> receivers =
                    call.getScope().map(this::originsOf).orElse(Collections.emptyList());
            if (!receivers.isEmpty()) {
                return receivers;
            }
            sources.addAll(call.getArguments());
        }
        return sources.stream().flatMap(each -> originsOf(each).stream()).collect(Collectors.toList());
    }
}
