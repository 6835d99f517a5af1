package io.github.seamline.internal.simulate;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.seamline.internal.resolve.ClassMembers;
import io.github.seamline.internal.resolve.KnownType;
import io.github.seamline.internal.syntax.Nodes;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Creates the objects of the project's classes in a simulation, and holds their static fields. */
final class SimulatedHeap {
    private final Simulation run;
    private final IdentityHashMap<Node, SimulatedVariable> statics = new IdentityHashMap<>();

    SimulatedHeap(Simulation run) {
        this.run = run;
    }

    SimulatedObject create(KnownType type, List<@Nullable Object> arguments) {
        SimulatedObject object = new SimulatedObject(type);
        initialise(object, type, arguments);
        return object;
    }

    /** Returns the static field that a simple name means: one of a class around it, or an imported one. */
    SimulatedVariable staticField(NameExpr use) {
        String name = use.getNameAsString();
        List<KnownType> owners =
                ClassMembers.classesAround(use).stream().map(KnownType::of).collect(Collectors.toList());
        for (KnownType owner : owners) {
            if (declarationOf(owner, name) != null) {
                return staticField(owner, name);
            }
        }
        return run.simulator.members.staticImportsOf(name, use).stream()
                .map(owner -> staticField(owner, name))
                .filter(field -> field.get() != Unknown.VALUE)
                .findFirst()
                .orElseGet(ExpressionInterpreter::unknown);
    }

    /** Returns a static field or an enum constant, whose initialiser runs when it is first needed. */
    SimulatedVariable staticField(KnownType owner, String name) {
        Node declaration = declarationOf(owner, name);
        if (declaration == null) {
            return new SimulatedVariable("", owner.jdk == null ? Unknown.VALUE : JdkCalls.constant(owner.jdk, name));
        }
        SimulatedVariable field = statics.get(declaration);
        if (field == null) {
            boolean isConstant = declaration instanceof EnumConstantDeclaration;
            field = new SimulatedVariable(
                    isConstant
                            ? ""
                            : ((VariableDeclarator) declaration).getType().asString(),
                    Unknown.VALUE);
            statics.put(declaration, field);
            if (isConstant) {
                SimulatedObject constant = new SimulatedObject(owner);
                constant.constant = (EnumConstantDeclaration) declaration;
                field.set(constant);
                initialise(
                        constant,
                        owner,
                        run.expressions.evaluateAll(constant.constant.getArguments(), new SimulatedScope(null)));
            } else if (isSetByInitialiserAlone((VariableDeclarator) declaration)) {
                field.set(run.expressions.initialValue((VariableDeclarator) declaration, new SimulatedScope(null)));
            }
        }
        return field;
    }

    /** Static blocks are not run, so a table that one may fill is unknown. */
    private static boolean isSetByInitialiserAlone(VariableDeclarator field) {
        FieldDeclaration declaration = (FieldDeclaration) Nodes.parent(field);
        return declaration.isStatic()
                && Nodes.parent(declaration).getChildNodes().stream()
                        .filter(InitializerDeclaration.class::isInstance)
                        .noneMatch(block -> block.findFirst(
                                        NameExpr.class, name -> name.getName().equals(field.getName()))
                                .isPresent());
    }

    private @Nullable Node declarationOf(KnownType owner, String name) {
        if (owner.declaration instanceof EnumDeclaration) {
            for (EnumConstantDeclaration constant :
                    owner.declaration.asEnumDeclaration().getEntries()) {
                if (constant.getNameAsString().equals(name)) {
                    return constant;
                }
            }
        }
        return run.simulator.members.fields(owner).get(name);
    }

    private void initialise(SimulatedObject object, KnownType type, List<@Nullable Object> arguments) {
        if (run.calls.runBody(() -> construct(object, type, arguments)) == Unknown.VALUE) {
            // The constructor has guessed. It may have set any field that is still null.
            object.fields.values().removeIf(field -> field.get() == null);
        }
    }

    private void construct(SimulatedObject object, KnownType type, List<@Nullable Object> arguments) {
        TypeDeclaration<?> declaration = type.declaration;
        if (declaration == null) {
            return;
        }
        run.countStatement();
        ConstructorDeclaration constructor = run.calls.bestOverload(declaration.getConstructors(), arguments);
        if (constructor == null && declaration.isRecordDeclaration()) {
            List<Parameter> components = declaration.asRecordDeclaration().getParameters();
            for (int i = 0; i < Math.min(components.size(), arguments.size()); i++) {
                object.fields.put(
                        components.get(i).getNameAsString(),
                        new SimulatedVariable(components.get(i).getType().asString(), arguments.get(i)));
            }
            return;
        }
        // Without a constructor that fits, Lombok has written one, or the class is an inner one.
        run.guesses += constructor == null && !arguments.isEmpty() ? 1 : 0;
        SimulatedScope scope =
                constructor == null ? new SimulatedScope(object) : run.calls.bind(constructor, object, arguments);
        ExplicitConstructorInvocationStmt first = constructor == null
                ? null
                : constructor
                        .getBody()
                        .getStatements()
                        .getFirst()
                        .flatMap(Statement::toExplicitConstructorInvocationStmt)
                        .orElse(null);
        List<@Nullable Object> passedOn =
                first == null ? Collections.emptyList() : run.expressions.evaluateAll(first.getArguments(), scope);
        if (first != null && first.isThis()) {
            initialise(object, type, passedOn);
        } else {
            if (declaration.isClassOrInterfaceDeclaration()) {
                declaration
                        .asClassOrInterfaceDeclaration()
                        .getExtendedTypes()
                        .getFirst()
                        .ifPresent(parent -> initialise(object, run.typeOf(parent), passedOn));
            }
            runInitialisers(object, declaration);
        }
        if (constructor != null) {
            run.statements.execute(constructor.getBody(), scope);
        }
    }

    private void runInitialisers(SimulatedObject object, TypeDeclaration<?> type) {
        SimulatedScope scope = new SimulatedScope(object);
        for (BodyDeclaration<?> member : type.getMembers()) {
            if (member.isFieldDeclaration() && !member.asFieldDeclaration().isStatic()) {
                for (VariableDeclarator field : member.asFieldDeclaration().getVariables()) {
                    object.fields.put(
                            field.getNameAsString(),
                            new SimulatedVariable(
                                    field.getType().asString(), run.expressions.initialValue(field, scope)));
                }
            } else if (member.isInitializerDeclaration()
                    && !member.asInitializerDeclaration().isStatic()) {
                run.statements.execute(member.asInitializerDeclaration().getBody(), scope);
            }
        }
    }
}
