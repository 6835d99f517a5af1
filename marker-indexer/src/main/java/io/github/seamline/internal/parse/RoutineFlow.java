package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.LexicalContext;
import io.github.seamline.internal.flow.Lines;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceType;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.index.Body;
import io.github.seamline.internal.index.Gap;
import org.jspecify.annotations.Nullable;

/** Builds the flow of one routine, from its end to its start. The parts of the language each have a builder. */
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

    /** Returns after clean-up. */
    final Piece tail;

    RoutineFlow(FileFlow file, SourceType type, Routine routine) {
        this.file = file;
        this.syntax = file.syntax;
        this.type = type;
        this.routine = routine;
        this.declarations = new Declarations(file);
        LexicalContext setting = new LexicalContext(routine.body, routine.scope);
        this.tail = new Piece(Piece.Kind.TAIL, setting, -1, Lines.ALL);
        routine.pieces.add(tail);
        routine.pieces.add(new Piece(Piece.Kind.FOREIGN_HANDLER, setting, -1, Lines.ALL));
        file.model.routines.add(routine);
    }

    /** Returns the context of the routine's own body. */
    Context outermost() {
        return new Context(tail.setting).leading(Context.RETURN, tail);
    }

    /** Returns the piece that returns at the end of the routine, on the given lines. */
    Piece end(Lines lines) {
        return piece(Piece.Kind.END, tail.setting, -1, lines, null);
    }

    void startAt(Step first) {
        routine.entry.next = piece(Piece.Kind.PROLOGUE, tail.setting, -1, Lines.ALL, first);
    }

    Piece piece(Piece.Kind kind, LexicalContext setting, int offset, Lines lines, @Nullable Step next) {
        file.count();
        Piece piece = new Piece(kind, setting, offset, lines);
        piece.next = next;
        routine.pieces.add(piece);
        return piece;
    }

    /** Returns a gap that no label can stand in, and no statement follows. */
    GapStep hiddenGap(Node owner, int nth, LexicalContext setting, Step next) {
        return gap(file.gap(owner, nth, -1, new Gap(syntax.lastLine(owner), setting.body, -1)), setting, next);
    }

    /** Returns the gap before a closing brace or the next case. */
    GapStep closingGap(Node owner, int token, LexicalContext setting, Step next) {
file.noteGap(token, setting.scope);
        return gap(
                file.gap(owner, StatementFlow.CLOSING, token, new Gap(syntax.text.lineOf(token), setting.body, -1)),
                setting,
                next);
    }

    /** Returns the gap before a statement. */
    GapStep gapBefore(Statement statement, LexicalContext setting, Step code, GapStep after) {
        int id = file.gap(
                statement,
                StatementFlow.BEFORE,
                syntax.start(statement),
                new Gap(syntax.firstLine(statement), setting.body, after.gap));
        file.noteGap(syntax.start(statement), setting.scope);
if (!statement.isBlockStmt()) {
            file.statement(statement, id, statement.getParentNode().orElse(null) instanceof LambdaExpr);
        }
        return gap(id, setting, code);
    }

    Body body(int index) {
        return file.model.outline.bodies.get(index);
    }

    private GapStep gap(int id, LexicalContext setting, Step next) {
        file.count();
        GapStep step = new GapStep(id, setting, next);
        routine.gaps.add(step);
        return step;
    }
}
