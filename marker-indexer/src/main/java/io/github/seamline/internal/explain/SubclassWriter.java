package io.github.seamline.internal.explain;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.Nodes;
import io.github.seamline.internal.syntax.TypeVariables;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the body of an anonymous subclass, whose methods do nothing, for an abstract class or an interface. */
final class SubclassWriter {
    private final TestDraft draft;
    private final Set<String> concrete =
            new HashSet<>(Arrays.asList("equals[java.lang.Object]", "hashCode[]", "toString[]"));
    private final Map<String, MethodDeclaration> missing = new LinkedHashMap<>();
    private final Set<String> missingFromJdk = new HashSet<>();
    private final Set<String> concreteNames = new HashSet<>(Arrays.asList("equals", "hashCode", "toString"));

    SubclassWriter(TestDraft draft) {
        this.draft = draft;
    }

    /** Returns the body with its braces, or null unless it is sure to compile. */
    @Nullable
    String bodyFor(TypeDeclaration<?> type) {
        if (type.hasModifier(com.github.javaparser.ast.Modifier.Keyword.SEALED)
                || !gather(type, 0)
                || !concreteNames.containsAll(missingFromJdk)) {
            return null;
        }
        StringBuilder body = new StringBuilder();
        for (MethodDeclaration method : missing.values()) {
            List<String> parts = new ArrayList<>();
            for (Parameter parameter : method.getParameters()) {
                parts.add(
                        draft.erasure(parameter.getType(), parameter.isVarArgs()) + " " + parameter.getNameAsString());
            }
            String header = "public " + draft.erasure(method.getType(), false) + " " + method.getNameAsString() + "("
                    + String.join(", ", parts) + ")";
            // What an inherited method's type variables stand for depends on the classes in between.
            boolean usesInheritedTypeVariable = !Nodes.isSame(Nodes.parent(method), type)
                    && method.findFirst(ClassOrInterfaceType.class, each -> TypeVariables.declarationOf(each) != null)
                            .isPresent();
            if (usesInheritedTypeVariable || header.matches(".*\\bnull\\b.*")) {
                return null;
            }
            body.append("\n    @Override\n    ")
                    .append(header)
                    .append(
                            method.getType().isVoidType()
                                    ? " {}\n"
                                    : " {\n        return " + SampleValues.neutral(method.getType(), false)
                                            + ";\n    }\n");
        }
        return " {" + body + "}";
    }

    private boolean gather(TypeDeclaration<?> type, int depth) {
        for (MethodDeclaration method : type.getMethods()) {
            String signature = method.getNameAsString()
                    + method.getParameters().stream().map(this::key).collect(Collectors.toList());
            if (method.getBody().isPresent() || method.isNative()) {
                concrete.add(signature);
                concreteNames.add(method.getNameAsString());
            } else if (!concrete.contains(signature) || depth == 0) {
                missing.putIfAbsent(signature, method);
            }
        }
        for (ClassOrInterfaceType written : TypeResolver.supertypesOf(type)) {
            KnownType parent = draft.source.types.of(written);
            if (parent.jdk != null) {
                Stream.concat(Arrays.stream(parent.jdk.getMethods()), Arrays.stream(parent.jdk.getDeclaredMethods()))
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .forEach(method -> missingFromJdk.add(method.getName()));
            } else if (parent.declaration == null
                    || depth > TypeResolver.DEEPEST_HIERARCHY
                    || !gather(parent.declaration, depth + 1)) {
                return false;
            }
        }
        return true;
    }

    private String key(Parameter parameter) {
        Type element = parameter.getType().getElementType();
        return (element.isClassOrInterfaceType()
                        ? draft.source
                                .types
                                .of(element.asClassOrInterfaceType())
                                .binaryName()
                        : element.asString())
                + Backports.repeat("[]", parameter.getType().getArrayLevel() + (parameter.isVarArgs() ? 1 : 0));
    }
}
