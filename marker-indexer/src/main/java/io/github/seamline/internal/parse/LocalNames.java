package io.github.seamline.internal.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.flow.Local;
import io.github.seamline.internal.flow.LocalScope;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells which parameter or local a name means, from the scopes that the indexer works out as it builds the flow. It
 * looks within one class only: a caller that finds nothing tries that class's fields, and then asks again about the
 * place where the class is declared.
 */
public final class LocalNames {
    private final SyntaxTree syntax;
    private final IdentityHashMap<Node, LocalScope> scopeOfNode = new IdentityHashMap<>();
    private final Map<Integer, LocalScope> scopeBeforeToken = new HashMap<>();
    private final Map<Local, Node> declarations = new HashMap<>();

    /** Creates an empty table, for {@link Indexer#index(SyntaxTree, LocalNames)} to fill. */
    public LocalNames(SyntaxTree syntax) {
        this.syntax = syntax;
    }

    /** Returns the parameter, declarator or pattern that a name means at a node, or null. */
    public @Nullable Node declarationAt(String name, Node place) {
        Node at = place instanceof BodyDeclaration ? place.getParentNode().orElse(null) : place;
        for (;
                at != null && !(at instanceof BodyDeclaration);
                at = at.getParentNode().orElse(null)) {
            LocalScope scope = scopeOfNode.get(at);
            if (scope == null && at instanceof Statement) {
                scope = scopeBeforeToken.get(syntax.start(at));
            }
            if (scope != null) {
                // A piece's scope holds all that the piece declares, also what it declares to the right of the place.
                Node declaration = declarations.get(scope.find(name));
                return declaration != null && syntax.start(declaration) <= syntax.start(place) ? declaration : null;
            }
        }
        return null;
    }

    /** Returns the parameter, declarator or pattern that a name means in the gap before a token, or null. */
    public @Nullable Node declarationBefore(String name, int token) {
        return declarations.get(
                scopeBeforeToken.getOrDefault(token, LocalScope.EMPTY).find(name));
    }

    void noteScope(Node node, LocalScope scope) {
        scopeOfNode.put(node, scope);
    }

    void noteGap(int token, LocalScope scope) {
        scopeBeforeToken.put(token, scope);
    }

    void noteDeclaration(Local local, Node declaration) {
        declarations.put(local, declaration);
    }
}
