package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.syntax.ConstantRules;
import io.github.seamline.internal.syntax.EvidentTypes;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The locals that statements and patterns bring into scope, by the rules of the language specification (6.3). */
final class Declarations {
    private final FileFlow file;

    Declarations(FileFlow file) {
        this.file = file;
    }

    /** Returns the scope that a statement leaves for the ones after it. */
    LocalScope after(Statement statement, LexicalContext before) {
        Expression condition = null;
        boolean when = false;
        if (statement.isExpressionStmt()) {
            return after(statement.asExpressionStmt().getExpression(), before);
        } else if (statement.isLabeledStmt()) {
            return after(statement.asLabeledStmt().getStatement(), before);
        } else if (statement.isIfStmt()) {
            IfStmt branching = statement.asIfStmt();
            if (!allBindings(branching.getCondition(), before.body).isEmpty()) {
                when = Completion.isNormal(branching.getThenStmt());
                condition = when
                                == branching
                                        .getElseStmt()
                                        .map(Completion::isNormal)
                                        .orElse(true)
                        ? null
                        : branching.getCondition();
            }
        } else if (statement instanceof NodeWithBody) {
            condition = Nodes.conditionOf(statement);
        }
        List<Local> bindings = condition == null ? Collections.emptyList() : bindings(condition, when, before.body);
        return bindings.isEmpty() || (!statement.isIfStmt() && Completion.isLeftByBreak(statement))
                ? before.scope
                : before.scope.plus(bindings);
    }

    /** Returns the scope after an expression that may be a declaration. */
    LocalScope after(Expression expression, LexicalContext before) {
        LocalScope scope = before.scope;
        if (expression.isVariableDeclarationExpr()) {
            for (VariableDeclarator variable :
                    expression.asVariableDeclarationExpr().getVariables()) {
                scope = scope.plus(local(variable, before.with(scope)));
            }
        }
        return scope;
    }

    Local local(VariableDeclarator variable, LexicalContext before) {
        Local local = file.local(variable, variable.getNameAsString(), variable.getType(), before.body);
        boolean isFinal = ((VariableDeclarationExpr) variable.getParentNode().get()).isFinal();
        boolean constantType = ConstantRules.isConstantType(variable.getType());
        Expression value = variable.getInitializer().orElse(null);
        if (isFinal && constantType && value != null && Constants.mayBeConstant(value, before.scope)) {
            local.constant = new Constants(value, before.scope);
        }
        local.evidentType = value == null ? "" : evidentType(value, before.scope);
        return local;
    }

    /** Returns the value of {@link Local#evidentType} for an initialiser. */
    private static String evidentType(Expression written, LocalScope scope) {
        Expression value = Nodes.unwrap(written);
        Local named = value.isNameExpr() ? scope.find(value.asNameExpr().getNameAsString()) : null;
        if (named != null) {
            return named.type.equals("var") ? named.evidentType : named.type;
        }
        String operator = value.isBinaryExpr()
                ? value.asBinaryExpr().getOperator().asString()
                : value.isUnaryExpr() ? value.asUnaryExpr().getOperator().asString() : "";
        if (Arrays.asList("+", "-", "*", "/", "%", "~", "<<", ">>", ">>>").contains(operator)) {
            // Arithmetic never gives a boolean, char, byte or short, so of the types stored as an int only int is left.
            return "int";
        }
        Type type = EvidentTypes.of(value);
        return type == null ? "" : type.asString();
    }

    /** Returns the pattern variables that are in scope where a condition is known to be true, or false. */
    List<Local> bindings(Expression condition, boolean outcome, int body) {
        List<Local> bound = new ArrayList<>();
        collect(condition, outcome, body, bound);
        return bound;
    }

    /** Returns every pattern variable in an expression, except those in its lambdas, classes and switch cases. */
    List<Local> allBindings(Node node, int body) {
        List<Local> bound = new ArrayList<>();
        collectAll(node, body, bound);
        return bound;
    }

    private void collect(Expression condition, boolean outcome, int body, List<Local> bound) {
        if (condition.isEnclosedExpr()) {
            collect(condition.asEnclosedExpr().getInner(), outcome, body, bound);
        } else if (condition.isUnaryExpr()
                && condition.asUnaryExpr().getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            collect(condition.asUnaryExpr().getExpression(), !outcome, body, bound);
        } else if (condition.isBinaryExpr()
                && condition.asBinaryExpr().getOperator()
                        == (outcome ? BinaryExpr.Operator.AND : BinaryExpr.Operator.OR)) {
            collect(condition.asBinaryExpr().getLeft(), outcome, body, bound);
            collect(condition.asBinaryExpr().getRight(), outcome, body, bound);
        } else if (condition.isInstanceOfExpr() && outcome) {
            condition.asInstanceOfExpr().getPattern().ifPresent(pattern -> collectAll(pattern, body, bound));
        }
    }

    private void collectAll(Node node, int body, List<Local> bound) {
        if (node instanceof TypePatternExpr) {
            TypePatternExpr pattern = (TypePatternExpr) node;
            bound.add(file.local(pattern, pattern.getNameAsString(), pattern.getType(), body));
        } else if (node instanceof Expression && !(node instanceof LambdaExpr)) {
            node.getChildNodes().forEach(child -> collectAll(child, body, bound));
        }
    }
}
