package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.flow.Content;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.source.SourceText;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Reads the {@link Content} of a piece, and gathers the lambdas, classes and switch expressions within it. */
final class ContentReader {
    final Content content = new Content();
    final List<LambdaExpr> lambdas = new ArrayList<>();
    final List<ObjectCreationExpr> classes = new ArrayList<>();
    final List<SwitchExpr> switches = new ArrayList<>();

    /** The switch expressions that are evaluated whenever the piece is. */
    final Set<Node> unavoidable = Collections.newSetFromMap(new IdentityHashMap<>());

    private final LocalScope scope;
    private int writes;

    /**
     * Reads the nodes that make up one piece.
     *
     * @param isTest whether the piece is a test. Its outermost comparison is then the jump that ends it, and does not
     *     count as a branch within it.
     */
    ContentReader(SyntaxTree syntax, List<? extends Node> nodes, LocalScope scope, boolean isTest) {
        this.scope = scope;
        for (Node node : nodes) {
            addNames(syntax.text.code(), syntax.start(node), syntax.end(node), content.names);
            if (isTest && node instanceof BinaryExpr) {
                node.getChildNodes().forEach(child -> read(child, true));
            } else {
                read(node, true);
            }
            new TokenReader(content, scope).readWhole(node);
            writes += node instanceof VariableDeclarator ? 1 : 0;
        }
        if (content.branches && !isTest) {
            new DecisionReader(content, scope).read(nodes);
        }
        content.hasParts |= writes > 1 || !switches.isEmpty();
        switches.sort(Comparator.comparingInt(syntax::start));
    }

    /** Adds each identifier between two offsets of the code to a set. */
    static void addNames(String code, int start, int end, Set<String> names) {
        int at = start;
        while (at < end) {
            int c = code.codePointAt(at);
            int from = at;
            at = c == '"' || c == '\'' ? SourceText.endOfLiteral(code, at) : at + Character.charCount(c);
            if (Character.isJavaIdentifierPart(c)) {
                while (at < end && Character.isJavaIdentifierPart(code.codePointAt(at))) {
                    at += Character.charCount(code.codePointAt(at));
                }
                names.add(code.substring(from, at));
            }
        }
    }

    /** Reads a node; {@code always} is false below an operator that may leave it unevaluated. */
    private void read(Node node, boolean always) {
        if (node instanceof LambdaExpr) {
            lambdas.add((LambdaExpr) node);
            content.captures = true;
        } else if (node instanceof SwitchExpr) {
            switches.add((SwitchExpr) node);
            if (always) {
                unavoidable.add(node);
            }
            content.branches = true;
            read(((SwitchExpr) node).getSelector(), false);
        } else if (!(node instanceof BodyDeclaration
                || node instanceof Type
                || node instanceof AnnotationExpr
                || node instanceof SimpleName)) {
            note(node, always);
            for (Node child : node.getChildNodes()) {
                read(child, always && !isConditional(node));
            }
        }
    }

    private void note(Node node, boolean always) {
        boolean effect = false;
        if (node instanceof MethodCallExpr) {
            effect = true;
            content.possibleCalls.add(((MethodCallExpr) node).getNameAsString());
            if (always) {
                content.calls.add(((MethodCallExpr) node).getNameAsString());
            }
        } else if (node instanceof ObjectCreationExpr || node instanceof ExplicitConstructorInvocationStmt) {
            effect = true;
            content.captures = true;
            if (node instanceof ObjectCreationExpr
                    && ((ObjectCreationExpr) node).getAnonymousClassBody().isPresent()) {
                classes.add((ObjectCreationExpr) node);
            }
        } else if (node instanceof MethodReferenceExpr) {
            content.captures = true;
            content.hasMethodReference = true;
        } else if (node instanceof AssignExpr) {
            effect = write(((AssignExpr) node).getTarget());
        } else if (node instanceof UnaryExpr) {
            UnaryExpr unary = (UnaryExpr) node;
            content.branches |= unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT;
            if (unary.getOperator().asString().length() == 2) {
                effect = write(unary.getExpression());
                // In f(i++) the increment runs before the call, and for an Integer it uses temporary locals.
                content.hasParts = true;
            }
        } else if (node instanceof BinaryExpr) {
            content.branches |= isConditional(node)
                    || Nodes.isComparison((BinaryExpr) node)
                    || ((BinaryExpr) node).getOperator() == BinaryExpr.Operator.XOR;
        } else if (node instanceof ConditionalExpr || node instanceof PatternExpr) {
            content.branches = true;
            content.hasParts |= node instanceof PatternExpr;
        }
        content.hasEffect |= effect && always;
    }

    /** Counts a write, and returns whether it goes to the heap. A compiler may drop a write to an unused local. */
    private boolean write(Expression target) {
        writes++;
        Expression inner = Nodes.unwrap(target);
        Local local = inner.isNameExpr() ? scope.find(inner.asNameExpr().getNameAsString()) : null;
        if (local != null) {
            content.assigned.add(local.name);
        }
        return local == null;
    }

    private static boolean isConditional(Node node) {
        return node instanceof ConditionalExpr || node instanceof AssertStmt || Nodes.isShortCircuit(node);
    }
}
