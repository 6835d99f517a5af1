package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithStatements;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.index.StatementMarker;
import io.github.seamline.internal.syntax.JumpTargets;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the points that a test needs besides the region's own ends. */
final class PointWriter {
    private final ExplainedFile source;

    /** The code of a class literal for the file. */
    private final String owner;

    PointWriter(ExplainedFile source, String owner) {
        this.source = source;
        this.owner = owner;
    }

    /** Returns the points where the flow has missed the region's end, and would go on into the code outside it. */
    List<String> pointsPastTheEnd(RegionAnalysis region) {
        List<String> points = new ArrayList<>();
        for (Statement escape : region.escapes) {
            boolean goesOn = (escape.isBreakStmt() || escape.isContinueStmt())
                    && source.syntax.surrounds(JumpTargets.of(escape), region.from.offset);
            String point = goesOn ? before(escape) : null;
            if (point != null) {
                points.add(point + ".optional()");
            }
        }
        Statement outermost = null;
        for (Node at = source.syntax.nodeAround(region.to.offset);
                !source.syntax.surrounds(at, region.from.offset);
                at = Nodes.parent(at)) {
            outermost = at instanceof Statement ? (Statement) at : outermost;
        }
        String below = outermost == null ? null : after(outermost);
        if (below != null) {
            points.add(below);
        }
        return points;
    }

    /** Returns the point before a statement, or null if neither its line nor its text names it alone. */
    @Nullable
    String before(Statement statement) {
        int start = source.syntax.start(statement);
        int line = source.syntax.firstLine(statement);
        List<StatementMarker> all = source.model.outline.statements;
        if (all.stream()
                .filter(each -> each.line == line)
                .findFirst()
                .filter(first -> first.start == start)
                .isPresent()) {
            return "line(" + owner + ", " + line + ")";
        }
        String code = source.code(statement);
        String wanted = code.replace(" ", "");
        long alike = all.stream()
                .filter(each -> source.syntax
                        .text
                        .code()
                        .substring(each.start, Math.min(each.end, each.start + 4 * code.length()))
                        .replaceAll("\\s", "")
                        .startsWith(wanted))
                .count();
        return alike == 1 ? "statement(" + owner + ", " + TestDraft.literal(code) + ")" : null;
    }

    /** Returns an optional point before the first statement below one, in its block or a block around that; or null. */
    @Nullable
    String after(Statement statement) {
        Node body = Nodes.bodyAround(statement);
        for (Node at = statement; !Nodes.isSame(at, body); at = Nodes.parent(at)) {
            int end = source.syntax.end(at);
            Node parent = Nodes.parent(at);
            List<Statement> siblings = parent instanceof NodeWithStatements
                    ? ((NodeWithStatements<?>) parent).getStatements()
                    : Collections.emptyList();
            Optional<Statement> next = siblings.stream()
                    .filter(each -> source.syntax.start(each) >= end)
                    .findFirst();
            if (next.isPresent()) {
                String point = before(next.get());
                return point == null ? null : point + ".optional()";
            }
        }
        return null;
    }
}
