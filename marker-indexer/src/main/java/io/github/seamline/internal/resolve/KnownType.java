package io.github.seamline.internal.resolve;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.syntax.Nodes;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** A class, and what could be learnt of it: from its source, from the JDK, or its name alone. */
public final class KnownType {
    /** Null if only an import on demand could tell. */
    public final @Nullable String packageName;

    /** Its name within the package, such as {@code Map.Entry}. */
    public final String name;

    public final @Nullable TypeDeclaration<?> declaration;
    public final @Nullable Class<?> jdk;

    public KnownType(@Nullable String packageName, String name) {
        this(packageName, name, null, null);
    }

    private KnownType(
            @Nullable String packageName,
            String name,
            @Nullable TypeDeclaration<?> declaration,
            @Nullable Class<?> jdk) {
        this.packageName = packageName;
        this.name = name;
        this.declaration = declaration;
        this.jdk = jdk;
    }

    public static KnownType of(TypeDeclaration<?> declaration) {
        Node parent = Nodes.parent(declaration);
        String outer = parent instanceof TypeDeclaration ? of((TypeDeclaration<?>) parent).name + "." : "";
        return new KnownType(
                TypeResolver.packageOf(declaration), outer + declaration.getNameAsString(), declaration, null);
    }

    public static KnownType of(Class<?> jdk) {
        return new KnownType(
                Backports.packageName(jdk),
                jdk.getName().substring(Backports.packageName(jdk).length() + 1).replace('$', '.'),
                null,
                jdk);
    }

    public boolean isFound() {
        return declaration != null || jdk != null;
    }

    /** Returns whether it is declared within code, so that only the compiler knows its name. */
    public boolean isLocal() {
        return declaration != null
                && Nodes.around(declaration, at -> !(at instanceof TypeDeclaration || at instanceof CompilationUnit))
                        != null;
    }

    public boolean isVisibleFrom(String otherPackage) {
        for (Node at = declaration; at instanceof TypeDeclaration; at = Nodes.parent(at)) {
            TypeDeclaration<?> type = (TypeDeclaration<?>) at;
            if (type.isPrivate()
                    || !(type.isPublic()
                            || otherPackage.equals(packageName)
                            || TypeResolver.isInterface(Nodes.parent(at)))) {
                return false;
            }
        }
        return !isLocal() && (jdk == null || Modifier.isPublic(jdk.getModifiers()));
    }

    public String binaryName() {
        return (packageName == null || packageName.isEmpty() ? "" : packageName + ".") + name.replace('.', '$');
    }
}
