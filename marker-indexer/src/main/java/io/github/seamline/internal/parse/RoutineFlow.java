package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.Gap;
import org.jspecify.annotations.Nullable;

/** Builds the flow of one routine, from its end to its start. It holds a builder for each part of the language. */
final class RoutineFlow {
    final FileFlow file;
    final SyntaxTree syntax;
    final SourceType type;
    final Routine routine;
    final Declarations declarations;
    final StatementFlow statements = new StatementFlow(this);
    final ExpressionFlow expressions = new ExpressionFlow(this);
    final SwitchFlow switches = new SwitchFlow(this);
    final GuardFlow guards = new GuardFlow(this);
    final LombokFlow lombok = new LombokFlow(this);

    /** The piece that every {@code return} leads to, after any clean-up. */
    final Piece tail;

    RoutineFlow(FileFlow file, SourceType type, Routine routine) {
        this.file = file;
        this.syntax = file.syntax;
        this.type = type;
        this.routine = routine;
        this.declarations = new Declarations(file);
        LexicalContext lexical = new LexicalContext(routine.body, routine.scope);
        this.tail = new Piece(PieceKind.TAIL, lexical, -1, Lines.ALL);
        routine.pieces.add(tail);
        routine.pieces.add(new Piece(PieceKind.FOREIGN_HANDLER, lexical, -1, Lines.ALL));
        file.model.routines.add(routine);
    }

    /** Returns the context of the routine's own body. */
    FlowContext outermost() {
        return new FlowContext(tail.setting).withTarget(FlowContext.RETURN, tail);
    }

    /** Returns the piece that returns at the end of the routine, on the given lines. */
    Piece end(Lines lines) {
        return piece(PieceKind.END, tail.setting, -1, lines, null);
    }

    void startAt(Step first) {
        routine.entry.next = piece(PieceKind.PROLOGUE, tail.setting, -1, Lines.ALL, first);
    }

    Piece piece(PieceKind kind, LexicalContext lexical, int offset, Lines lines, @Nullable Step next) {
        file.countStep();
        Piece piece = new Piece(kind, lexical, offset, lines);
        piece.next = next;
        routine.pieces.add(piece);
        return piece;
    }

    /** Returns a gap that no label can stand in, and no statement follows. */
    GapStep unnamedGap(Node owner, int nth, LexicalContext lexical, Step next) {
        return gap(file.gap(owner, nth, -1, new Gap(syntax.lastLine(owner), lexical.body, -1)), lexical, next);
    }

    /** Returns the gap before a closing brace or the next case. */
    GapStep closingGap(Node owner, int token, LexicalContext lexical, Step next) {
        file.noteGap(token, lexical.scope);
        return gap(
                file.gap(owner, StatementFlow.CLOSING, token, new Gap(syntax.text.lineOf(token), lexical.body, -1)),
                lexical,
                next);
    }

    /** Returns the gap before a statement. */
    GapStep gapBefore(Statement statement, LexicalContext lexical, Step code, GapStep after) {
        int id = file.gap(
                statement,
                StatementFlow.BEFORE,
                syntax.start(statement),
                new Gap(syntax.firstLine(statement), lexical.body, after.gap));
        file.noteGap(syntax.start(statement), lexical.scope);
        if (!statement.isBlockStmt()) {
            file.statement(statement, id, statement.getParentNode().orElse(null) instanceof LambdaExpr);
        }
        return gap(id, lexical, code);
    }

    Body body(int index) {
        return file.model.outline.bodies.get(index);
    }

    private GapStep gap(int id, LexicalContext lexical, Step next) {
        file.countStep();
        GapStep step = new GapStep(id, lexical, next);
        routine.gaps.add(step);
        return step;
    }
}
