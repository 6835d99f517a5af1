package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.LambdaExpr;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.parse.SyntaxTree;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceRoot;
import io.github.seamline.internal.source.SourceText;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The file that is explained: its syntax, its index, and what the names in it mean. */
final class Source {
    private static final int MOST_QUOTED = 60;

    final SyntaxTree syntax;
    final SourceModel model;
    final Types types;
    final Variables variables;

    Source(Path file, SourceText text, @Nullable String encoding) {
        this.syntax = new SyntaxTree(text);
        this.model = Indexer.index(syntax);
        this.types = new Types(file, syntax.unit, encoding);
        this.variables = new Variables(syntax, model, types);
    }

    static SourceText read(Path file, @Nullable String encoding) {
        File absolute = file.toAbsolutePath().toFile();
        return SourceDecoder.read(
                absolute.getName(), new SourceRoot(absolute.getParentFile()).read(absolute.getName()), encoding);
    }

    /** Returns the nearest node around another that passes a test, or null. */
    static @Nullable Node around(Node node, Predicate<Node> test) {
        Node at = node.getParentNode().orElse(null);
        while (at != null && !test.test(at)) {
            at = at.getParentNode().orElse(null);
        }
        return at;
    }

    /** The parser's own test compares positions, and so mistakes nodes of other files. */
    static boolean isWithin(Node node, Node outer) {
        return around(node, at -> isSame(at, outer)) != null;
    }

    @SuppressWarnings("ReferenceEquality") // Nodes are equal if they read alike.
    static boolean isSame(@Nullable Node one, @Nullable Node other) {
        return one == other;
    }

    static Node parent(Node node) {
        return node.getParentNode().get();
    }

    /** Returns the method, constructor, lambda, initialiser, field or enum constant whose code holds a node. */
    static Node bodyAround(Node node) {
        return Objects.requireNonNull(around(node, at -> at instanceof LambdaExpr || at instanceof BodyDeclaration));
    }

    boolean holds(Node node, int offset) {
        return syntax.start(node) <= offset && offset < syntax.end(node);
    }

    /** Returns whether the gap before an offset is within a node, and not the one before it. */
    boolean surrounds(Node node, int offset) {
        return syntax.start(node) < offset && offset < syntax.end(node);
    }

    /** Returns the innermost node that surrounds the gap before an offset. */
    Node nodeAround(int offset) {
        Node at = syntax.unit;
        while (true) {
            Optional<Node> inner = at.getChildNodes().stream()
                    .filter(child -> child.getRange().isPresent() && surrounds(child, offset))
                    .findFirst();
            if (!inner.isPresent()) {
                return at;
            }
            at = inner.get();
        }
    }

    String code(Node node) {
        return syntax.text
                .code()
                .substring(syntax.start(node), syntax.end(node))
                .replaceAll("\\s+", " ");
    }

    /** Returns a node's code on one line, shortened if it is long. */
    String quote(Node node) {
        String code = code(node);
        return code.length() > MOST_QUOTED ? code.substring(0, MOST_QUOTED - 3) + "..." : code;
    }
}
