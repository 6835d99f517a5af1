package io.github.seamline.internal.explain;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.EvidentTypes;
import io.github.seamline.internal.syntax.Nodes;
import io.github.seamline.internal.syntax.TypeVariables;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the declared type of a receiver or of a call's result, as far as the sources and the JDK show it. */
final class ExpressionTypes {
    private static final Pattern IMMUTABLE = Pattern.compile(
            "String|CharSequence|Byte|Short|Integer|Long|Float|Double|Boolean|Character|Number|Big(Decimal|Integer)|Local(Date|Time|DateTime)|Instant|Duration|UUID|Locale|Class|Pattern|Path|File|Logger|Log");

    private static final Pattern UNREADABLE = Pattern.compile(
            "java\\.(text\\.(Parse|Field)Position|nio\\.CharBuffer|util\\.regex\\.Matcher|util\\.zip\\..*|security\\.MessageDigest)");

    private final TypeResolver types;
    private final ClassMembers members;
    private final VariableResolver variables;
    private final JavaParser parser = new JavaParser();

    ExpressionTypes(TypeResolver types, ClassMembers members, VariableResolver variables) {
        this.types = types;
        this.members = members;
        this.variables = variables;
    }

    /** Returns a type that stands in no file, so its classes must be named in full. */
    @Nullable
    Type parse(String type) {
        return parser.parseType(type).getResult().orElse(null);
    }

    /** Returns the type of an expression, or null if it is not known. */
    @Nullable
    Type of(Expression written) {
        Expression expression = Nodes.unwrap(written);
        DeclaredVariable variable =
                expression.isTypeExpr() ? variables.namedBy(expression.asTypeExpr()) : variables.namedBy(expression);
        if (variable != null && variable.declaration != null) {
            return variable.isVarArgs() ? null : typeOf(variable);
        } else if (expression.isMethodCallExpr()) {
            return resultOf(expression.asMethodCallExpr());
        } else if (expression.isArrayAccessExpr()) {
            Type array = of(expression.asArrayAccessExpr().getName());
            return array != null && array.isArrayType() ? array.asArrayType().getComponentType() : null;
        } else if (expression.isFieldAccessExpr()) {
            return fieldOf(
                    classOf(expression.asFieldAccessExpr().getScope()),
                    expression.asFieldAccessExpr().getNameAsString());
        }
        return expression.isTypeExpr() ? expression.asTypeExpr().getType() : EvidentTypes.of(expression);
    }

    /** Returns the class of what stands left of a dot, be that a value or a class's name; null if it is not known. */
    @Nullable
    KnownType classOf(Expression qualifier) {
        if (qualifier.isThisExpr() || qualifier.isSuperExpr()) {
            TypeDeclaration<?> own = ClassMembers.classesAround(qualifier).get(0);
            return qualifier.isThisExpr()
                    ? KnownType.of(own)
                    : TypeResolver.supertypesOf(own).stream()
                            .findFirst()
                            .map(types::of)
                            .orElse(null);
        }
        Type type = of(qualifier);
        if (type != null) {
            return type.isClassOrInterfaceType() ? types.of(type.asClassOrInterfaceType()) : null;
        }
        boolean isClassName =
                variables.namedBy(qualifier) == null && qualifier.toString().matches("([a-z]\\w*\\.)*[A-Z][\\w.]*");
        return isClassName ? types.named(qualifier.toString(), qualifier) : null;
    }

    @Nullable
    KnownType ownerOf(MethodCallExpr call) {
        return call.getScope().isPresent() ? classOf(call.getScope().get()) : members.ownerOfBareCall(call);
    }

    /** Returns the methods in the project's sources that a call may mean, going by the number of its arguments. */
    List<MethodDeclaration> targetsOf(MethodCallExpr call, @Nullable KnownType owner) {
        return owner == null
                ? Collections.emptyList()
                : members.methods(owner, call.getNameAsString()).stream()
                        .filter(method ->
                                ClassMembers.takes(method, call.getArguments().size()))
                        .collect(Collectors.toList());
    }

    /** For a receiver of type {@code Dao<Order>}, returns that {@code T} is {@code Order}; also in its supertypes. */
    Map<String, Type> typeArgumentsOf(MethodCallExpr call) {
        Map<String, Type> bindings = new HashMap<>();
        Type receiver = call.getScope().map(this::of).orElse(null);
        if (receiver != null && receiver.isClassOrInterfaceType()) {
            bind(receiver.asClassOrInterfaceType(), bindings);
            for (KnownType each : members.hierarchyOf(types.of(receiver.asClassOrInterfaceType()))) {
                if (each.declaration != null) {
                    TypeResolver.supertypesOf(each.declaration).forEach(parent -> bind(parent, bindings));
                }
            }
        }
        return bindings;
    }

    /** Returns the type that the code around an expression expects of it, as a declaration or a condition does. */
    @Nullable
    Type expectedOf(Expression expression) {
        Node user = Nodes.parent(expression);
        if (user instanceof EnclosedExpr) {
            return expectedOf((Expression) user);
        } else if (user instanceof VariableDeclarator || user instanceof CastExpr) {
            Type type = ((NodeWithType<?, ?>) user).getType();
            return type.asString().equals("var") ? null : type;
        } else if (user instanceof AssignExpr) {
            return of(((AssignExpr) user).getTarget());
        } else if (user instanceof ReturnStmt && Nodes.bodyAround(user) instanceof MethodDeclaration) {
            return ((MethodDeclaration) Nodes.bodyAround(user)).getType();
        }
        boolean isCondition = Nodes.isShortCircuit(user)
                || (user instanceof NodeWithCondition
                        && Nodes.isSame(((NodeWithCondition<?>) user).getCondition(), expression))
                || (user instanceof UnaryExpr
                        && ((UnaryExpr) user).getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT);
        return isCondition ? PrimitiveType.booleanType() : null;
    }

    /** Returns whether the object that a variable holds can be changed. */
    boolean isMutable(DeclaredVariable variable) {
        Type type = variable.isVarArgs() ? null : typeOf(variable);
        return type != null
                ? isMutable(type)
                : variable.declaration != null && !(variable.declaration instanceof EnumConstantDeclaration);
    }

    boolean isMutable(Type type) {
        return type.isClassOrInterfaceType()
                ? !IMMUTABLE
                                .matcher(type.asClassOrInterfaceType().getNameAsString())
                                .matches()
                        && !(types.of(type.asClassOrInterfaceType()).declaration instanceof EnumDeclaration)
                : !type.isPrimitiveType();
    }

    /** Also knows the type of a {@code var} that a call initialises. */
    @Nullable
    Type typeOf(DeclaredVariable variable) {
        Type type = variable.type();
        Expression value = variable.initialiser().orElse(null);
        boolean namesItself = value != null
                && value.findFirst(
                                NameExpr.class, name -> name.getNameAsString().equals(variable.name))
                        .isPresent();
        return type != null || value == null || namesItself ? type : of(value);
    }

    private @Nullable Type resultOf(MethodCallExpr call) {
        KnownType owner = ownerOf(call);
        if (owner == null) {
            return null;
        }
        List<MethodDeclaration> targets = targetsOf(call, owner);
        if (!targets.isEmpty()) {
            Type type = targets.get(0).getType();
            boolean isAmbiguous = targets.stream()
                    .anyMatch(each -> Nodes.isSame(Nodes.parent(each), Nodes.parent(targets.get(0)))
                            && !each.getType().equals(type));
            return isAmbiguous
                    ? null
                    : TypeVariables.declarationOf(type) == null
                            ? type
                            : typeArgumentsOf(call).get(type.asString());
        }
        Method jdk = members.hierarchyOf(owner).stream()
                .map(each -> each.jdk)
                .filter(Objects::nonNull)
                .flatMap(each -> Arrays.stream(each.getMethods()))
                .filter(method -> method.getName().equals(call.getNameAsString())
                        && !method.isBridge()
                        && method.getParameterCount() == call.getArguments().size())
                .min(Comparator.comparing(Method::toString))
                .orElse(null);
        if (jdk == null) {
            return call.getArguments().isEmpty()
                    ? fieldOf(owner, ClassMembers.fieldOfAccessor(call.getNameAsString()))
                    : null;
        }
        return jdk.getGenericReturnType() instanceof TypeVariable
                ? typeArgumentsOf(call).get(jdk.getGenericReturnType().getTypeName())
                : typeOf(jdk.getReturnType());
    }

    private @Nullable Type fieldOf(@Nullable KnownType owner, String name) {
        if (owner != null && owner.jdk != null) {
            return Arrays.stream(owner.jdk.getFields())
                    .filter(field -> field.getName().equals(name))
                    .findFirst()
                    .map(field -> typeOf(field.getType()))
                    .orElse(null);
        }
        VariableDeclarator field = owner == null ? null : members.fields(owner).get(name);
        return field == null ? null : field.getType();
    }

    private @Nullable Type typeOf(Class<?> jdk) {
        return jdk.getCanonicalName() == null ? null : parse(jdk.getCanonicalName());
    }

    private void bind(ClassOrInterfaceType written, Map<String, Type> bindings) {
        KnownType type = types.of(written);
        List<String> names = new ArrayList<>();
        if (type.jdk != null) {
            Arrays.stream(type.jdk.getTypeParameters()).forEach(each -> names.add(each.getName()));
        } else if (type.declaration instanceof NodeWithTypeParameters) {
            ((NodeWithTypeParameters<?>) type.declaration)
                    .getTypeParameters()
                    .forEach(each -> names.add(each.getNameAsString()));
        }
        List<Type> arguments = written.getTypeArguments().orElseGet(NodeList::new);
        for (int i = 0; i < Math.min(names.size(), arguments.size()); i++) {
            bindings.putIfAbsent(
                    names.get(i), bindings.getOrDefault(arguments.get(i).asString(), arguments.get(i)));
        }
    }

    /** Returns whether a type is one of the JDK's whose data a snapshot cannot read, so that it would be refused. */
    boolean isUnreadable(@Nullable Type type) {
        Class<?> jdk =
                type != null && type.isClassOrInterfaceType() ? types.of(type.asClassOrInterfaceType()).jdk : null;
        return jdk != null && UNREADABLE.matcher(jdk.getName()).matches();
    }
}
