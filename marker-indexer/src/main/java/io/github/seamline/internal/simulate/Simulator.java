package io.github.seamline.internal.simulate;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.resolve.TypeResolver;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all simulations of one file share: the names that have been resolved, and the sample code that was parsed. */
public final class Simulator {
    final ClassMembers members;
    final JdkCalls jdk = new JdkCalls();

    private final TypeResolver types;
    private final Map<String, KnownType> namesInSamples;
    private final IdentityHashMap<Node, KnownType> resolved = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Optional<KnownType>> bareCallOwners = new IdentityHashMap<>();
    private final Map<String, Optional<Expression>> samples = new HashMap<>();
    private final JavaParser parser = new JavaParser();

    /**
     * Prepares for simulations.
     *
     * @param namesInSamples the classes that the test's own code names, by the names that it uses
     */
    public Simulator(TypeResolver types, ClassMembers members, Map<String, KnownType> namesInSamples) {
        this.types = types;
        this.members = members;
        this.namesInSamples = namesInSamples;
    }

    Optional<Expression> parse(String sample) {
        return samples.computeIfAbsent(
                sample, key -> parser.parseExpression(key).getResult());
    }

    /** Returns the class that a type, or a simple or qualified name, stands for. */
    KnownType typeNamed(Node name) {
        return resolved.computeIfAbsent(name, key -> {
            boolean isType = name instanceof ClassOrInterfaceType;
            String text = isType ? ((ClassOrInterfaceType) name).getNameWithScope() : name.toString();
            KnownType inSample = name.findCompilationUnit().isPresent() ? null : namesInSamples.get(text);
            return inSample != null
                    ? inSample
                    : isType ? types.of((ClassOrInterfaceType) name) : types.named(text, name);
        });
    }

    @Nullable
    KnownType ownerOfBareCall(MethodCallExpr call) {
        return bareCallOwners
                .computeIfAbsent(call, key -> Optional.ofNullable(members.ownerOfBareCall(call)))
                .orElse(null);
    }

    /** Returns the class that a sample's {@code Class.forName("a.B$C")} loads, or null. */
    @Nullable
    KnownType typeLoadedBy(Expression forName) {
        return forName.findFirst(StringLiteralExpr.class)
                .map(name -> namesInSamples.get(name.getValue()))
                .orElse(null);
    }

    /** Returns the value of a literal or of a static field's name, or Unknown. */
    public @Nullable Object constant(Expression expression) {
        try {
            return new Simulation(this, new SimulationObserver() {}).evaluate(expression, new SimulatedScope(null));
        } catch (AbruptCompletion e) {
            return Unknown.VALUE;
        }
    }
}
