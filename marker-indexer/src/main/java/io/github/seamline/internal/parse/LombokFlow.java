package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.GuardKind;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import java.util.Arrays;
import java.util.Collections;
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
                GuardKind.FINALLY, context.lexical, flow.syntax.start(statement), flow.syntax.end(block), lines.first);
        BiFunction<LexicalContext, Step, Step> close = (lexical, after) -> {
            Piece piece = flow.piece(PieceKind.PLAIN, lexical, guard.start, flow.syntax.lines(statement), after);
            piece.lines.add(new Lines(lines.last, lines.last));
            ContentReader.addNames(
                    flow.syntax.text.code(), guard.start, flow.syntax.end(statement), piece.content.names);
            piece.content.names.addAll(Arrays.asList("singletonList", "get", "preventNullAnalysis", "close"));
            annotation.findAll(StringLiteralExpr.class).forEach(method -> piece.content.names.add(method.getValue()));
            piece.content.branches = true;
            piece.content.hasEffect = true;
            return piece;
        };
        return withFinally(guard, lines, context, close);
    }

    /** Returns the context within a try whose finally block is one piece, which a function builds for each copy. */
    private FlowContext withFinally(
            Guard guard, Lines lines, FlowContext context, BiFunction<LexicalContext, Step, Step> close) {
        guard.exceptionalCopy = new Copy(context.lexical.copy);
        LexicalContext inHandler = context.lexical.with(guard.exceptionalCopy);
        flow.guards.generatedPiece(
                PieceKind.SAVE,
                guard,
                inHandler,
                lines,
                close.apply(inHandler, flow.guards.generatedPiece(PieceKind.RETHROW, guard, inHandler, lines, null)));
        return context.withinGuard(
                guard, after -> close.apply(context.lexical.with(new Copy(context.lexical.copy)), after));
    }

    /**
     * Builds a method's body within what {@code @Synchronized} and {@code @Locked} put around it, and returns its start.
     *
     * @param body builds the body itself, in a context and ahead of a step
     */
    Step wrap(MethodDeclaration method, BlockStmt block, BiFunction<FlowContext, Step, Step> body) {
        Lines header = flow.syntax.header(method, block);
        if (annotation(method, "Synchronized") != null) {
            return flow.guards.locking(
                    method,
                    Collections.emptyList(),
                    header,
                    flow.outermost(),
                    inner -> body.apply(inner, inner.leaveTo(flow.end(Lines.ALL))));
        }
        AnnotationExpr locked = method.getAnnotations().stream()
                .filter(annotation -> isLocked(annotation.getNameAsString()))
                .findFirst()
                .orElse(null);
        if (locked == null) {
            int closing = flow.syntax.lastLine(block);
            return body.apply(flow.outermost(), flow.end(new Lines(closing, closing)));
        }
        FlowContext outer = flow.outermost();
        Lines lines = flow.syntax.lines(method);
        Guard guard = new Guard(
                GuardKind.FINALLY, outer.lexical, flow.syntax.start(method), flow.syntax.end(method), lines.first);
        FlowContext inner =
                withFinally(guard, lines, outer, (lexical, after) -> lockCall("unlock", locked, lines, lexical, after));
        return lockCall("lock", locked, header, outer.lexical, body.apply(inner, inner.leaveTo(flow.end(Lines.ALL))));
    }

    /** Builds {@code $lock.lock()} or {@code $lock.readLock().unlock()}, on Lombok's field or on one that is named. */
    private Piece lockCall(String call, AnnotationExpr annotation, Lines lines, LexicalContext lexical, Step next) {
        Piece piece = flow.piece(PieceKind.PLAIN, lexical, flow.syntax.start(annotation), lines, next);
        piece.content.names.addAll(Arrays.asList(call, "readLock", "writeLock"));
        annotation.findAll(StringLiteralExpr.class).forEach(field -> piece.content.names.add(field.getValue()));
        piece.content.calls.add(call);
        piece.content.hasEffect = true;
        return piece;
    }

    /** Lombok follows the declaration of a {@code @Helper} class with {@code final H $H = new H();}. */
    Step helperInstance(TypeDeclaration<?> type, FlowContext context, Step next) {
        if (annotation(type, "Helper") == null) {
            return next;
        }
        Piece creation =
                flow.piece(PieceKind.PLAIN, context.lexical, flow.syntax.start(type), flow.syntax.lines(type), next);
        creation.content.captures = true;
        creation.content.hasEffect = true;
        creation.content.assigned.add("$" + type.getNameAsString());
        return creation;
    }

    /**
     * Lombok moves the initialiser of a {@code @Builder.Default} or a lazy {@code @Getter} into a method. What the
     * constructors have in its place, if anything, shows nothing of its text.
     */
    void allowMovedInitialiser(FieldDeclaration field, Piece piece) {
        AnnotationExpr getter = annotation(field, "Getter");
        boolean isLazy = getter != null
                && getter.isNormalAnnotationExpr()
                && getter.asNormalAnnotationExpr().getPairs().stream()
                        .anyMatch(pair -> pair.getNameAsString().equals("lazy"));
        if (isLazy || annotation(field, "Default") != null) {
            piece.content.hasEffect = false;
            piece.content.calls.clear();
            piece.content.literals.clear();
            piece.content.operators.clear();
        }
    }

    private boolean isLocked(String annotation) {
        return annotation.matches("(lombok\\.)?Locked(\\.Read|\\.Write)?")
                && flow.syntax.text.code().contains("lombok");
    }

    /** Returns the start of a body, with the checks that Lombok puts there for {@code @NonNull} parameters. */
    Step nullChecks(List<Parameter> parameters, GapStep body) {
        Step first = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            Parameter parameter = parameters.get(i);
            if (annotation(parameter, "NonNull") != null) {
                Piece check = flow.piece(
                        PieceKind.ASSERT,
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
