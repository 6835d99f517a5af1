package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.seamline.internal.flow.Copy;
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.GuardKind;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the flow of {@code try} and {@code synchronized}, with the handlers and copies that compilers make. */
final class GuardFlow {
    private final RoutineFlow flow;

    GuardFlow(RoutineFlow flow) {
        this.flow = flow;
    }

    Step tryStatement(TryStmt statement, FlowContext context, Step next) {
        if (!statement.getFinallyBlock().isPresent()) {
            return withCatchClauses(statement, context, next);
        }
        BlockStmt block = statement.getFinallyBlock().get();
        Guard guard = guard(GuardKind.FINALLY, statement, context);
        LexicalContext inBlock = context.lexical.enclosedBy(
                EnclosureKind.FINALLY, flow.syntax.start(block), flow.syntax.firstLine(block));
        Copy exceptional = new Copy(context.lexical.copy);
        guard.exceptionalCopy = exceptional;
        LexicalContext inHandler = inBlock.with(exceptional);
        Piece rethrow = generatedPiece(PieceKind.RETHROW, guard, inHandler, flow.syntax.lines(statement), null);
        Step handling = flow.statements.block(block, context.with(inHandler), rethrow);
        generatedPiece(PieceKind.SAVE, guard, inHandler, flow.syntax.lines(statement), handling);

        // If the finally block cannot complete normally, it does not matter where the flow was heading. All ways into
        // it then share the copy that handles exceptions.
        boolean completes = Completion.isNormal(block);
        FlowContext inner = context.withinGuard(
                guard,
                after -> completes
                        ? flow.statements.block(
                                block, context.with(inBlock.with(new Copy(context.lexical.copy))), after)
                        : handling);
        return withCatchClauses(statement, inner, inner.leaveTo(next));
    }

    Step synchronizedBlock(SynchronizedStmt statement, FlowContext context, Step next) {
        return locking(
                statement,
                Collections.singletonList(statement.getExpression()),
                flow.syntax.header(statement, statement.getBody()),
                context,
                inner -> flow.statements.block(statement.getBody(), inner, inner.leaveTo(next)));
    }

    /**
     * Builds code that runs under a lock.
     *
     * @param body builds that code in the given context, and must end it with {@link FlowContext#leaveTo}
     */
    Step locking(
            Node statement,
            List<Expression> lock,
            Lines header,
            FlowContext context,
            Function<FlowContext, Step> body) {
        Guard guard = guard(GuardKind.MONITOR, statement, context);
        generatedPiece(PieceKind.UNLOCK_HANDLER, guard, context.lexical, Lines.ALL, null);
        FlowContext inner = context.withinGuard(
                guard, after -> generatedPiece(PieceKind.UNLOCK, guard, context.lexical, Lines.ALL, after));
        Step first =
                body.apply(inner.with(inner.lexical.enclosedBy(EnclosureKind.SYNCHRONIZED, guard.start, guard.line)));
        Piece opener = flow.expressions.piece(PieceKind.LOCK, lock, header, context, piece -> piece.next = first);
        opener.content.hasEffect = true;
        guard.openers.add(opener);
        return opener;
    }

    private Step withCatchClauses(TryStmt statement, FlowContext context, Step next) {
        if (statement.getCatchClauses().isEmpty()) {
            return withResources(statement, context, next);
        }
        Guard guard = guard(GuardKind.CATCH, statement, context);
        guard.catches = statement.getCatchClauses().size();
        for (CatchClause clause : statement.getCatchClauses()) {
            int start = flow.syntax.start(clause);
            Local caught = flow.file.local(clause.getParameter(), context.lexical.body);
            LexicalContext inClause = context.lexical
                    .with(context.scope().plus(caught))
                    .enclosedBy(EnclosureKind.CATCH, start, flow.syntax.firstLine(clause));
            Lines lines = new Lines(
                    flow.syntax.text.lineOf(flow.syntax.text.tokenBefore(start)),
                    flow.syntax.firstLine(clause.getBody()));
            Piece entry = generatedPiece(
                    PieceKind.CATCH,
                    guard,
                    inClause,
                    lines,
                    flow.statements.block(clause.getBody(), context.with(inClause), next));
            entry.assigns = caught;
            ContentReader.addNames(
                    flow.syntax.text.code(), start, flow.syntax.start(clause.getBody()), entry.content.names);
        }
        return withResources(statement, context.with(context.lexical.with(guard)), next);
    }

    private Step withResources(TryStmt statement, FlowContext context, Step next) {
        BlockStmt block = statement.getTryBlock();
        if (statement.getResources().isEmpty()) {
            return flow.statements.block(block, context, next);
        }
        Guard guard = guard(GuardKind.RESOURCES, statement, context);
        Lines header = flow.syntax.header(statement, block);
        FlowContext declared = context;
        for (Expression resource : statement.getResources()) {
            declared = declared.with(flow.declarations.after(resource, declared.lexical));
        }
        closingPiece(PieceKind.CLOSE_HANDLER, guard, statement, null);
        FlowContext inner =
                declared.withinGuard(guard, after -> closingPiece(PieceKind.CLOSE, guard, statement, after));
        inner = inner.with(inner.lexical.enclosedBy(EnclosureKind.RESOURCES, guard.start, guard.line));
        Step first = flow.statements.block(block, inner, inner.leaveTo(next));
        for (int i = statement.getResources().size() - 1; i >= 0; i--) {
            Expression resource = statement.getResources().get(i);
            Node node = resource.isVariableDeclarationExpr()
                    ? resource.asVariableDeclarationExpr().getVariable(0)
                    : resource;
            Local local = node instanceof VariableDeclarator || node instanceof NameExpr
                    ? declared.scope().find(((NodeWithSimpleName<?>) node).getNameAsString())
                    : null;
            Step following = first;
            Piece opener = flow.expressions.piece(
                    PieceKind.PLAIN, Collections.singletonList(node), header, declared, piece -> {
                        piece.next = following;
                        piece.assigns = node instanceof VariableDeclarator ? local : null;
                        piece.content.hasParts = true;
                        piece.serves = guard;
                    });
            guard.openers.add(0, opener);
            guard.resources.add(0, local);
            first = opener;
        }
        return first;
    }

    private Piece closingPiece(PieceKind kind, Guard guard, TryStmt statement, @Nullable Step next) {
        BlockStmt block = statement.getTryBlock();
        Piece piece =
                generatedPiece(kind, guard, guard.outside, new Lines(guard.line, flow.syntax.firstLine(block)), next);
        piece.lines.add(new Lines(flow.syntax.lastLine(block), flow.syntax.lastLine(block)));
        for (Expression resource : statement.getResources()) {
            Node name = resource.isVariableDeclarationExpr()
                    ? resource.asVariableDeclarationExpr().getVariable(0).getName()
                    : resource;
            ContentReader.addNames(
                    flow.syntax.text.code(), flow.syntax.start(name), flow.syntax.end(name), piece.content.names);
        }
        return piece;
    }

    private Guard guard(GuardKind kind, Node statement, FlowContext context) {
        return new Guard(
                kind,
                context.lexical,
                flow.syntax.start(statement),
                flow.syntax.end(statement),
                flow.syntax.firstLine(statement));
    }

    /** Creates a piece of the code that a compiler adds for a guard: a handler, or clean-up. */
    Piece generatedPiece(PieceKind kind, Guard guard, LexicalContext lexical, Lines lines, @Nullable Step next) {
        Piece piece = flow.piece(kind, lexical, guard.start, lines, next);
        piece.serves = guard;
        return piece;
    }
}
