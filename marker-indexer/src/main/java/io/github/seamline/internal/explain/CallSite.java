package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.SwitchEntry;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import org.jspecify.annotations.Nullable;

/** One method call, {@code new} or method reference in the source, and what is known of its callee. */
final class CallSite {
    final Expression node;

    /** The receiver's declared class; null if it is not known. */
    final @Nullable KnownType owner;

    /** {@code new} for a constructor. */
    final String method;

    final int arguments;
    final CallRole role;

    CallSite(ExplainedFile source, Expression node) {
        this.node = node;
        this.method = methodOf(node);
        this.arguments = node instanceof NodeWithArguments
                ? ((NodeWithArguments<?>) node).getArguments().size()
                : 0;
        Expression receiver = receiver();
        this.owner = node.isObjectCreationExpr()
                ? source.types.of(node.asObjectCreationExpr().getType())
                : receiver != null
                        ? source.expressionTypes.classOf(receiver)
                        : source.expressionTypes.ownerOf(node.asMethodCallExpr());
        DeclaredVariable holder = receiver == null
                ? null
                : receiver.isTypeExpr()
                        ? source.variables.namedBy(receiver.asTypeExpr())
                        : source.variables.namedBy(receiver);
        boolean isOnObject = holder != null || (receiver != null && receiver.isMethodCallExpr());
        UnrepeatableCall unrepeatable = UnrepeatableCall.find(owner, method, arguments);
        if (unrepeatable != null) {
            this.role = unrepeatable.role;
        } else if (isOnObject && CollaboratorRules.isLogger(owner, holder)) {
            this.role = CallRole.LOGGER;
        } else {
            // Object's own methods only compute, whoever they are called on.
            this.role = isOnObject
                            && owner != null
                            && !method.matches("getClass|equals|hashCode|toString")
                            && source.collaborators.isCollaborator(owner, holder)
                    ? CallRole.COLLABORATOR
                    : CallRole.PLAIN;
        }
    }

    static String methodOf(Expression call) {
        return call.isMethodCallExpr()
                ? call.asMethodCallExpr().getNameAsString()
                : call.isMethodReferenceExpr() ? call.asMethodReferenceExpr().getIdentifier() : "new";
    }

    @Nullable
    Expression receiver() {
        return node.isMethodReferenceExpr()
                ? node.asMethodReferenceExpr().getScope()
                : node.isMethodCallExpr() ? node.asMethodCallExpr().getScope().orElse(null) : null;
    }

    /** Returns whether the call is a statement of its own, and so is made only for its effect. */
    boolean isStatement() {
        Node parent = Nodes.parent(node);
        return node.isMethodCallExpr()
                && parent instanceof ExpressionStmt
                && !(Nodes.parent(parent) instanceof LambdaExpr)
                && !(Nodes.parent(parent) instanceof SwitchEntry
                        && ((SwitchEntry) Nodes.parent(parent)).getType() == SwitchEntry.Type.EXPRESSION
                        && Nodes.parent(Nodes.parent(parent)) instanceof SwitchExpr);
    }

    /** Returns the node whose line is the call's: in a chain of calls, the method's name. */
    Node name() {
        return node.isMethodCallExpr() ? node.asMethodCallExpr().getName() : node;
    }

    /** Returns the call as the list of a region's calls shows it. */
    Finding finding(ExplainedFile source) {
        Expression receiver = receiver();
        if (node.isObjectCreationExpr()) {
            return new Finding(
                    "new " + node.asObjectCreationExpr().getType().getNameWithScope(), null, "constructor", role);
        } else if (node.isMethodReferenceExpr()) {
            return new Finding(source.quote(node), null, "reference", role);
        }
        String prefix = receiver == null
                ? ""
                : receiver.isMethodCallExpr()
                        ? receiver.asMethodCallExpr().getNameAsString() + "(...)."
                        : source.quote(receiver) + ".";
        return new Finding(prefix + method, null, "method", role);
    }

    /** Returns whether it is a call such as {@code forEach}, which a loop could replace. What its lambda does is pinned. */
    boolean onlyRunsItsArgument() {
        return method.matches("forEach(Ordered|Remaining)?|ifPresent(OrElse)?")
                && arguments > 0
                && node.asMethodCallExpr().getArgument(0).isLambdaExpr();
    }
}
