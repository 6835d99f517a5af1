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
import io.github.seamline.internal.flow.Enclosure;
import io.github.seamline.internal.flow.Guard;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.Piece;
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

    Step attempt(TryStmt statement, Context context, Step next) {
        if (!statement.getFinallyBlock().isPresent()) {
            return catching(statement, context, next);
        }
        BlockStmt block = statement.getFinallyBlock().get();
        Guard guard = guard(Guard.Kind.FINALLY, statement, context);
        LexicalContext inBlock = context.setting.enclosedBy(
                Enclosure.Kind.FINALLY, flow.syntax.start(block), flow.syntax.firstLine(block));
        Copy exceptional = new Copy(context.setting.copy);
        guard.exceptionalCopy = exceptional;
        LexicalContext inHandler = inBlock.with(exceptional);
        Piece rethrow = service(Piece.Kind.RETHROW, guard, inHandler, flow.syntax.lines(statement), null);
        Step handling = flow.statements.block(block, context.with(inHandler), rethrow);
        service(Piece.Kind.SAVE, guard, inHandler, flow.syntax.lines(statement), handling);

        // A block that never reaches its end forgets why it was entered, so one copy stands for all.
        boolean completes = Completion.isNormal(block);
        Context inner = context.guarded(
                guard,
                after -> completes
                        ? flow.statements.block(
                                block, context.with(inBlock.with(new Copy(context.setting.copy))), after)
                        : handling);
        return catching(statement, inner, inner.leaveTo(next));
    }







    Step synchronizedBlock(SynchronizedStmt statement, Context context, Step next) {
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
     * @param body builds that code, and leaves the context that it is given
     */
    Step locking(Node statement, List<Expression> lock, Lines header, Context context, Function<Context, Step> body) {
        Guard guard = guard(Guard.Kind.MONITOR, statement, context);
        service(Piece.Kind.UNLOCK_HANDLER, guard, context.setting, Lines.ALL, null);
        Context inner =
                context.guarded(guard, after -> service(Piece.Kind.UNLOCK, guard, context.setting, Lines.ALL, after));
        Step first =
                body.apply(inner.with(inner.setting.enclosedBy(Enclosure.Kind.SYNCHRONIZED, guard.start, guard.line)));
        Piece opener = flow.expressions.piece(Piece.Kind.LOCK, lock, header, context, piece -> piece.next = first);
        opener.content.hasEffect = true;
        guard.openers.add(opener);
        return opener;
    }

    private Step catching(TryStmt statement, Context context, Step next) {
        if (statement.getCatchClauses().isEmpty()) {
            return closing(statement, context, next);
        }
        Guard guard = guard(Guard.Kind.CATCH, statement, context);
        guard.catches = statement.getCatchClauses().size();
        for (CatchClause clause : statement.getCatchClauses()) {
            int start = flow.syntax.start(clause);
            Local caught = flow.file.local(clause.getParameter(), context.setting.body);
            LexicalContext inClause = context.setting
                    .with(context.scope().plus(caught))
                    .enclosedBy(Enclosure.Kind.CATCH, start, flow.syntax.firstLine(clause));
            Lines lines = new Lines(
                    flow.syntax.text.lineOf(flow.syntax.text.tokenBefore(start)),
                    flow.syntax.firstLine(clause.getBody()));
            Piece entry = service(
                    Piece.Kind.CATCH,
                    guard,
                    inClause,
                    lines,
                    flow.statements.block(clause.getBody(), context.with(inClause), next));
            entry.assigns = caught;
            ContentReader.addNames(
                    flow.syntax.text.code(), start, flow.syntax.start(clause.getBody()), entry.content.names);
        }
        return closing(statement, context.with(context.setting.with(guard)), next);
    }

    private Step closing(TryStmt statement, Context context, Step next) {
        BlockStmt block = statement.getTryBlock();
        if (statement.getResources().isEmpty()) {
            return flow.statements.block(block, context, next);
        }
        Guard guard = guard(Guard.Kind.RESOURCES, statement, context);
        Lines header = flow.syntax.header(statement, block);
        Context declared = context;
        for (Expression resource : statement.getResources()) {
            declared = declared.with(flow.declarations.after(resource, declared.setting));
        }
        closer(Piece.Kind.CLOSE_HANDLER, guard, statement, null);
        Context inner = declared.guarded(guard, after -> closer(Piece.Kind.CLOSE, guard, statement, after));
        inner = inner.with(inner.setting.enclosedBy(Enclosure.Kind.RESOURCES, guard.start, guard.line));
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
                    Piece.Kind.PLAIN, Collections.singletonList(node), header, declared, piece -> {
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

    private Piece closer(Piece.Kind kind, Guard guard, TryStmt statement, @Nullable Step next) {
        BlockStmt block = statement.getTryBlock();
        Piece piece = service(kind, guard, guard.outside, new Lines(guard.line, flow.syntax.firstLine(block)), next);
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

    private Guard guard(Guard.Kind kind, Node statement, Context context) {
        return new Guard(
                kind,
                context.setting,
                flow.syntax.start(statement),
                flow.syntax.end(statement),
                flow.syntax.firstLine(statement));
    }

    /** Creates a piece of the code that a compiler adds for a guard: a handler, or clean-up. */
    Piece service(Piece.Kind kind, Guard guard, LexicalContext setting, Lines lines, @Nullable Step next) {
        Piece piece = flow.piece(kind, setting, guard.start, lines, next);
        piece.serves = guard;
        return piece;
    }
}
