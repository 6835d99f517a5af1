package io.github.seamline.internal.explain;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.parse.LocalNames;
import io.github.seamline.internal.parse.SyntaxTree;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.ConstantRules;
import io.github.seamline.internal.syntax.Nodes;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the variable that a name in the explained file means. */
final class VariableResolver {
    private final SyntaxTree syntax;
    private final LocalNames localNames;
    private final TypeResolver types;

    /** By declaration. A record's component is in both maps: it is a field, and the compact constructor's parameter. */
    private final IdentityHashMap<Node, DeclaredVariable> locals = new IdentityHashMap<>();

    private final IdentityHashMap<Node, DeclaredVariable> fields = new IdentityHashMap<>();
    private final Map<String, DeclaredVariable> foreign = new HashMap<>();

    VariableResolver(SyntaxTree syntax, LocalNames localNames, TypeResolver types) {
        this.syntax = syntax;
        this.localNames = localNames;
        this.types = types;
    }

    /** Returns the variable of a parameter, a local's declarator or a pattern. */
    DeclaredVariable declaredBy(Node declaration) {
        boolean isParameter = declaration instanceof Parameter && !(Nodes.parent(declaration) instanceof CatchClause);
        return locals.computeIfAbsent(
                declaration,
                key -> new DeclaredVariable(
                        ((NodeWithSimpleName<?>) key).getNameAsString(),
                        isParameter ? DeclaredVariable.Storage.PARAMETER : DeclaredVariable.Storage.LOCAL,
                        key));
    }

    /** Returns whether a simple name would mean a parameter or local in the gap before an offset. */
    boolean isLocalAt(String name, int offset) {
        DeclaredVariable variable = inGap(name, offset);
        return variable != null && variable.isLocal();
    }

    /** Returns whether a variable is a parameter or local whose name means it in the gap before an offset. */
    boolean isInScopeAt(DeclaredVariable variable, int offset) {
        return variable.isLocal() && variable.equals(inGap(variable.name, offset));
    }

    /** Returns the variable that an expression is the name of, or null if it is anything else. */
    @Nullable
    DeclaredVariable namedBy(Expression expression) {
        if (expression.isEnclosedExpr()) {
            return namedBy(expression.asEnclosedExpr().getInner());
        } else if (expression.isNameExpr()) {
            String name = expression.asNameExpr().getNameAsString();
            DeclaredVariable variable = simple(name, expression);
            return variable != null || isTypeOrPackage(expression.asNameExpr()) ? variable : foreign(name);
        } else if (!expression.isFieldAccessExpr()) {
            return null;
        }
        String name = expression.asFieldAccessExpr().getNameAsString();
        Expression scope = expression.asFieldAccessExpr().getScope();
        boolean own = scope.isThisExpr() || scope.isSuperExpr();
        String owner = scope.isThisExpr()
                ? scope.asThisExpr()
                        .getTypeName()
                        .map(type -> type.getIdentifier())
                        .orElse("")
                : scope.isNameExpr() ? scope.asNameExpr().getNameAsString() : "";
        if (!own && (owner.isEmpty() || namedBy(scope) != null)) {
            return null;
        }
        Node type = Nodes.around(
                expression,
                at -> owner.isEmpty()
                        ? isClassAround(at, expression)
                        : at instanceof TypeDeclaration
                                && ((TypeDeclaration<?>) at).getNameAsString().equals(owner));
        DeclaredVariable field =
                type == null ? null : scope.isSuperExpr() ? inherited(type, name, 0) : field(type, name, 0);
        if (field != null || own) {
            return field != null ? field : foreign(name);
        }
        boolean ofType = Character.isUpperCase(owner.charAt(0)) && !looksLikeType(name);
        return ofType ? foreign(owner + "." + name) : null;
    }

    /** Returns the variable that a method reference starts with, which the parser has taken for a type; or null. */
    @Nullable
    DeclaredVariable namedBy(TypeExpr scope) {
        return simple(scope.getType().asString().replaceFirst("[.].*", ""), scope);
    }

    /** Returns whether the compiler may copy a variable's value to its uses, so that no test can assign it. */
    boolean mayBeConstant(DeclaredVariable variable) {
        Type type = variable.type();
        return variable.isFinal()
                && (type == null || ConstantRules.isConstantType(type))
                && variable.initialiser()
                        .filter(value -> ConstantRules.mayBeConstant(value, name -> mayNameConstant(name, variable)))
                        .isPresent();
    }

    /** Decides for one name in the initialiser of {@code initialised}. A field without source is judged by its name. */
    private boolean mayNameConstant(Expression name, DeclaredVariable initialised) {
        DeclaredVariable named = namedBy(name);
        if (named == null || named.storage == DeclaredVariable.Storage.FOREIGN) {
            String identifier = ((NodeWithSimpleName<?>) name).getNameAsString();
            return identifier.equals(identifier.toUpperCase(Locale.ROOT));
        }
        if (named.storage == DeclaredVariable.Storage.LOCAL) {
            return !named.equals(initialised) && mayBeConstant(named);
        }
        return named.isFinal()
                && named.initialiser()
                        .filter(value -> !value.findFirst(MethodCallExpr.class).isPresent())
                        .isPresent();
    }

    private @Nullable DeclaredVariable inGap(String name, int offset) {
        Node local = localNames.declarationBefore(name, offset);
        return local != null ? declaredBy(local) : fieldOrCaptured(name, syntax.nodeAround(offset));
    }

    private @Nullable DeclaredVariable simple(String name, Node place) {
        Node local = localNames.declarationAt(name, place);
        return local != null ? declaredBy(local) : fieldOrCaptured(name, place);
    }

    /** Looks among the fields of the class around a place, and then where that class is declared. */
    private @Nullable DeclaredVariable fieldOrCaptured(String name, Node place) {
        Node type = Nodes.around(place, outer -> isClassAround(outer, place));
        if (type == null) {
            return null;
        }
        DeclaredVariable field = field(type, name, 0);
        return field != null ? field : simple(name, type);
    }

    /** Without the class path only the naming conventions tell an inherited field from a type or a package. */
    private boolean isTypeOrPackage(NameExpr use) {
        Node parent = Nodes.parent(use);
        boolean qualifies = parent instanceof FieldAccessExpr
                || (parent instanceof MethodCallExpr
                        && Nodes.isSame(((MethodCallExpr) parent).getScope().orElse(null), use));
        boolean found =
                qualifies && (looksLikeType(use.getNameAsString()) || types.isKnown(use.getNameAsString(), use));
        for (Node at = parent; at instanceof FieldAccessExpr; at = Nodes.parent(at)) {
            found |= looksLikeType(((FieldAccessExpr) at).getNameAsString());
        }
        return found;
    }

    private static boolean looksLikeType(String name) {
        return Character.isUpperCase(name.charAt(0)) && !name.equals(name.toUpperCase(Locale.ROOT));
    }

    private static boolean isClassAround(Node node, Node inner) {
        return node instanceof TypeDeclaration
                || (!(node instanceof CompilationUnit)
                        && membersOf(node).stream().anyMatch(member -> Nodes.isWithin(inner, member)));
    }

    private static List<? extends Node> membersOf(Node type) {
        if (type instanceof ObjectCreationExpr) {
            return ((ObjectCreationExpr) type).getAnonymousClassBody().orElseGet(NodeList::new);
        }
        return type instanceof EnumConstantDeclaration
                ? ((EnumConstantDeclaration) type).getClassBody()
                : Collections.emptyList();
    }

    private @Nullable DeclaredVariable field(Node type, String name, int depth) {
        for (Node member : type.getChildNodes()) {
            boolean isField = member instanceof FieldDeclaration;
            boolean isStatic =
                    isField ? ((FieldDeclaration) member).isStatic() : member instanceof EnumConstantDeclaration;
            List<? extends Node> declarations = isField
                    ? ((FieldDeclaration) member).getVariables()
                    : isStatic || member instanceof Parameter
                            ? Collections.singletonList(member)
                            : Collections.emptyList();
            for (Node declaration : declarations) {
                if (((NodeWithSimpleName<?>) declaration).getNameAsString().equals(name)
                        && !(depth > 0 && isField && ((FieldDeclaration) member).isPrivate())) {
                    return fields.computeIfAbsent(
                            declaration,
                            key -> new DeclaredVariable(
                                    name,
                                    isStatic ? DeclaredVariable.Storage.STATIC_FIELD : DeclaredVariable.Storage.FIELD,
                                    key));
                }
            }
        }
        return inherited(type, name, depth);
    }

    private @Nullable DeclaredVariable inherited(Node type, String name, int depth) {
        for (ClassOrInterfaceType written : depth < TypeResolver.DEEPEST_HIERARCHY
                ? TypeResolver.supertypesOf(type)
                : Collections.<ClassOrInterfaceType>emptyList()) {
            TypeDeclaration<?> parent = types.of(written).declaration;
            DeclaredVariable field = parent == null ? null : field(parent, name, depth + 1);
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    private DeclaredVariable foreign(String name) {
        return foreign.computeIfAbsent(name, key -> new DeclaredVariable(key, DeclaredVariable.Storage.FOREIGN, null));
    }
}
