package io.github.seamline.internal.parse;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.SwitchStmt;
import io.github.seamline.internal.flow.Cases;
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Builds the flow of switch statements and switch expressions. */
final class SwitchFlow {
    private final RoutineFlow flow;

    SwitchFlow(RoutineFlow flow) {
        this.flow = flow;
    }

    Step statement(SwitchStmt statement, FlowContext context, Step next) {
        Cases cases = cases(statement.getEntries(), context.withTarget(FlowContext.BREAK, next), next, false);
        if (cases.otherwise == null) {
            cases.otherwise = next;
        }
        Lines header = statement.getEntries().isEmpty()
                ? flow.syntax.lines(statement)
                : flow.syntax.header(statement, statement.getEntry(0));
        return flow.expressions.piece(
                PieceKind.SELECTOR, Collections.singletonList(statement.getSelector()), header, context, piece -> {
                    piece.switches.add(cases);
                    piece.content.branches = true;
                    piece.content.hasParts = true;
                    addPatterns(piece, statement.getEntries());
                });
    }

    /** Builds the cases of a switch expression, which yield to the rest of the expression around it. */
    Cases expression(SwitchExpr expression, FlowContext context, Step rest) {
        LexicalContext inside = context.lexical.enclosedBy(
                EnclosureKind.SWITCH_EXPRESSION, flow.syntax.start(expression), flow.syntax.firstLine(expression));
        return cases(
                expression.getEntries(), context.with(inside).withTarget(FlowContext.YIELD, rest), new Link(), true);
    }

    /** Removes from a piece the lines that hold only cases of its switch expressions, which have their own pieces. */
    void removeLinesOfCases(Piece piece, List<SwitchExpr> expressions) {
        for (SwitchExpr expression : expressions) {
            int first = flow.syntax.header(expression, expression.getEntry(0)).last + 1;
            int last = flow.syntax.lastLine(expression) - 1;
            for (Lines range : Collections.unmodifiableList(new ArrayList<>(piece.lines))) {
                if (first <= last && range.contains(first)) {
                    piece.lines.remove(range);
                    piece.lines.add(new Lines(range.first, first - 1));
                    piece.lines.add(new Lines(last + 1, range.last));
                }
            }
        }
        expressions.forEach(expression -> addPatterns(piece, expression.getEntries()));
    }

    /** Adds the lines and names of pattern labels and {@code when} clauses to the selector, whose code tests them. */
    private void addPatterns(Piece piece, List<SwitchEntry> entries) {
        for (SwitchEntry entry : entries) {
            if (entry.getLabels().stream().anyMatch(Expression::isPatternExpr)) {
                piece.lines.add(labelLines(entry));
                piece.content.captures = true;
                ContentReader.addNames(
                        flow.syntax.text.code(),
                        flow.syntax.start(entry),
                        flow.syntax.end(lastOfLabel(entry)),
                        piece.content.names);
            }
        }
    }

    private Cases cases(List<SwitchEntry> entries, FlowContext context, Step end, boolean yields) {
        List<FlowContext> contexts = new ArrayList<>();
        LocalScope shared = context.scope();
        for (SwitchEntry entry : entries) {
            contexts.add(context.with(shared.plus(bindingsOf(entry, context.lexical.body))));
            for (Statement statement : entry.getStatements()) {
                if (statement.isExpressionStmt()) {
                    shared = flow.declarations.after(statement, context.lexical.with(shared));
                }
            }
        }
        Cases cases = new Cases();
        Step following = end;
        for (int i = entries.size() - 1; i >= 0; i--) {
            SwitchEntry entry = entries.get(i);
            FlowContext inner = contexts.get(i);
            following = entry.getType() == SwitchEntry.Type.STATEMENT_GROUP
                    ? group(entry, inner, following)
                    : rule(entry, inner, end, yields);
            cases.entries.add(describe(entry, inner, following));
            if (entry.isDefault() || entry.getLabels().isEmpty()) {
                cases.otherwise = following;
            }
        }
        Collections.reverse(cases.entries);
        return cases;
    }

    private Step group(SwitchEntry entry, FlowContext context, Step following) {
        int token = flow.syntax.text.tokenAtOrAfter(flow.syntax.end(entry));
        return flow.statements.sequence(
                entry.getStatements(),
                context,
                following,
                (lexical, after) -> flow.closingGap(entry, token, lexical, after));
    }

    private Step rule(SwitchEntry entry, FlowContext context, Step end, boolean yields) {
        Statement body = entry.getStatement(0);
        if (yields && body.isExpressionStmt()) {
            return flow.statements.singleStatement(
                    body,
                    context,
                    end,
                    after -> flow.statements.yieldPiece(body.asExpressionStmt().getExpression(), entry, context));
        }
        return flow.statements.singleStatement(body, context, end);
    }

    private Cases.CaseEntry describe(SwitchEntry entry, FlowContext context, Step target) {
        Cases.CaseEntry described = new Cases.CaseEntry(target, labelLines(entry));
        for (Expression label : entry.getLabels()) {
            described.isPattern |= label.isPatternExpr();
            described.isNull |= label.isNullLiteralExpr();
            if (!label.isPatternExpr() && !label.isNullLiteralExpr()) {
                described.constants.add(new Constants(label, context.scope()));
            }
        }
        described.bindings.addAll(bindingsOf(entry, context.lexical.body));
        entry.getGuard().map(Collections::singletonList).ifPresent(whenClause -> {
            flow.file.noteScope(whenClause, context.scope());
            flow.expressions.nested(new ContentReader(flow.syntax, whenClause, context.scope(), false), context);
        });
        return described;
    }

    private List<Local> bindingsOf(SwitchEntry entry, int body) {
        List<Local> bindings = new ArrayList<>();
        entry.getLabels().forEach(label -> bindings.addAll(flow.declarations.allBindings(label, body)));
        entry.getGuard().ifPresent(whenClause -> bindings.addAll(flow.declarations.bindings(whenClause, true, body)));
        return bindings;
    }

    private Lines labelLines(SwitchEntry entry) {
        int first = flow.syntax.firstLine(entry);
        return new Lines(first, entry.getLabels().isEmpty() ? first : flow.syntax.lastLine(lastOfLabel(entry)));
    }

    private static Expression lastOfLabel(SwitchEntry entry) {
        return entry.getGuard().orElseGet(() -> entry.getLabels().getLast().get());
    }
}
