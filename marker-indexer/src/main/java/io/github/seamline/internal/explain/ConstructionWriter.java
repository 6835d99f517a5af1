package io.github.seamline.internal.explain;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.Nodes;
import io.github.seamline.internal.syntax.TypeVariables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the code that makes an object of a class whose source is at hand. */
final class ConstructionWriter {
    private static final Pattern LOMBOK = Pattern.compile("(No|Required|All)ArgsConstructor|Data|Value|Builder");

    private final TestDraft draft;
    private final SampleValues samples;

    ConstructionWriter(TestDraft draft, SampleValues samples) {
        this.draft = draft;
        this.samples = samples;
    }

    /** Returns the code of an instance, made by the visible constructor with the fewest parameters; or null. */
    @Nullable
    String of(TypeDeclaration<?> type, List<Type> arguments, int depth) {
        KnownType known = KnownType.of(type);
        if (type.isEnumDeclaration()) {
            NodeList<EnumConstantDeclaration> constants =
                    type.asEnumDeclaration().getEntries();
            return constants.isEmpty()
                    ? null
                    : constant(constants.stream()
                            .filter(each -> each.getClassBody().isEmpty())
                            .skip(samples.variant() % constants.size())
                            .findFirst()
                            .orElse(constants.get(0)));
        } else if (type.isAnnotationDeclaration()) {
            return null;
        }
        Map<String, Type> bindings = new HashMap<>();
        List<TypeParameter> variables = ((NodeWithTypeParameters<?>) type).getTypeParameters();
        for (int i = 0; i < Math.min(variables.size(), arguments.size()); i++) {
            if (!arguments.get(i).asString().equals("?")) {
                bindings.put(variables.get(i).getNameAsString(), arguments.get(i));
            }
        }
        if (type.isRecordDeclaration()) {
            return construct(type, type.asRecordDeclaration().getParameters(), true, bindings, depth);
        }
        ConstructorDeclaration simplest = type.getConstructors().stream()
                .min(Comparator.<ConstructorDeclaration, Boolean>comparing(each -> !isVisible(each, known))
                        .thenComparing(each -> each.getParameters().size()))
                .orElse(null);
        if (simplest != null) {
            return construct(type, simplest.getParameters(), isVisible(simplest, known), bindings, depth);
        }
        Set<String> lombok = type.getAnnotations().stream()
                .map(each -> each.getName().getIdentifier())
                .filter(name -> LOMBOK.matcher(name).matches())
                .collect(Collectors.toSet());
        return construct(
                type,
                lombok.isEmpty() || lombok.contains("NoArgsConstructor")
                        ? Collections.emptyList()
                        : generatedParameters(type, lombok),
                lombok.isEmpty(),
                bindings,
                depth);
    }

    /** Returns the code that runs one constructor. */
    @Nullable
    String through(ConstructorDeclaration constructor) {
        TypeDeclaration<?> type = (TypeDeclaration<?>) Nodes.parent(constructor);
        return construct(type, constructor.getParameters(), !constructor.isPrivate(), Collections.emptyMap(), 0);
    }

    String constant(EnumConstantDeclaration constant) {
        KnownType type = KnownType.of((TypeDeclaration<?>) Nodes.parent(constant));
        return type.isVisibleFrom(draft.packageName)
                ? draft.name(type) + "." + constant.getNameAsString()
                : draft.use(
                        TestDraft.Support.FIELD,
                        draft.classOf(type),
                        TestDraft.literal(constant.getNameAsString()),
                        "null");
    }

    static boolean isVarArgs(Node parameter) {
        return parameter instanceof Parameter && ((Parameter) parameter).isVarArgs();
    }

    static Type typeOf(Node parameter) {
        return ((NodeWithType<?, ?>) parameter).getType();
    }

    /** Returns whether a cast can give an argument exactly a parameter's type, and so pick among overloads. */
    boolean canCastTo(Node parameter) {
        Type element = typeOf(parameter).getElementType();
        TypeParameter variable = TypeVariables.declarationOf(element);
        return !element.isClassOrInterfaceType()
                || ((variable == null || variable.getTypeBound().size() < 2)
                        && draft.source
                                .types
                                .of(element.asClassOrInterfaceType())
                                .isVisibleFrom(draft.packageName));
    }

    String cast(Node parameter, String value) {
        return typeOf(parameter).isPrimitiveType() && !isVarArgs(parameter)
                ? value
                : "(" + draft.erasure(typeOf(parameter), isVarArgs(parameter)) + ") " + value;
    }

    private boolean isVisible(ConstructorDeclaration constructor, KnownType type) {
        return constructor.isPublic() || (!constructor.isPrivate() && draft.packageName.equals(type.packageName));
    }

    private static List<VariableDeclarator> generatedParameters(TypeDeclaration<?> type, Set<String> lombok) {
        boolean all = !lombok.contains("RequiredArgsConstructor") && !lombok.equals(Collections.singleton("Data"));
        return type.getFields().stream()
                .filter(field -> !field.isStatic())
                .flatMap(field -> field.getVariables().stream().filter(variable -> {
                    boolean isFinal = field.isFinal() || lombok.contains("Value");
                    return variable.getInitializer().isPresent()
                            ? all && !isFinal
                            : all || isFinal || field.isAnnotationPresent("NonNull");
                }))
                .collect(Collectors.toList());
    }

    private @Nullable String construct(
            TypeDeclaration<?> type,
            List<? extends Node> parameters,
            boolean isVisible,
            Map<String, Type> bindings,
            int depth) {
        KnownType known = KnownType.of(type);
        ClassOrInterfaceDeclaration classOrInterface =
                type.isClassOrInterfaceDeclaration() ? type.asClassOrInterfaceDeclaration() : null;
        boolean isAbstract =
                classOrInterface != null && (classOrInterface.isAbstract() || classOrInterface.isInterface());
        boolean isInner = classOrInterface != null
                && !classOrInterface.isInterface()
                && classOrInterface.isNestedType()
                && !classOrInterface.isStatic()
                && !TypeResolver.isInterface(Nodes.parent(type));
        boolean generic = ((NodeWithTypeParameters<?>) type).isGeneric();
        boolean overloaded = type.getConstructors().size() > (type.isRecordDeclaration() ? 0 : 1);
        String outer = isInner ? of((TypeDeclaration<?>) Nodes.parent(type), Collections.emptyList(), depth + 1) : "";
        boolean direct = isVisible
                && known.isVisibleFrom(draft.packageName)
                && parameters.stream().allMatch(this::canCastTo)
                && (!isInner || (outer != null && outer.startsWith("new ") && !generic && !outer.contains("<>")))
                && !(generic && overloaded && !bindings.isEmpty());
        String members = isAbstract && direct && (depth == 0 || !generic)
                ? new SubclassWriter(draft).bodyFor(type)
                : isAbstract ? null : "";
        if (outer == null || members == null) {
            return null;
        }
        List<String> values = new ArrayList<>();
        for (Node parameter : parameters) {
            String value = String.valueOf(samples.of(typeOf(parameter), isVarArgs(parameter), bindings, depth + 1));
            boolean hasInexactType = value.equals("null")
                    || value.matches("(stub|create|field)\\(.*")
                    || !typeOf(parameter).asString().matches("String|.*\\[]");
            values.add(
                    direct && hasInexactType && (overloaded || (isVarArgs(parameter) && value.equals("null")))
                            ? cast(parameter, value)
                            : value);
        }
        if (direct) {
            return (isInner ? outer + ".new " + type.getNameAsString() : "new " + draft.name(known))
                    + (generic && !isAbstract ? "<>(" : "(") + String.join(", ", values) + ")" + members;
        }
        List<String> classes = parameters.stream()
                .map(each -> draft.classOf(typeOf(each), isVarArgs(each)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (isInner) {
            classes.add(0, draft.classOf(KnownType.of((TypeDeclaration<?>) Nodes.parent(type))));
            values.add(0, outer);
        }
        return draft.use(
                TestDraft.Support.CREATE,
                draft.classOf(known),
                "new Class<?>[] {" + String.join(", ", classes) + "}",
                "new Object[] {" + String.join(", ", values) + "}");
    }
}
