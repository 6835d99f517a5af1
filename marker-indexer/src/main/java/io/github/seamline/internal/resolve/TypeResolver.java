package io.github.seamline.internal.resolve;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.LocalClassDeclarationStmt;
import com.github.javaparser.ast.stmt.LocalRecordDeclarationStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import io.github.seamline.internal.jdk.Backports;
import io.github.seamline.internal.parse.Indexer;
import io.github.seamline.internal.parse.SyntaxTree;
import io.github.seamline.internal.source.SourceDecoder;
import io.github.seamline.internal.source.SourceException;
import io.github.seamline.internal.source.SourceText;
import io.github.seamline.internal.syntax.TypeVariables;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class that a name means: in the file, in the sources of its module and of sibling modules, or in the JDK.
 * It loads none of the user's classes.
 */
public final class TypeResolver {
    /** Ends the search in sources whose classes extend each other in a circle. */
    public static final int DEEPEST_HIERARCHY = 12;

    public final ProjectBuild build;

    private final Path folder;
    private final String ownPackage;
    private final CompilationUnit own;
    private final @Nullable String encoding;
    private final List<Path> roots = new ArrayList<>();
    private final Map<Path, Optional<CompilationUnit>> units = new HashMap<>();
    private final IdentityHashMap<Node, KnownType> resolved = new IdentityHashMap<>();

    public TypeResolver(Path file, CompilationUnit unit, @Nullable String encoding) {
        Path absolute = file.toAbsolutePath().normalize();
        this.folder = Objects.requireNonNull(absolute.getParent());
        this.own = unit;
        this.ownPackage = packageOf(unit);
        this.encoding = encoding;
        units.put(absolute, Optional.of(unit));
        Path root = ownPackage.isEmpty()
                ? folder
                : folder.resolve(ownPackage
                                .replaceAll("[^.]+", "@")
                                .replace(".", "/")
                                .replace("@", ".."))
                        .normalize();
        roots.add(root);
        if (root.endsWith(Paths.get("src", "test", "java"))) {
            roots.add(root.resolve("../../main/java").normalize());
        }
        this.build = new ProjectBuild(root);
        roots.addAll(build.siblingSources());
    }

    public static String packageOf(Node node) {
        return node.findCompilationUnit()
                .flatMap(CompilationUnit::getPackageDeclaration)
                .map(PackageDeclaration::getNameAsString)
                .orElse("");
    }

    public static boolean isInterface(Node node) {
        return node instanceof ClassOrInterfaceDeclaration && ((ClassOrInterfaceDeclaration) node).isInterface();
    }

    public static List<ClassOrInterfaceType> supertypesOf(Node type) {
        List<ClassOrInterfaceType> supertypes = new ArrayList<>();
        if (type instanceof TypeDeclaration || type instanceof ObjectCreationExpr) {
            type.getChildNodes().stream()
                    .filter(ClassOrInterfaceType.class::isInstance)
                    .map(ClassOrInterfaceType.class::cast)
                    .filter(child -> !(type instanceof ClassOrInterfaceDeclaration
                            && ((ClassOrInterfaceDeclaration) type)
                                    .getPermittedTypes()
                                    .contains(child)))
                    .forEach(supertypes::add);
        }
        return supertypes;
    }

    public boolean isKnown(String name, Node place) {
        return simple(name, place).isFound();
    }

    /** Returns the class of a type; for a type variable, that of its first bound. */
    public KnownType of(ClassOrInterfaceType type) {
        KnownType known = resolved.get(type);
        if (known == null) {
            // Store a placeholder first: looking the name up may lead back to this type through a supertype.
            resolved.put(type, new KnownType(null, type.getNameWithScope()));
            known = resolve(type);
            resolved.put(type, known);
        }
        return known;
    }

    private KnownType resolve(ClassOrInterfaceType type) {
        TypeParameter variable = TypeVariables.declarationOf(type);
        if (variable != null) {
            return variable.getTypeBound().getFirst().map(this::of).orElse(KnownType.of(Object.class));
        }
        return named(type.getNameWithScope(), type);
    }

    /** Returns the class that a simple or qualified name means at a place. */
    public KnownType named(String name, Node place) {
        List<String> parts = Arrays.asList(name.split("\\.", -1));
        KnownType first = simple(parts.get(0), place);
        boolean qualified = !first.isFound()
                && parts.size() > 1
                && Character.isLowerCase(parts.get(0).charAt(0));
        return qualified ? qualified(name) : members(first, parts.subList(1, parts.size()));
    }

    private KnownType simple(String name, Node place) {
        Node inner = place;
        for (Node at = place; at != null; at = at.getParentNode().orElse(null)) {
            TypeDeclaration<?> found =
                    declaredIn(at, name, inner instanceof ClassOrInterfaceType ? DEEPEST_HIERARCHY : 0);
            if (found != null) {
                return KnownType.of(found);
            }
            inner = at;
        }
        CompilationUnit unit = place.findCompilationUnit().orElse(own);
        List<String> candidates = new ArrayList<>();
        for (ImportDeclaration imported : unit.getImports()) {
            if (imported.isAsterisk()) {
                candidates.add(imported.getNameAsString() + "." + name);
            } else if (imported.getName().getIdentifier().equals(name)) {
                return qualified(imported.getNameAsString());
            }
        }
        KnownType neighbour = topLevel(packageOf(unit), name);
        KnownType unknown = candidates.stream().allMatch(candidate -> candidate.startsWith("java."))
                ? neighbour
                : new KnownType(null, name);
        candidates.add("java.lang." + name);
        return neighbour.isFound()
                ? neighbour
                : candidates.stream()
                        .map(this::qualified)
                        .filter(KnownType::isFound)
                        .findFirst()
                        .orElse(unknown);
    }

    private @Nullable TypeDeclaration<?> declaredIn(Node scope, String name, int depth) {
        for (Node child : scope.getChildNodes()) {
            Node member = child instanceof LocalClassDeclarationStmt || child instanceof LocalRecordDeclarationStmt
                    ? child.getChildNodes().get(0)
                    : child;
            if (member instanceof TypeDeclaration
                    && ((TypeDeclaration<?>) member).getNameAsString().equals(name)) {
                return (TypeDeclaration<?>) member;
            }
        }
        for (ClassOrInterfaceType written :
                depth < DEEPEST_HIERARCHY ? supertypesOf(scope) : Collections.<ClassOrInterfaceType>emptyList()) {
            TypeDeclaration<?> parent = of(written).declaration;
            TypeDeclaration<?> found = parent == null ? null : declaredIn(parent, name, depth + 1);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private KnownType qualified(String name) {
        List<String> parts = Arrays.asList(name.split("\\.", -1));
        int top = 0;
        while (top < parts.size() - 1 && !Character.isUpperCase(parts.get(top).charAt(0))) {
            top++;
        }
        return members(
                topLevel(String.join(".", parts.subList(0, top)), parts.get(top)),
                parts.subList(top + 1, parts.size()));
    }

    private KnownType members(KnownType outer, List<String> names) {
        KnownType type = outer;
        for (String name : names) {
            TypeDeclaration<?> member = type.declaration == null ? null : declaredIn(type.declaration, name, 0);
            type = member != null
                    ? KnownType.of(member)
                    : inJdk(new KnownType(type.packageName, type.name + "." + name));
        }
        return type;
    }

    private KnownType topLevel(String packageName, String name) {
        List<Path> folders = new ArrayList<>(
                packageName.equals(ownPackage) ? Collections.singletonList(folder) : Collections.emptyList());
        try {
            roots.forEach(root -> folders.add(root.resolve(packageName.replace('.', '/'))));
            for (Path each : folders) {
                CompilationUnit unit = units.computeIfAbsent(each.resolve(name + ".java"), this::parse)
                        .orElse(null);
                TypeDeclaration<?> found =
                        unit == null || !packageOf(unit).equals(packageName) ? null : declaredIn(unit, name, 0);
                if (found != null) {
                    return KnownType.of(found);
                }
            }
        } catch (InvalidPathException ignored) {
            // The locale cannot spell this name, so no file of that name can be read.
        }
        return inJdk(new KnownType(packageName, name));
    }

    private static KnownType inJdk(KnownType named) {
        try {
            return KnownType.of(Class.forName(named.binaryName(), false, Backports.platformClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            return named;
        }
    }

    /** A file that cannot be read or parsed is treated as absent, so only the name of its class is known. */
    private Optional<CompilationUnit> parse(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            SourceText text = SourceDecoder.read(file, encoding);
            return Optional.of(Indexer.onDeepStack(text, () -> new SyntaxTree(text).unit));
        } catch (SourceException e) {
            return Optional.empty();
        }
    }
}
