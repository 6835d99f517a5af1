package io.github.seamline.internal.explain;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.flow.LocalScope;
import io.github.seamline.internal.flow.SourceModel;
import io.github.seamline.internal.parse.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the variable that a name in the explained file means. */
final class Variables {
    private final SyntaxTree syntax;
    private final Types types;
    private final Map<String, List<DeclaredVariable>> locals = new HashMap<>();
    private final IdentityHashMap<Node, DeclaredVariable> declared = new IdentityHashMap<>();
    private final Map<String, DeclaredVariable> foreign = new HashMap<>();

    /** The indexer's scope before each statement, which knows how far a pattern's binding reaches. */
    private final Map<Integer, LocalScope> scopeAtOffset = new HashMap<>();

    Variables(SyntaxTree syntax, SourceModel model, Types types) {
        this.syntax = syntax;
        this.types = types;
        Map<Integer, LocalScope> scopes = new HashMap<>();
        model.routines.forEach(routine -> routine.gaps.forEach(step -> scopes.put(step.gap, step.setting.scope)));
        model.outline.statements.forEach(
                statement -> scopeAtOffset.put(statement.start, scopes.getOrDefault(statement.gap, LocalScope.EMPTY)));
        syntax.unit.walk(this::declare);
    }

    DeclaredVariable declaredBy(Node declaration) {
        return Objects.requireNonNull(declared.get(declaration));
    }

    /** Returns whether a simple name would mean a parameter or local at an offset. */
    boolean isLocalAt(String name, int offset) {
        return locals.getOrDefault(name, Collections.emptyList()).stream().anyMatch(local -> local.isInScopeAt(offset));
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
        Node type = Source.around(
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
                && (type == null || type.isPrimitiveType() || type.asString().endsWith("String"))
                && variable.initialiser()
                        .filter(value -> mayBeConstant(value, variable))
                        .isPresent();
    }

    private boolean mayBeConstant(Expression value, DeclaredVariable of) {
        if (value.isNameExpr() || value.isFieldAccessExpr()) {
            DeclaredVariable named = namedBy(value);
            if (named == null || named.kind == DeclaredVariable.Kind.FOREIGN) {
                String name = ((NodeWithSimpleName<?>) value).getNameAsString();
                return name.equals(name.toUpperCase(Locale.ROOT));
            }
            return named.kind == DeclaredVariable.Kind.LOCAL
                    ? !named.equals(of) && mayBeConstant(named)
                    : named.isFinal()
                            && named.initialiser()
                                    .filter(first -> !first.findFirst(MethodCallExpr.class)
                                            .isPresent())
                                    .isPresent();
        }
        boolean operator = value.isBinaryExpr()
                || value.isUnaryExpr()
                || value.isConditionalExpr()
                || value.isCastExpr()
                || value.isEnclosedExpr();
        return (value.isLiteralExpr() && !value.isNullLiteralExpr())
                || (operator
                        && value.getChildNodes().stream()
                                .allMatch(
                                        part -> !(part instanceof Expression) || mayBeConstant((Expression) part, of)));
    }

    private @Nullable DeclaredVariable simple(String name, Node use) {
        int offset = syntax.start(use);
        DeclaredVariable local = locals.getOrDefault(name, Collections.emptyList()).stream()
                .filter(each -> each.isInScopeAt(offset)
                        && (!(each.declaration instanceof TypePatternExpr) || isBound(each.declaration, name, use)))
                .max(Comparator.comparingInt(each -> each.scopeStart))
                .orElse(null);
        for (Node at = use;
                at != null && (local == null || syntax.start(at) > local.scopeStart);
                at = Source.around(at, outer -> isClassAround(outer, use))) {
            DeclaredVariable field = field(at, name, 0);
            if (field != null) {
                return field;
            }
        }
        return local;
    }

    private boolean isBound(Node pattern, String name, Node use) {
        Predicate<Node> isHolder = at -> at instanceof Statement || at instanceof FieldDeclaration;
        return Source.isSame(Source.around(pattern, isHolder), Source.around(use, isHolder))
                || Source.around(
                                use,
                                at -> at instanceof Statement
                                        && scopeAtOffset
                                                        .getOrDefault(syntax.start(at), LocalScope.EMPTY)
                                                        .find(name)
                                                != null)
                        != null;
    }

    /** Without the class path only the naming conventions tell an inherited field from a type or a package. */
    private boolean isTypeOrPackage(NameExpr use) {
        Node parent = Source.parent(use);
        boolean qualifies = parent instanceof FieldAccessExpr
                || (parent instanceof MethodCallExpr
                        && Source.isSame(((MethodCallExpr) parent).getScope().orElse(null), use));
        boolean found =
                qualifies && (looksLikeType(use.getNameAsString()) || types.isKnown(use.getNameAsString(), use));
        for (Node at = parent; at instanceof FieldAccessExpr; at = Source.parent(at)) {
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
                        && membersOf(node).stream().anyMatch(member -> Source.isWithin(inner, member)));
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
                    return declared.computeIfAbsent(
                            declaration,
                            key -> new DeclaredVariable(
                                    name,
                                    isStatic ? DeclaredVariable.Kind.STATIC_FIELD : DeclaredVariable.Kind.FIELD,
                                    key));
                }
            }
        }
        return inherited(type, name, depth);
    }

    private @Nullable DeclaredVariable inherited(Node type, String name, int depth) {
        for (ClassOrInterfaceType written : depth < Types.DEEPEST_HIERARCHY
                ? Types.supertypesOf(type)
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
        return foreign.computeIfAbsent(name, key -> new DeclaredVariable(key, DeclaredVariable.Kind.FOREIGN, null));
    }

    private void declare(Node node) {
        Node parent = node.getParentNode().orElse(node);
        if (node instanceof Parameter && !(parent instanceof RecordDeclaration)) {
            declare(
                    node,
                    parent instanceof CatchClause ? DeclaredVariable.Kind.LOCAL : DeclaredVariable.Kind.PARAMETER,
                    syntax.start(node),
                    parent);
        } else if (node instanceof CompactConstructorDeclaration && parent instanceof RecordDeclaration) {
            for (Parameter component : ((RecordDeclaration) parent).getParameters()) {
                add(
                        new DeclaredVariable(component.getNameAsString(), DeclaredVariable.Kind.PARAMETER, component),
                        syntax.start(node),
                        node);
            }
        } else if (node instanceof VariableDeclarator && parent instanceof VariableDeclarationExpr) {
            Node statement = Source.parent(parent);
            Node scope = statement instanceof ExpressionStmt
                    ? Source.parent(statement)
                    : statement instanceof TryStmt ? ((TryStmt) statement).getTryBlock() : statement;
            int start = statement instanceof ForEachStmt
                    ? syntax.end(((ForEachStmt) statement).getIterable())
                    : syntax.start(node) + 1;
            declare(
                    node,
                    DeclaredVariable.Kind.LOCAL,
                    start,
                    scope instanceof SwitchEntry ? Source.parent(scope) : scope);
        } else if (node instanceof TypePatternExpr) {
            declare(
                    node,
                    DeclaredVariable.Kind.LOCAL,
                    syntax.end(node),
                    Objects.requireNonNull(
                            Source.around(node, at -> at instanceof BlockStmt || at instanceof BodyDeclaration)));
        }
    }

    private void declare(Node node, DeclaredVariable.Kind kind, int start, Node scope) {
        DeclaredVariable variable = new DeclaredVariable(((NodeWithSimpleName<?>) node).getNameAsString(), kind, node);
        declared.put(node, variable);
        add(variable, start, scope);
    }

    private void add(DeclaredVariable variable, int start, Node scope) {
        variable.scopeStart = start;
        variable.scopeEnd = syntax.end(scope);
        locals.computeIfAbsent(variable.name, key -> new ArrayList<>()).add(variable);
    }
}
