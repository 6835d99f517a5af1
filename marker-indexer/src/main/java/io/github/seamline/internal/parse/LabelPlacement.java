package io.github.seamline.internal.parse;

import io.github.seamline.internal.flow.GapStep;
import io.github.seamline.internal.flow.Link;
import io.github.seamline.internal.flow.Piece;
import io.github.seamline.internal.flow.PieceKind;
import io.github.seamline.internal.flow.Routine;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.flow.Step;
import io.github.seamline.internal.index.BodyKind;
import io.github.seamline.internal.index.Gap;
import io.github.seamline.internal.index.Label;
import io.github.seamline.internal.index.StatementMarker;
import io.github.seamline.internal.source.LabelComment;
import io.github.seamline.internal.source.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the gap of each label, or says why it has none. */
final class LabelPlacement {
    private static final String MOVE = " Move it to a line of its own between two statements.";

    private final SourceModel model;
    private final SourceText text;
    private final Map<Integer, Integer> gapBeforeToken;
    private final Map<Integer, List<StatementMarker>> statementsByEnd = new HashMap<>();

    LabelPlacement(SourceModel model, Map<Integer, Integer> gapBeforeToken) {
        this.model = model;
        this.text = model.text;
        this.gapBeforeToken = gapBeforeToken;
    }

    void place() {
        if (text.labels().isEmpty()) {
            return;
        }
        for (StatementMarker statement : model.outline.statements) {
            statementsByEnd
                    .computeIfAbsent(statement.end, end -> new ArrayList<>())
                    .add(statement);
        }
        BitSet reachable = reachableGaps();
        Map<Integer, Integer> counts = new HashMap<>();
        for (LabelComment comment : text.labels()) {
            int line = text.lineOf(comment.offset);
            StatementMarker trailed = trailedBy(comment, line);
            int gap = trailed != null
                    ? trailed.gap
                    : gapBeforeToken.getOrDefault(text.tokenAtOrAfter(comment.offset), -1);
            if (gap < 0) {
                model.outline.labels.add(new Label(comment.name, line, -1, 0, whyMisplaced(comment, line)));
            } else if (!reachable.get(gap)) {
                model.outline.labels.add(
                        new Label(
                                comment.name,
                                line,
                                -1,
                                0,
                                "is in dead code: a statement in its place would be unreachable. Move it above the statement that leaves, or below the case or brace that follows."));
            } else {
                int order = trailed != null ? Gap.BEFORE_STATEMENT : counts.merge(gap, 1, Integer::sum);
                model.outline.labels.add(new Label(comment.name, line, gap, order, null));
            }
        }
    }

    /**
     * For a label at the end of a line, as in {@code if (a) f(); // <X>}, returns the statement that it names: of those
     * that end just before it, the outermost that starts on that line, or else the innermost. Returns null for any
     * other label.
     */
    private @Nullable StatementMarker trailedBy(LabelComment comment, int line) {
        int previous = text.tokenBefore(comment.offset);
        int next = text.tokenAtOrAfter(comment.offset);
        if (previous < 0
                || text.code().charAt(previous) != ';'
                || text.lineOf(previous) != line
                || text.lineOf(next) == line) {
            return null;
        }
        StatementMarker trailed = null;
        for (StatementMarker statement : statementsByEnd.getOrDefault(previous + 1, Collections.emptyList())) {
            trailed = statement;
            if (statement.line == line) {
                break;
            }
        }
        return trailed;
    }

    private String whyMisplaced(LabelComment comment, int line) {
        int next = text.tokenAtOrAfter(comment.offset);
        for (String keyword : Arrays.asList("else", "catch", "finally", "case", "default")) {
            int end = next + keyword.length();
            if (text.code().startsWith(keyword, next)
                    && end < text.code().length()
                    && !Character.isJavaIdentifierPart(text.code().charAt(end))
                    && isInStatement(comment)) {
                return "stands before '" + keyword + "', where no statement could. Move it into one of the blocks.";
            }
        }
        int previous = text.tokenBefore(comment.offset);
        boolean betweenMembers = previous < 0 || ";{}".indexOf(text.code().charAt(previous)) >= 0;
        if (isInStatement(comment)
                || (!betweenMembers
                        && model.outline.bodies.stream()
                                .anyMatch(body -> body.kind == BodyKind.INITIALISER
                                        && body.firstLine <= line
                                        && line <= body.lastLine))) {
            return "is inside an expression or a statement's header, where no statement could stand." + MOVE;
        }
        return "is outside any method, constructor, lambda or initialiser block." + MOVE;
    }

    private boolean isInStatement(LabelComment comment) {
        return model.outline.statements.stream()
                .anyMatch(statement -> statement.start < comment.offset && comment.offset < statement.end);
    }

    private BitSet reachableGaps() {
        BitSet gaps = new BitSet();
        for (Routine routine : model.routines) {
            Set<Step> seen = new HashSet<>();
            Deque<Step> open = new ArrayDeque<>(Collections.singletonList(routine.entry));
            routine.pieces.stream()
                    .filter(piece -> piece.kind == PieceKind.CATCH || piece.kind == PieceKind.SAVE)
                    .forEach(open::add);
            while (!open.isEmpty()) {
                Step step = open.pop();
                if (!seen.add(step)) {
                    continue;
                }
                if (step instanceof GapStep) {
                    gaps.set(((GapStep) step).gap);
                    open.add(((GapStep) step).next);
                } else if (step instanceof Piece) {
                    open.addAll(((Piece) step).successors());
                } else if (((Link) step).next != null) {
                    open.add(((Link) step).next);
                }
            }
        }
        return gaps;
    }
}
