package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** The methods of its own file that a region calls, directly or not, and the fields and calls that these use. */
final class CalledMethods {
    private static final int MOST_METHODS = 40;

    final List<MethodDeclaration> methods = new ArrayList<>();

    /** Their uses of the instance fields of the region's own object. */
    final List<Use> fieldUses = new ArrayList<>();

    final List<Node> calls = new ArrayList<>();

    CalledMethods(ExplainedFile source, Node body, List<Use> uses) {
        Deque<Use> open = new ArrayDeque<>(uses);
        while (!open.isEmpty() && methods.size() < MOST_METHODS) {
            Use use = open.pop();
            MethodCallExpr call = use.access == Use.Access.CALL && use.node instanceof MethodCallExpr
                    ? (MethodCallExpr) use.node
                    : null;
            if (call == null || !call.getScope().map(Expression::isThisExpr).orElse(true)) {
                continue;
            }
            for (MethodDeclaration method :
                    source.expressionTypes.targetsOf(call, source.expressionTypes.ownerOf(call))) {
                if (method.getBody().isPresent()
                        && Nodes.isWithin(method, source.syntax.unit)
                        && !Nodes.isSame(method, body)
                        && methods.stream().noneMatch(each -> Nodes.isSame(each, method))) {
                    methods.add(method);
                    open.addAll(read(source, method));
                }
            }
        }
    }

    boolean reads(DeclaredVariable field) {
        return fieldUses.stream().anyMatch(use -> use.access == Use.Access.READ && field.equals(use.variable));
    }

    private Set<Use> read(ExplainedFile source, MethodDeclaration method) {
        Set<Use> uses = Use.reach(
                new UseFlow(source, method)
                        .gapAt(source.syntax.start(method.getBody().get())),
                any -> true,
                any -> true);
        for (Use use : uses) {
            if (use.access == Use.Access.CALL) {
                calls.add(use.node);
            } else if (use.variable != null
                    && use.variable.storage == DeclaredVariable.Storage.FIELD
                    && use.variable.declaration != null
                    && !Nodes.isWithin(use.variable.declaration, method)) {
                fieldUses.add(use);
            }
        }
        return uses;
    }
}
