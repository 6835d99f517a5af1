package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.Enclosure;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds the flow of blocks, branches, loops and simple statements. Each method returns the first step. */
final class StatementFlow {
    /** The numbers of a node's gaps. */
    static final int BEFORE = 0;

    static final int CLOSING = 1;
    private static final int AFTER = 2;
    private static final int REPEAT = 3;

    private final RoutineFlow flow;

    StatementFlow(RoutineFlow flow) {
        this.flow = flow;
    }

    GapStep block(BlockStmt block, Context context, Step next) {
        return sequence(
                block.getStatements(),
                context,
                next,
                (setting, after) -> flow.closingGap(block, flow.syntax.end(block) - 1, setting, after));
    }

    /**
     * Builds statements with a gap before each.
     *
     * @param last builds the gap after them, from the setting that they leave and the step that follows
     */
    GapStep sequence(
            List<Statement> statements, Context context, Step next, BiFunction<LexicalContext, Step, GapStep> last) {
        List<Context> contexts = new ArrayList<>(Collections.singletonList(context));
        Step end = next;
        for (Statement statement : statements) {
            Context before = contexts.get(contexts.size() - 1);
            Context after = before.with(flow.declarations.after(statement, before.setting));
            Context guarded = flow.lombok.cleanup(statement, after);
            end = guarded == null ? end : guarded.leaveTo(end);
            contexts.add(guarded == null ? after : guarded);
        }
        GapStep gap = last.apply(contexts.get(statements.size()).setting, end);
        for (int i = statements.size() - 1; i >= 0; i--) {
            Context before = contexts.get(i);
            gap = flow.gapBefore(
                    statements.get(i),
                    before.setting,
                    code(statements.get(i), Collections.emptyList(), before, gap),
                    gap);
        }
        return gap;
    }

    /** Builds a statement that stands outside any block, as the branch of an {@code if} may. */
    GapStep lone(Statement statement, Context context, Step next) {
        return lone(statement, context, next, after -> code(statement, Collections.emptyList(), context, after));
    }

    GapStep lone(Statement statement, Context context, Step next, UnaryOperator<Step> code) {
        // Sharing the gap that follows keeps the ways out of a long else-if chain short.
        GapStep after =
                next instanceof GapStep ? (GapStep) next : flow.hiddenGap(statement, AFTER, context.setting, next);
        return flow.gapBefore(statement, context.setting, code.apply(after), after);
    }

    /** Builds the value of a {@code return}, or of a lambda that is an expression. */
    Step returning(List<? extends Node> value, Node owner, Context context, @Nullable Step otherwise) {
        Step way = context.take(Context.RETURN);
        return flow.expressions.piece(Piece.Kind.RETURN, value, flow.syntax.lines(owner), context, piece -> {
            piece.next = otherwise != null ? otherwise : way;
            piece.isDeferred = way != flow.tail;
        });
    }

    Step yielding(Expression value, Node owner, Context context) {
        Step way = context.take(Context.YIELD);
        Step rest = way;
        while (rest instanceof Link) {
            rest = ((Link) rest).afterCleanUp;
        }
        if (rest != way && rest instanceof Piece && Constants.mayBeConstant(value, context.scope())) {
            // ECJ pushes a constant only after the clean-up.
            ((Piece) rest).lines.add(flow.syntax.lines(owner));
        }
        return flow.expressions.piece(
                Piece.Kind.YIELD, Collections.singletonList(value), flow.syntax.lines(owner), context, piece -> {
                    piece.next = way;
                    piece.content.branches = true;
                });
    }

    private Step code(Statement statement, List<String> labels, Context context, Step next) {
        Lines lines = flow.syntax.lines(statement);
        if (statement.isBlockStmt()) {
            return block(statement.asBlockStmt(), context, next);
        } else if (statement.isExpressionStmt()) {
            return flow.expressions.statement(statement.asExpressionStmt().getExpression(), lines, context, next);
        } else if (statement.isIfStmt()) {
            return choice(statement.asIfStmt(), context, next);
        } else if (statement.isLabeledStmt()) {
            return labelled(statement.asLabeledStmt(), labels, context, next);
        } else if (statement instanceof NodeWithBody) {
            return loop(statement, labels, context.leading(Context.BREAK, next), next);
        } else if (statement.isSwitchStmt()) {
            return flow.switches.statement(statement.asSwitchStmt(), context, next);
        } else if (statement.isTryStmt()) {
            return flow.guards.attempt(statement.asTryStmt(), context, next);
        } else if (statement.isSynchronizedStmt()) {
            return flow.guards.synchronizedBlock(statement.asSynchronizedStmt(), context, next);
        } else if (statement.isBreakStmt()) {
            return jump(Context.BREAK, statement.asBreakStmt().getLabel(), context);
        } else if (statement.isContinueStmt()) {
            return jump(Context.CONTINUE, statement.asContinueStmt().getLabel(), context);
        } else if (statement.isReturnStmt()) {
            return returning(
                    statement
                            .asReturnStmt()
                            .getExpression()
                            .map(Collections::singletonList)
                            .orElse(Collections.emptyList()),
                    statement,
                    context,
                    null);
        } else if (statement.isThrowStmt()) {
            return flow.expressions.piece(
                    Piece.Kind.THROW,
                    Collections.singletonList(statement.asThrowStmt().getExpression()),
                    lines,
                    context,
                    piece -> piece.content.hasEffect = true);
        } else if (statement.isYieldStmt() && context.setting.switchExpression() != null) {
            return yielding(statement.asYieldStmt().getExpression(), statement, context);
        } else if (statement.isYieldStmt()) {
            // Before Java 14 this is a call of a method named yield.
            Piece call = flow.piece(Piece.Kind.PLAIN, context.setting, flow.syntax.start(statement), lines, next);
            ContentReader.addNames(
                    flow.syntax.text.code(), call.offset, flow.syntax.end(statement), call.content.names);
            return call;
        } else if (statement.isAssertStmt() || statement.isExplicitConstructorInvocationStmt()) {
            return flow.expressions.piece(
                    statement.isAssertStmt() ? Piece.Kind.ASSERT : Piece.Kind.PLAIN,
                    Collections.singletonList(statement),
                    lines,
                    context,
                    piece -> piece.next = next);
        }
        for (Node child : statement.getChildNodes()) {
            if (child instanceof TypeDeclaration) {
                new TypeFlow(flow.file).local((TypeDeclaration<?>) child, flow.type, context.scope());
            }
        }
        return next;
    }

    private Step jump(String way, Optional<SimpleName> label, Context context) {
        Step target = context.take(way + label.map(SimpleName::asString).orElse(""));
        return target == null ? new Link() : target;
    }

    private Step labelled(LabeledStmt statement, List<String> outer, Context context, Step next) {
        List<String> labels = new ArrayList<>(outer);
        labels.add(statement.getLabel().asString());
        Context inner = context.leading(Context.BREAK + statement.getLabel().asString(), next);
        return lone(
                statement.getStatement(), inner, next, after -> code(statement.getStatement(), labels, inner, after));
    }

    private Step choice(IfStmt statement, Context context, Step next) {
        Expression condition = statement.getCondition();
        Step then = lone(statement.getThenStmt(), flow.expressions.bound(condition, true, context), next);
        Step otherwise = !statement.getElseStmt().isPresent()
                ? next
                : lone(statement.getElseStmt().get(), flow.expressions.bound(condition, false, context), next);
        return flow.expressions.condition(
                condition, flow.syntax.header(statement, statement.getThenStmt()), context, then, otherwise);
    }

    private Step loop(Statement loop, List<String> labels, Context outer, Step next) {
        Statement body = ((NodeWithBody<?>) loop).getBody();
        Lines header = loop.isDoStmt()
                ? new Lines(flow.syntax.lastLine(body), flow.syntax.lastLine(loop))
                : flow.syntax.header(loop, body);
        Context context = outer;
        List<Expression> setUp = loop.isForStmt() ? loop.asForStmt().getInitialization() : Collections.emptyList();
        for (Expression expression : setUp) {
            context = context.with(flow.declarations.after(expression, context.setting));
        }
        Expression condition = Nodes.conditionOf(loop);
        Context inner =
                condition == null || loop.isDoStmt() ? context : flow.expressions.bound(condition, true, context);
        if (loop.isForEachStmt()) {
            inner = inner.with(
                    inner.setting.enclosedBy(Enclosure.Kind.FOR_EACH, flow.syntax.start(loop), header.first));
        }

        Link head = new Link();
        Step update = loop.isForStmt()
                ? flow.expressions.statements(loop.asForStmt().getUpdate(), header, inner, head)
                : head;
        Step repeat = flow.hiddenGap(loop, REPEAT, inner.setting, update);
        inner = inner.leading(Context.CONTINUE, repeat);
        for (String label : labels) {
            inner = inner.leading(Context.CONTINUE + label, repeat);
        }
        if (loop.isForEachStmt()) {
            return forEach(loop.asForEachStmt(), header, context, inner, head, repeat, next);
        }
        Step first = flow.piece(
                Piece.Kind.SPIN,
                context.setting,
                flow.syntax.start(loop),
                flow.syntax.lines(loop),
                lone(body, inner, repeat));
        int built = flow.routine.pieces.size();
        head.next = condition == null ? first : flow.expressions.condition(condition, header, context, first, next);
        if (loop.isDoStmt()) {
            // ECJ ascribes the jump back to the line of 'do'.
            int line = flow.syntax.firstLine(loop);
            flow.routine.pieces.subList(built, flow.routine.pieces.size()).forEach(test -> test.jumpLine = line);
        }
        return loop.isDoStmt()
                ? first
                : flow.expressions.statements(
                        setUp, header, outer.with(setUp.size() > 1 ? context.scope() : outer.scope()), head);
    }

    private Step forEach(
            ForEachStmt loop, Lines header, Context outer, Context inner, Link head, Step repeat, Step next) {
        int offset = flow.syntax.start(loop);
        Local variable = flow.declarations.local(loop.getVariableDeclarator(), inner.setting);
        Context inBody = inner.with(inner.scope().plus(variable));
        Piece element =
                flow.piece(Piece.Kind.NEXT, inBody.setting, offset, header, lone(loop.getBody(), inBody, repeat));
        element.assigns = variable;
        Piece test = flow.piece(Piece.Kind.HAS_NEXT, outer.setting, offset, header, element);
        test.otherwise = next;
        head.next = test;
        return flow.expressions.piece(
                Piece.Kind.PLAIN, Collections.singletonList(loop.getIterable()), header, outer, piece -> {
                    piece.next = head;
                    piece.content.hasParts = true;
                });
    }
}
