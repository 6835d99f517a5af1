package io.github.seamline.twin;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the offset of every gap in a file: before each statement of a block or case, and after the last. */
final class GapScanner extends TreeScanner<Void, Void> {
    private final SortedSet<Integer> offsets = new TreeSet<>();
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    private GapScanner(CompilationUnitTree unit, SourcePositions positions) {
        this.unit = unit;
        this.positions = positions;
    }

    static SortedSet<Integer> scan(CompilationUnitTree unit, SourcePositions positions) {
        GapScanner scanner = new GapScanner(unit, positions);
        unit.accept(scanner, null);
        return scanner.offsets;
    }

    @Override
    public Void visitBlock(BlockTree block, Void nothing) {
        addBefore(block.getStatements());
        offsets.add((int) positions.getEndPosition(unit, block) - 1);
        return super.visitBlock(block, nothing);
    }

    @Override
    public Void visitCase(CaseTree group, Void nothing) {
        if (group.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
            addBefore(group.getStatements());
            offsets.add((int) positions.getEndPosition(unit, group));
        }
        return super.visitCase(group, nothing);
    }

    /** The declarators of {@code int a, b;} are statements that start at one offset, so they give one gap. */
    private void addBefore(List<? extends StatementTree> statements) {
        for (StatementTree statement : statements) {
            if (!callsAConstructor(statement)) {
                offsets.add((int) positions.getStartPosition(unit, statement));
            }
        }
    }

    private static boolean callsAConstructor(StatementTree statement) {
        return statement instanceof ExpressionStatementTree expression
                && expression.getExpression() instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().matches("(?s)this|(.*\\.)?super");
    }
}
