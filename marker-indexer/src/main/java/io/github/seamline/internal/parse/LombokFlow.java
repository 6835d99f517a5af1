package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Builds the flow of the code that Lombok adds to a body, which the source does not show. */
final class LombokFlow {
    private final RoutineFlow flow;

    LombokFlow(RoutineFlow flow) {
        this.flow = flow;
    }

    /**
     * Lombok wraps the statements after a {@code @Cleanup} declaration in a try-finally. Returns the context within
     * that, or null for any other statement.
     */
    @Nullable
    FlowContext cleanup(Statement statement, FlowContext context) {
        Expression declaration =
                statement.isExpressionStmt() ? statement.asExpressionStmt().getExpression() : null;
        AnnotationExpr annotation = declaration != null && declaration.isVariableDeclarationExpr()
                ? annotation(declaration.asVariableDeclarationExpr(), "Cleanup")
                : null;
        if (annotation == null) {
            return null;
        }
        Node block = statement.getParentNode().get();
        Lines lines = new Lines(flow.syntax.firstLine(statement), flow.syntax.lastLine(block));
        Guard guard = new Guard(
                Guard.Kind.FINALLY, context.lexical, flow.syntax.start(statement), flow.syntax.end(block), lines.first);
        BiFunction<LexicalContext, Step, Step> close = (lexical, after) -> {
            Piece piece = flow.piece(Piece.Kind.PLAIN, lexical, guard.start, flow.syntax.lines(statement), after);
            piece.lines.add(new Lines(lines.last, lines.last));
            ContentReader.addNames(
                    flow.syntax.text.code(), guard.start, flow.syntax.end(statement), piece.content.names);
            piece.content.names.addAll(Arrays.asList("singletonList", "get", "preventNullAnalysis", "close"));
            annotation.findAll(StringLiteralExpr.class).forEach(method -> piece.content.names.add(method.getValue()));
            piece.content.branches = true;
            piece.content.hasEffect = true;
            return piece;
        };
        guard.exceptionalCopy = new Copy(context.lexical.copy);
        LexicalContext inHandler = context.lexical.with(guard.exceptionalCopy);
        flow.guards.generatedPiece(
                Piece.Kind.SAVE,
                guard,
                inHandler,
                lines,
                close.apply(inHandler, flow.guards.generatedPiece(Piece.Kind.RETHROW, guard, inHandler, lines, null)));
        return context.withinGuard(
                guard, after -> close.apply(context.lexical.with(new Copy(context.lexical.copy)), after));
    }

    /** Returns the start of a body, with the checks that Lombok puts there for {@code @NonNull} parameters. */
    Step nullChecks(List<Parameter> parameters, GapStep body) {
        Step first = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            Parameter parameter = parameters.get(i);
            if (annotation(parameter, "NonNull") != null) {
                Piece check = flow.piece(
                        Piece.Kind.ASSERT,
                        body.setting,
                        flow.syntax.start(parameter),
                        flow.syntax.lines(parameter),
                        first);
                check.content.names.addAll(Arrays.asList(parameter.getNameAsString(), "checkNotNull"));
                first = check;
            }
        }
        return first;
    }

    /** Returns one of Lombok's annotations if a node has it, and the file mentions Lombok. */
    @Nullable
    AnnotationExpr annotation(NodeWithAnnotations<?> node, String name) {
        return node.getAnnotations().stream()
                .filter(annotation -> annotation.getName().getIdentifier().equals(name)
                        && flow.syntax.text.code().contains("lombok"))
                .findFirst()
                .orElse(null);
    }
}
