package io.github.seamline.internal.resolve;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the supertypes, methods and fields of a class whose source is at hand, inherited ones included. */
public final class ClassMembers {
    private final TypeResolver types;
    private final IdentityHashMap<Node, List<KnownType>> hierarchies = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Map<String, List<MethodDeclaration>>> methods = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Map<String, VariableDeclarator>> fields = new IdentityHashMap<>();

    public ClassMembers(TypeResolver types) {
        this.types = types;
    }

    /** Returns the named classes around a node, from the innermost out. */
    public static List<TypeDeclaration<?>> classesAround(Node node) {
        List<TypeDeclaration<?>> classes = new ArrayList<>();
        for (Node at = node; at != null; at = at.getParentNode().orElse(null)) {
            if (at instanceof TypeDeclaration) {
                classes.add((TypeDeclaration<?>) at);
            }
        }
        return classes;
    }

    /** Returns whether a method or constructor can be called with so many arguments. */
    public static boolean takes(CallableDeclaration<?> callable, int arguments) {
        int parameters = callable.getParameters().size();
        boolean isVarArgs =
                parameters > 0 && callable.getParameter(parameters - 1).isVarArgs();
        return isVarArgs ? arguments >= parameters - 1 : arguments == parameters;
    }

    /** Returns a class and then its supertypes. Those of a supertype without source are not listed. */
    public List<KnownType> hierarchyOf(KnownType type) {
        if (type.declaration == null) {
            return new ArrayList<>(Collections.singletonList(type));
        }
        List<KnownType> known = hierarchies.get(type.declaration);
        if (known != null) {
            return known;
        }
        List<KnownType> hierarchy = new ArrayList<>(Collections.singletonList(type));
        // Stored before it is complete, so that classes which extend each other in a circle end the search.
        hierarchies.put(type.declaration, hierarchy);
        for (ClassOrInterfaceType parent : TypeResolver.supertypesOf(type.declaration)) {
            hierarchy.addAll(new ArrayList<>(hierarchyOf(types.of(parent))));
        }
        return hierarchy;
    }

    /** Returns the methods of a name. One that overrides another comes before it. */
    public List<MethodDeclaration> methods(KnownType type, String name) {
        return type.declaration == null
                ? Collections.emptyList()
                : methods.computeIfAbsent(type.declaration, key -> new HashMap<>())
                        .computeIfAbsent(
                                name,
                                key -> declarations(type)
                                        .flatMap(each -> each.getMethodsByName(name).stream())
                                        .collect(Collectors.toList()));
    }

    /** Returns the fields by name, without those that a subclass hides. */
    public Map<String, VariableDeclarator> fields(KnownType type) {
        return type.declaration == null
                ? Collections.emptyMap()
                : fields.computeIfAbsent(type.declaration, key -> {
                    Map<String, VariableDeclarator> found = new LinkedHashMap<>();
                    declarations(type)
                            .flatMap(each -> each.getFields().stream())
                            .flatMap(field -> field.getVariables().stream())
                            .forEach(variable -> found.putIfAbsent(variable.getNameAsString(), variable));
                    return found;
                });
    }

    /** Returns the classes from which the static imports of a place's file may bring a name. */
    public List<KnownType> staticImportsOf(String name, Node place) {
        List<KnownType> owners = new ArrayList<>();
        for (ImportDeclaration each :
                place.findCompilationUnit().map(CompilationUnit::getImports).orElseGet(NodeList::new)) {
            if (each.isStatic() && each.isAsterisk()) {
                owners.add(types.named(each.getNameAsString(), place));
            } else if (each.isStatic() && each.getName().getIdentifier().equals(name)) {
                // A single import hides those on demand.
                owners.clear();
                owners.add(types.named(
                        each.getName().getQualifier().map(Name::asString).orElse(name), place));
                break;
            }
        }
        return owners;
    }

    /** Returns the class in which a call without a receiver finds its method, or null if that cannot be told. */
    public @Nullable KnownType ownerOfBareCall(MethodCallExpr call) {
        String name = call.getNameAsString();
        if (isOfAnonymousClass(call)) {
            return null;
        }
        List<KnownType> imported = staticImportsOf(name, call);
        List<KnownType> around = classesAround(call).stream().map(KnownType::of).collect(Collectors.toList());
        return Stream.concat(around.stream(), imported.stream())
                .filter(type -> hasMethod(type, name))
                .findFirst()
                .orElse(
                        imported.size() == 1 && !imported.get(0).isFound()
                                ? imported.get(0)
                                : imported.stream().allMatch(KnownType::isFound) && around.size() == 1
                                        ? around.get(0)
                                        : null);
    }

    /** Returns whether the nearest class that declares a method of the call's name is an anonymous one. */
    private boolean isOfAnonymousClass(MethodCallExpr call) {
        for (Node at = call; at != null; at = at.getParentNode().orElse(null)) {
            if (at instanceof TypeDeclaration) {
                if (hasMethod(KnownType.of((TypeDeclaration<?>) at), call.getNameAsString())) {
                    return false;
                }
            } else if (at instanceof BodyDeclaration && isInAnonymousClassWith(at, call)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInAnonymousClassWith(Node member, MethodCallExpr call) {
        Node holder = member.getParentNode().orElse(null);
        return holder != null
                && !(holder instanceof TypeDeclaration)
                && holder.getChildNodes().stream()
                        .anyMatch(each -> each instanceof MethodDeclaration
                                && ((MethodDeclaration) each).getName().equals(call.getName()));
    }

    private boolean hasMethod(KnownType type, String name) {
        return !methods(type, name).isEmpty()
                || hierarchyOf(type).stream()
                        .anyMatch(each -> each.jdk != null
                                && Arrays.stream(each.jdk.getMethods())
                                        .anyMatch(method -> method.getName().equals(name)));
    }

    private Stream<TypeDeclaration<?>> declarations(KnownType type) {
        return hierarchyOf(type).stream()
                .<TypeDeclaration<?>>map(each -> each.declaration)
                .filter(Objects::nonNull);
    }

    /** Returns {@code total} for {@code getTotal}, {@code setTotal}, {@code isTotal} and a record's {@code total}. */
    public static String fieldOfAccessor(String method) {
        String name = method.replaceFirst("^(get|set|is)(?=[A-Z])", "");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
