package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.syntax.EvidentTypes;
import io.github.seamline.internal.syntax.Nodes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parameter, local or field. There is one instance for each declaration. */
final class DeclaredVariable {
    /** The kinds, each with its name for people. */
    enum Storage {
        PARAMETER("parameter"),
        LOCAL("local"),
        FIELD("field"),
        STATIC_FIELD("static field"),
        FOREIGN("field declared elsewhere");

        final String title;

        Storage(String title) {
            this.title = title;
        }
    }

    final String name;
    final Storage storage;

    /** Null for a field whose source is not at hand. */
    final @Nullable Node declaration;

    DeclaredVariable(String name, Storage storage, @Nullable Node declaration) {
        this.name = name;
        this.storage = storage;
        this.declaration = declaration;
    }

    boolean isLocal() {
        return storage == Storage.PARAMETER || storage == Storage.LOCAL;
    }

    /** Returns whether this parameter or local belongs to the code around a lambda or method, and not to that body. */
    boolean isCapturedBy(Node body) {
        return declaration != null
                && !Nodes.isWithin(declaration, body)
                && !(body instanceof CompactConstructorDeclaration
                        && Nodes.isSame(Nodes.parent(declaration), Nodes.parent(body)));
    }

    boolean isVarArgs() {
        return declaration instanceof Parameter && ((Parameter) declaration).isVarArgs();
    }

    boolean isFinal() {
        if (declaration instanceof VariableDeclarator) {
            Node holder = Nodes.parent(declaration);
            return holder instanceof FieldDeclaration
                    ? ((FieldDeclaration) holder).isFinal()
                    : ((VariableDeclarationExpr) holder).isFinal();
        }
        return !isLocal();
    }

    Optional<Expression> initialiser() {
        return declaration instanceof VariableDeclarator
                ? ((VariableDeclarator) declaration).getInitializer()
                : Optional.empty();
    }

    /** Returns the type as written or, where that is left out, as the declaration makes it evident; else null. */
    @Nullable
    Type type() {
        if (!(declaration instanceof NodeWithType)) {
            return null;
        }
        Type written = ((NodeWithType<?, ?>) declaration).getType();
        if (written.isUnknownType()) {
            return EvidentTypes.ofLambdaParameter((Parameter) declaration);
        }
        return written.asString().equals("var")
                ? initialiser().map(EvidentTypes::of).orElse(null)
                : written;
    }

    Finding finding() {
        Type type = type();
        return new Finding(name, type == null ? null : type.asString() + (isVarArgs() ? "..." : ""), storage.title);
    }
}
