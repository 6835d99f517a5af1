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
import io.github.seamline.internal.flow.EnclosureKind;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LoopRepeat;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds the flow of blocks, branches, loops and simple statements. Each method returns the first step. */
final class StatementFlow {
    /** Numbers that tell apart the gaps that belong to one node: before it, at its closing brace, and so on. */
    static final int BEFORE = 0;

    static final int CLOSING = 1;
    private static final int AFTER = 2;
    private static final int REPEAT = 3;

    private final RoutineFlow flow;

    StatementFlow(RoutineFlow flow) {
        this.flow = flow;
    }

    GapStep block(BlockStmt block, FlowContext context, Step next) {
        return sequence(
                block.getStatements(),
                context,
                next,
                (lexical, after) -> flow.closingGap(block, flow.syntax.end(block) - 1, lexical, after));
    }

    /**
     * Builds statements with a gap before each.
     *
     * @param last builds the gap after the last statement, from the lexical context there and the step that follows
     */
    GapStep sequence(
            List<Statement> statements,
            FlowContext context,
            Step next,
            BiFunction<LexicalContext, Step, GapStep> last) {
        List<FlowContext> contexts = new ArrayList<>(Collections.singletonList(context));
        Step end = next;
        for (Statement statement : statements) {
            FlowContext before = contexts.get(contexts.size() - 1);
            FlowContext after = before.with(flow.declarations.after(statement, before.lexical));
            FlowContext guarded = flow.lombok.cleanup(statement, after);
            end = guarded == null ? end : guarded.leaveTo(end);
            contexts.add(guarded == null ? after : guarded);
        }
        GapStep gap = last.apply(contexts.get(statements.size()).lexical, end);
        for (int i = statements.size() - 1; i >= 0; i--) {
            FlowContext before = contexts.get(i);
            gap = flow.gapBefore(
                    statements.get(i),
                    before.lexical,
                    code(statements.get(i), Collections.emptyList(), before, gap),
                    gap);
        }
        return gap;
    }

    /** Builds a statement that stands outside any block, as the branch of an {@code if} may. */
    GapStep singleStatement(Statement statement, FlowContext context, Step next) {
        return singleStatement(
                statement, context, next, after -> code(statement, Collections.emptyList(), context, after));
    }

    GapStep singleStatement(Statement statement, FlowContext context, Step next, UnaryOperator<Step> code) {
        // Reuse the gap that follows. A new one for each branch would make the last branch of a long else-if chain
        // pass through as many gaps as the chain has links.
        GapStep after =
                next instanceof GapStep ? (GapStep) next : flow.unnamedGap(statement, AFTER, context.lexical, next);
        return flow.gapBefore(statement, context.lexical, code.apply(after), after);
    }

    /** Builds the value of a {@code return}, or of a lambda that is an expression. */
    Step returnPiece(List<? extends Node> value, Node owner, FlowContext context, @Nullable Step otherwise) {
        Step destination = context.stepFor(FlowContext.RETURN);
        return flow.expressions.piece(PieceKind.RETURN, value, flow.syntax.lines(owner), context, piece -> {
            piece.next = otherwise != null ? otherwise : destination;
            piece.isDeferred = destination != flow.tail;
        });
    }

    Step yieldPiece(Expression value, Node owner, FlowContext context) {
        Step destination = context.stepFor(FlowContext.YIELD);
        Step rest = destination;
        while (rest instanceof Link) {
            rest = ((Link) rest).afterCleanUp;
        }
        if (rest != destination && rest instanceof Piece && Constants.mayBeConstant(value, context.scope())) {
            // ECJ pushes a constant only after the clean-up.
            ((Piece) rest).lines.add(flow.syntax.lines(owner));
        }
        return flow.expressions.piece(
                PieceKind.YIELD, Collections.singletonList(value), flow.syntax.lines(owner), context, piece -> {
                    piece.next = destination;
                    piece.content.branches = true;
                });
    }

    private Step code(Statement statement, List<String> labels, FlowContext context, Step next) {
        Lines lines = flow.syntax.lines(statement);
        if (statement.isBlockStmt()) {
            return block(statement.asBlockStmt(), context, next);
        } else if (statement.isExpressionStmt()) {
            return flow.expressions.statement(statement.asExpressionStmt().getExpression(), lines, context, next);
        } else if (statement.isIfStmt()) {
            return ifStatement(statement.asIfStmt(), context, next);
        } else if (statement.isLabeledStmt()) {
            return labelled(statement.asLabeledStmt(), labels, context, next);
        } else if (statement instanceof NodeWithBody) {
            return loop(statement, labels, context.withTarget(FlowContext.BREAK, next), next);
        } else if (statement.isSwitchStmt()) {
            return flow.switches.statement(statement.asSwitchStmt(), context, next);
        } else if (statement.isTryStmt()) {
            return flow.guards.tryStatement(statement.asTryStmt(), context, next);
        } else if (statement.isSynchronizedStmt()) {
            return flow.guards.synchronizedBlock(statement.asSynchronizedStmt(), context, next);
        } else if (statement.isBreakStmt()) {
            return jump(FlowContext.BREAK, statement.asBreakStmt().getLabel(), context);
        } else if (statement.isContinueStmt()) {
            return jump(FlowContext.CONTINUE, statement.asContinueStmt().getLabel(), context);
        } else if (statement.isReturnStmt()) {
            return returnPiece(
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
                    PieceKind.THROW,
                    Collections.singletonList(statement.asThrowStmt().getExpression()),
                    lines,
                    context,
                    piece -> piece.content.hasEffect = true);
        } else if (statement.isYieldStmt() && context.lexical.switchExpression() != null) {
            return yieldPiece(statement.asYieldStmt().getExpression(), statement, context);
        } else if (statement.isYieldStmt()) {
            // Outside a switch expression, yield(x) is source from before Java 14 that calls a method of that name.
            Piece call = flow.piece(PieceKind.PLAIN, context.lexical, flow.syntax.start(statement), lines, next);
            ContentReader.addNames(
                    flow.syntax.text.code(), call.offset, flow.syntax.end(statement), call.content.names);
            return call;
        } else if (statement.isAssertStmt() || statement.isExplicitConstructorInvocationStmt()) {
            return flow.expressions.piece(
                    statement.isAssertStmt() ? PieceKind.ASSERT : PieceKind.PLAIN,
                    Collections.singletonList(statement),
                    lines,
                    context,
                    piece -> piece.next = next);
        }
        for (Node child : statement.getChildNodes()) {
            if (child instanceof TypeDeclaration) {
                new TypeFlow(flow.file).local((TypeDeclaration<?>) child, flow.type, context.scope());
                return flow.lombok.helperInstance((TypeDeclaration<?>) child, context, next);
            }
        }
        return next;
    }

    private Step jump(String keyword, Optional<SimpleName> label, FlowContext context) {
        Step target = context.stepFor(keyword + label.map(SimpleName::asString).orElse(""));
        return target == null ? new Link() : target;
    }

    private Step labelled(LabeledStmt statement, List<String> outer, FlowContext context, Step next) {
        List<String> labels = new ArrayList<>(outer);
        labels.add(statement.getLabel().asString());
        FlowContext inner =
                context.withTarget(FlowContext.BREAK + statement.getLabel().asString(), next);
        return singleStatement(
                statement.getStatement(), inner, next, after -> code(statement.getStatement(), labels, inner, after));
    }

    private Step ifStatement(IfStmt statement, FlowContext context, Step next) {
        Expression condition = statement.getCondition();
        Step then =
                singleStatement(statement.getThenStmt(), flow.expressions.withBindings(condition, true, context), next);
        Step otherwise = !statement.getElseStmt().isPresent()
                ? next
                : singleStatement(
                        statement.getElseStmt().get(), flow.expressions.withBindings(condition, false, context), next);
        return flow.expressions.condition(
                condition, flow.syntax.header(statement, statement.getThenStmt()), context, then, otherwise);
    }

    private Step loop(Statement loop, List<String> labels, FlowContext outer, Step next) {
        Statement body = ((NodeWithBody<?>) loop).getBody();
        Lines header = loop.isDoStmt()
                ? new Lines(flow.syntax.lastLine(body), flow.syntax.lastLine(loop))
                : flow.syntax.header(loop, body);
        FlowContext context = outer;
        List<Expression> setUp = loop.isForStmt() ? loop.asForStmt().getInitialization() : Collections.emptyList();
        for (Expression expression : setUp) {
            context = context.with(flow.declarations.after(expression, context.lexical));
        }
        Expression condition = Nodes.conditionOf(loop);
        FlowContext inner = condition == null || loop.isDoStmt()
                ? context
                : flow.expressions.withBindings(condition, true, context);
        if (loop.isForEachStmt()) {
            inner = inner.with(inner.lexical.enclosedBy(EnclosureKind.FOR_EACH, flow.syntax.start(loop), header.first));
        }

        Link head = new Link();
        List<Expression> update = loop.isForStmt() ? loop.asForStmt().getUpdate() : Collections.emptyList();
        GapStep repeat =
                flow.unnamedGap(loop, REPEAT, inner.lexical, flow.expressions.statements(update, header, inner, head));
        Map<Local, Integer> increments = LoopUpdates.incrementsOf(update, inner.scope());
        if (increments != null) {
            flow.routine.loops.add(new LoopRepeat(repeat, increments, head));
        }
        inner = inner.withTarget(FlowContext.CONTINUE, repeat);
        for (String label : labels) {
            inner = inner.withTarget(FlowContext.CONTINUE + label, repeat);
        }
        if (loop.isForEachStmt()) {
            return forEach(loop.asForEachStmt(), header, context, inner, head, repeat, next);
        }
        Step first = flow.piece(
                PieceKind.SPIN,
                context.lexical,
                flow.syntax.start(loop),
                flow.syntax.lines(loop),
                singleStatement(body, inner, repeat));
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
            ForEachStmt loop, Lines header, FlowContext outer, FlowContext inner, Link head, Step repeat, Step next) {
        int offset = flow.syntax.start(loop);
        Local variable = flow.declarations.local(loop.getVariableDeclarator(), inner.lexical);
        FlowContext inBody = inner.with(inner.scope().plus(variable));
        Piece element = flow.piece(
                PieceKind.NEXT, inBody.lexical, offset, header, singleStatement(loop.getBody(), inBody, repeat));
        element.assigns = variable;
        Piece test = flow.piece(PieceKind.HAS_NEXT, outer.lexical, offset, header, element);
        test.otherwise = next;
        head.next = test;
        return flow.expressions.piece(
                PieceKind.PLAIN, Collections.singletonList(loop.getIterable()), header, outer, piece -> {
                    piece.next = head;
                    piece.content.hasParts = true;
                });
    }
}
