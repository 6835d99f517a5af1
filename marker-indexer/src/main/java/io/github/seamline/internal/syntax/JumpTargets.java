package io.github.seamline.internal.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import java.util.Optional;

/** Finds the construct that a {@code break}, {@code continue}, {@code yield} or {@code return} refers to. */
public final class JumpTargets {
    private JumpTargets() {}

    /**
     * Returns the loop, switch or labelled statement that a {@code break} ends, the loop that a {@code continue}
     * repeats, or the switch expression that a {@code yield} gives its value. For a {@code return}, and where no such
     * construct exists, returns the body around the statement.
     */
    public static Node of(Statement jump) {
        Node target = Nodes.around(jump, candidate -> isTarget(candidate, jump));
        while (jump.isContinueStmt() && target instanceof LabeledStmt) {
            target = ((LabeledStmt) target).getStatement();
        }
        return target != null ? target : Nodes.bodyAround(jump);
    }

    private static boolean isTarget(Node candidate, Statement jump) {
        Optional<SimpleName> label = jump.isBreakStmt()
                ? jump.asBreakStmt().getLabel()
                : jump.isContinueStmt() ? jump.asContinueStmt().getLabel() : Optional.empty();
        if (label.isPresent()) {
            return candidate instanceof LabeledStmt
                    && ((LabeledStmt) candidate).getLabel().equals(label.get());
        } else if (jump.isYieldStmt()) {
            return candidate instanceof SwitchExpr;
        } else if (jump.isBreakStmt()) {
            return candidate instanceof NodeWithBody || candidate instanceof SwitchStmt;
        }
        return jump.isContinueStmt() && candidate instanceof NodeWithBody;
    }
}
