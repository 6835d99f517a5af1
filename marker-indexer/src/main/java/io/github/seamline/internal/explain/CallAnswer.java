package io.github.seamline.internal.explain;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.type.Type;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import io.github.seamline.internal.syntax.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The answer that a test gives to one method of a collaborator. */
final class CallAnswer {
    final KnownType owner;
    final String method;

    /** The one overload that is meant, where the others return something else; else null. */
    final @Nullable MethodDeclaration overload;

    final List<CallSite> sites = new ArrayList<>();

    /** Whether the code uses the result. */
    boolean needsValue;

    /** The type of the result; null if it is not needed, or not known. */
    @Nullable
    Type type;

    /** What the type variables in that type stand for. */
    final Map<String, Type> bindings = new HashMap<>();

    private CallAnswer(KnownType owner, String method, @Nullable MethodDeclaration overload) {
        this.owner = owner;
        this.method = method;
        this.overload = overload;
    }

    static List<CallAnswer> allFor(ExplainedFile source, RegionCalls calls) {
        Map<String, CallAnswer> answers = new LinkedHashMap<>();
        for (CallSite call : calls.withRole(CallRole.COLLABORATOR)) {
            KnownType owner = Objects.requireNonNull(call.owner);
            List<MethodDeclaration> overloads = source.members.methods(owner, call.method);
            List<MethodDeclaration> targets = call.node.isMethodCallExpr()
                    ? source.expressionTypes.targetsOf(call.node.asMethodCallExpr(), owner)
                    : overloads;
            MethodDeclaration overload = targets.size() == 1
                            && overloads.stream()
                                            .map(MethodDeclaration::getTypeAsString)
                                            .distinct()
                                            .count()
                                    > 1
                    ? targets.get(0)
                    : null;
            answers.computeIfAbsent(
                            owner.binaryName() + " " + (overload == null ? call.method : overload.getSignature()),
                            key -> new CallAnswer(owner, call.method, overload))
                    .add(source, call, targets);
        }
        return new ArrayList<>(answers.values());
    }

    String title() {
        return owner.name + "." + method;
    }

    private void add(ExplainedFile source, CallSite call, List<MethodDeclaration> targets) {
        sites.add(call);
        if (call.isStatement() || type != null) {
            return;
        }
        Type result = targets.isEmpty() ? null : targets.get(0).getType();
        if (call.node.isMethodCallExpr()) {
            result = source.expressionTypes.of(call.node);
            bindings.putAll(source.expressionTypes.typeArgumentsOf(call.node.asMethodCallExpr()));
        }
        result = result != null ? result : ofSpringData(source);
        result = result != null ? result : source.expressionTypes.expectedOf(call.node);
        // A lambda such as line -> dao.save(line) may or may not return the result.
        boolean mayDropResult = call.node.isMethodReferenceExpr() || Nodes.parent(call.node) instanceof ExpressionStmt;
        needsValue |= result == null ? !mayDropResult : !result.isVoidType();
        type = result == null || result.isVoidType() ? null : result;
    }

    /** A Spring Data repository inherits its commonest methods from a jar. Their types follow from its entity's. */
    private @Nullable Type ofSpringData(ExplainedFile source) {
        Type entity = source.members.hierarchyOf(owner).stream()
                .map(each -> each.declaration)
                .filter(Objects::nonNull)
                .flatMap(each -> TypeResolver.supertypesOf(each).stream())
                .filter(parent -> parent.getNameAsString().endsWith("Repository")
                        && !source.types.of(parent).isFound())
                .flatMap(parent -> parent.getTypeArguments().orElseGet(NodeList::new).stream())
                .findFirst()
                .orElse(null);
        if (entity == null) {
            return null;
        } else if (method.matches("save(AndFlush)?|getOne|get(Reference)?ById")) {
            return entity;
        }
        bindings.put("Entity", entity);
        String result = method.equals("findById")
                ? "java.util.Optional<Entity>"
                : method.matches("findAll(ById)?|saveAll")
                                && sites.get(0).arguments == (method.equals("findAll") ? 0 : 1)
                        ? "java.util.List<Entity>"
                        : method.equals("count") ? "long" : method.equals("existsById") ? "boolean" : null;
        return result == null ? null : source.expressionTypes.parse(result);
    }
}
