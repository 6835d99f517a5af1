package io.github.seamline.internal.parse;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.seamline.internal.syntax.JumpTargets;
import io.github.seamline.internal.syntax.Nodes;

/** Whether a statement can complete normally, by the rules of the language specification (14.22). */
final class Completion {
    private Completion() {}

    static boolean isNormal(Statement statement) {
        if (statement.isBlockStmt()) {
            return isNormal(statement.asBlockStmt().getStatements());
        } else if (statement.isIfStmt()) {
            IfStmt branching = statement.asIfStmt();
            return isNormal(branching.getThenStmt())
                    || branching.getElseStmt().map(Completion::isNormal).orElse(true);
        } else if (statement.isLabeledStmt()) {
            return isNormal(statement.asLabeledStmt().getStatement()) || isLeftByBreak(statement);
        } else if (statement.isSynchronizedStmt()) {
            return isNormal(statement.asSynchronizedStmt().getBody());
        } else if (statement.isTryStmt()) {
            TryStmt tryStatement = statement.asTryStmt();
            return tryStatement.getFinallyBlock().map(Completion::isNormal).orElse(true)
                    && (isNormal(tryStatement.getTryBlock())
                            || tryStatement.getCatchClauses().stream().anyMatch(clause -> isNormal(clause.getBody())));
        } else if (statement.isSwitchStmt()) {
            return isNormal(statement.asSwitchStmt());
        } else if (statement.isDoStmt() && !isNormal(statement.asDoStmt().getBody())) {
            return isLeftByBreak(statement)
                    || statement.findFirst(ContinueStmt.class).isPresent();
        } else if (statement.isWhileStmt() || statement.isDoStmt() || statement.isForStmt()) {
            Expression condition = Nodes.conditionOf(statement);
            return (condition != null && !isTrue(condition)) || isLeftByBreak(statement);
        }
        return !(statement.isReturnStmt()
                || statement.isThrowStmt()
                || statement.isBreakStmt()
                || statement.isContinueStmt()
                || statement.isYieldStmt());
    }

    /** Returns whether a loop, a switch or a labelled statement is the target of a {@code break}. */
    static boolean isLeftByBreak(Statement statement) {
        return statement
                .findFirst(BreakStmt.class, jump -> Nodes.isSame(JumpTargets.of(jump), statement))
                .isPresent();
    }

    private static boolean isNormal(NodeList<Statement> statements) {
        return statements.getLast().map(Completion::isNormal).orElse(true);
    }

    private static boolean isNormal(SwitchStmt branching) {
        NodeList<SwitchEntry> entries = branching.getEntries();
        boolean exhaustive = entries.stream()
                .anyMatch(
                        entry -> entry.isDefault() || entry.getLabels().stream().anyMatch(Expression::isPatternExpr));
        return !exhaustive
                || isLeftByBreak(branching)
                || isNormal(entries.get(entries.size() - 1).getStatements())
                || entries.stream()
                        .anyMatch(entry ->
                                entry.getType() != SwitchEntry.Type.STATEMENT_GROUP && isNormal(entry.getStatements()));
    }

    private static boolean isTrue(Expression condition) {
        return condition.isEnclosedExpr()
                ? isTrue(condition.asEnclosedExpr().getInner())
                : condition.isBooleanLiteralExpr()
                        && condition.asBooleanLiteralExpr().getValue();
    }
}
