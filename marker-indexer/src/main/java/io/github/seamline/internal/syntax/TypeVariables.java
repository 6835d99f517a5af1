package io.github.seamline.internal.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Tells a type variable such as {@code T} from the name of a class. */
public final class TypeVariables {
    private TypeVariables() {}

    /** Returns the declaration of a type variable, or null if a type is none. */
    public static @Nullable TypeParameter declarationOf(Type type) {
        for (Node at = type;
                at != null && type.isClassOrInterfaceType();
                at = at.getParentNode().orElse(null)) {
            for (TypeParameter variable : at instanceof NodeWithTypeParameters
                    ? ((NodeWithTypeParameters<?>) at).getTypeParameters()
                    : Collections.<TypeParameter>emptyList()) {
                if (variable.getNameAsString()
                        .equals(type.asClassOrInterfaceType().getNameWithScope())) {
                    return variable;
                }
            }
        }
        return null;
    }
}
