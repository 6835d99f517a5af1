package io.github.seamline.twin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to the text of one source file. Those at one offset keep the order in which they were made. */
final class Splices {
    private final List<Splice> splices = new ArrayList<>();
    private final String source;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    private record Splice(int start, int end, String text) {}

    Splices(String source, CompilationUnitTree unit, SourcePositions positions) {
        this.source = source;
        this.unit = unit;
        this.positions = positions;
    }

    int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    String textOf(Tree tree) {
        return source.substring(start(tree), end(tree));
    }

    void before(Tree tree, String text) {
        replace(start(tree), start(tree), text);
    }

    void after(Tree tree, String text) {
        replace(end(tree), end(tree), text);
    }

    void replace(int start, int end, String text) {
        splices.add(new Splice(start, end, text));
    }

    String apply() {
        splices.sort(Comparator.comparingInt(Splice::start));
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Splice splice : splices) {
            text.append(source, copied, splice.start).append(splice.text);
            copied = splice.end;
        }
        return text.append(source, copied, source.length()).toString();
    }
}
